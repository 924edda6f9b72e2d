package arb

import (
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/shader"
)

// instructionNamed returns the operation of a mnemonic, if this stage has it, and whether it has the suffix _SAT.
func (p *parser) instructionNamed(word string) (op operation, saturates, ok bool) {
	if p.kind == shader.Fragment && word != "KIL_SAT" {
		word, saturates = strings.CutSuffix(word, "_SAT")
	}
	op = operations[word]
	return op, saturates, op.stages&(1<<p.kind) != 0
}

func (p *parser) instruction() {
	op, saturates, ok := p.instructionNamed(p.token)
	if !ok {
		p.expected(`an instruction, a declaration or "END"`)
	}
	p.Instructions++
	p.checkLimit(p.Instructions, MaxInstructions, "instructions")
	p.sources = p.sources[:0]
	switch mnemonic := p.next(); mnemonic {
	case "ARL":
		p.loadAddress()
	case "KIL":
		p.kill()
	default:
		p.assignment(op, saturates)
	}
}

// loadAddress reads the operands of ARL.
func (p *parser) loadAddress() {
	address := p.addressRegister()
	p.expect(",")
	floor := p.Apply(shader.OpFloor, p.scalarOperand())
	address.value = p.Convert(floor, shader.Int)
	p.countALU(address)
}

// kill reads the operand of KIL, which discards the fragment if any component is negative.
func (p *parser) kill() {
	isNegative := p.Apply(shader.OpLess, p.vectorOperand(), p.Float(0))
	ones := p.Convert(isNegative, shader.Float)
	negatives := p.Apply(shader.OpDot, ones, ones)
	p.If(p.Convert(negatives, shader.Bool))
	p.Discard()
	p.End()
	p.countTexture(&register{}) // the specification counts it as a texture instruction
}

// assignment reads the operands of an instruction that writes a temporary or a result.
func (p *parser) assignment(op operation, saturates bool) {
	target, mask := p.destination()
	var args []shader.Value
	isTexture := false
	for _, letter := range op.operands {
		p.expect(",")
		switch letter {
		case 'v':
			args = append(args, p.vectorOperand())
		case 's':
			args = append(args, p.scalarOperand())
		case 'e':
			args = append(args, p.extendedSwizzle())
		case 't':
			p.sampler = p.textureOperand()
			isTexture = true
		}
	}
	v := p.Splat(op.compute(p, args), 4)
	if saturates {
		v = p.saturate(v)
	}

	r := target.register
	if r.value == shader.None && target.class == outputClass {
		r.value = p.Resize(p.Float(0), 4) // a result starts as (0, 0, 0, 1)
	}
	r.value = p.Insert(p.valueOf(r), p.Swizzle(v, mask...), mask...)

	if target.class == outputClass {
		r = &register{} // only a temporary can cause an indirection
	}
	if isTexture {
		p.countTexture(r)
	} else {
		p.countALU(r)
	}
}

// countALU counts the current instruction, which writes some register, as an ALU instruction.
func (p *parser) countALU(target *register) {
	p.ALUInstructions++
	for _, source := range p.sources {
		source.usedByALUIn = p.TexIndirections
	}
	target.usedByALUIn = p.TexIndirections
	target.writtenIn = p.TexIndirections
}

// countTexture counts the current instruction as a texture instruction. It begins a new indirection if it depends on
// the current one (ARB_fragment_program, section 3.11.6).
func (p *parser) countTexture(target *register) {
	p.TexInstructions++
	current := p.TexIndirections
	readsNewValue := slices.ContainsFunc(p.sources, func(r *register) bool { return r.writtenIn == current })
	if readsNewValue || target.usedByALUIn == current {
		p.TexIndirections++
	}
	target.writtenIn = p.TexIndirections
}
