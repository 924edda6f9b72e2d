package arb

import (
	"slices"

	"github.com/glvk/glvk/internal/shader"
)

// A register is a temporary, an address register or a result.
type register struct {
	// value is the one that was last written, or None.
	value shader.Value
	// These are the numbers of the texture indirections in which it was last written, and in which an ALU instruction
	// last read or wrote it. See countTexture.
	writtenIn, usedByALUIn int
}

// symbolClass is the kind of thing that a symbol stands for.
type symbolClass uint8

const (
	temporaryClass symbolClass = iota
	addressClass
	outputClass
	attributeClass
	parameterClass
	arrayClass
)

// A symbol is what a declared name stands for, or a binding that an instruction names directly.
type symbol struct {
	class    symbolClass
	register *register      // of a temporary, an address register or an output
	slot     int            // of an attribute
	state    []shader.State // of a parameter, or of each element of an array

	// An array becomes a block when it is first read with relative addressing.
	hasBlock bool
	block    int
}

var (
	keywords      = []string{"ALIAS", "ATTRIB", "END", "OPTION", "OUTPUT", "PARAM", "TEMP", "program", "result", "state"}
	stageKeywords = [2][]string{
		shader.Vertex:   {"ADDRESS", "vertex"},
		shader.Fragment: {"fragment", "texture"},
	}
)

func (p *parser) isReserved(word string) bool {
	_, _, isInstruction := p.instructionNamed(word)
	return isInstruction || slices.Contains(keywords, word) || slices.Contains(stageKeywords[p.kind], word)
}

// newName reads the name that a declaration introduces.
func (p *parser) newName() string {
	isWord := p.token != "" && isLetter(p.token[0])
	if !isWord || p.isReserved(p.token) || p.symbols[p.token] != nil {
		p.expected("a name that is neither reserved nor declared")
	}
	return p.next()
}

// declaredSymbol reads a name that has been declared.
func (p *parser) declaredSymbol() *symbol {
	s := p.symbols[p.token]
	if s == nil {
		p.expected("a declared name")
	}
	p.next()
	return s
}

// statement reads a declaration or an instruction, up to its semicolon.
func (p *parser) statement() {
	switch {
	case p.accept("TEMP"):
		p.declareRegisters(temporaryClass, &p.Temporaries, MaxTemporaries, "temporaries")
	case p.kind == shader.Vertex && p.accept("ADDRESS"):
		p.declareRegisters(addressClass, &p.AddressRegisters, MaxAddressRegisters, "address registers")
	case p.accept("ATTRIB"):
		p.declareName(p.attributeBinding)
	case p.accept("OUTPUT"):
		p.declareName(p.resultBinding)
	case p.accept("ALIAS"):
		p.declareName(p.declaredSymbol)
	case p.accept("PARAM"):
		p.declareParameter()
	default:
		p.instruction()
	}
}

// declareRegisters reads a list of names, and counts them against a limit.
func (p *parser) declareRegisters(class symbolClass, count *int, limit int, what string) {
	for more := true; more; more = p.accept(",") {
		*count++
		p.checkLimit(*count, limit, what)
		name := p.newName()
		p.symbols[name] = &symbol{class: class, register: &register{}}
	}
}

// declareName reads a name, "=" and a binding.
func (p *parser) declareName(readBinding func() *symbol) {
	name := p.newName()
	p.expect("=")
	p.symbols[name] = readBinding()
}

func (p *parser) declareParameter() {
	name := p.newName()
	if p.accept("[") {
		p.symbols[name] = p.parameterArray()
		return
	}
	p.expect("=")
	p.symbols[name] = &symbol{class: parameterClass, state: p.parameterBinding(false)}
}

// parameterArray reads the rest of an array's declaration, after "[".
func (p *parser) parameterArray() *symbol {
	s := &symbol{class: arrayClass}
	sizeAt := p.at
	hasSize := !p.sees("]")
	size := 0
	if hasSize {
		size = p.integer(MaxParameters + 1)
	}
	p.expect("]")
	p.expect("=")
	p.expect("{")
	for more := true; more; more = p.accept(",") {
		s.state = append(s.state, p.parameterBinding(true)...)
		p.checkLimit(len(s.state), MaxParameters, "parameters")
	}
	p.expect("}")
	if hasSize && size != len(s.state) {
		p.failf(sizeAt, "expected %d, the number of the array's bindings, as its size", len(s.state))
	}
	// An array of ranges takes far more memory than its text, so the number of arrays has a limit too.
	p.arrays++
	p.checkLimit(p.arrays, MaxParameters, "arrays")
	return s
}
