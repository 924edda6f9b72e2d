package arb

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

// A register holds the value that was last written to it, or None.
type register struct {
	value shader.Value
	// written and touched are the texture indirections in which it was last written, and last used by arithmetic.
	written, touched int
}

// A symbol is a declared name, or a binding that stands in an instruction.
type symbol struct {
	class    string // the keyword that declares such a thing
	register *register
	slot     int
	state    []shader.State
	isArray  bool
	block    int // one more than that of an array that has had a relative address
}

var reservedWords = [2][]string{
	shader.Vertex:   {"ADDRESS", "vertex"},
	shader.Fragment: {"fragment", "texture"},
}

var commonWords = []string{"ALIAS", "ATTRIB", "END", "OPTION", "OUTPUT", "PARAM", "TEMP", "program", "result", "state"}

func (p *parser) newName() string {
	_, _, isInstruction := p.instructionNamed(p.token)
	if p.token == "" || !isLetter(p.token[0]) || isInstruction || p.names[p.token] != nil ||
		slices.Contains(commonWords, p.token) || slices.Contains(reservedWords[p.kind], p.token) {
		p.expected("a name that is neither reserved nor declared")
	}
	return p.next()
}

func (p *parser) declared() *symbol {
	s := p.names[p.token]
	if s == nil {
		p.expected("a declared name")
	}
	p.next()
	return s
}

func (p *parser) statement() {
	switch class := p.token; {
	case p.accept("TEMP"):
		p.registers(class, &p.Temporaries, MaxTemporaries, "temporaries")
	case p.kind == shader.Vertex && p.accept("ADDRESS"):
		p.registers(class, &p.AddressRegisters, MaxAddressRegisters, "address registers")
	case p.accept("ATTRIB"):
		p.define(p.attribute)
	case p.accept("OUTPUT"):
		p.define(p.result)
	case p.accept("ALIAS"):
		p.define(p.declared)
	case p.accept("PARAM"):
		if name := p.newName(); p.accept("[") {
			p.names[name] = p.array()
		} else {
			p.expect("=")
			p.names[name] = &symbol{class: class, state: p.parameter(false)}
		}
	default:
		p.instruction()
	}
}

func (p *parser) registers(class string, count *int, limit int, what string) {
	for more := true; more; more = p.accept(",") {
		*count = p.within(*count+1, limit, what)
		p.names[p.newName()] = &symbol{class: class, register: &register{}}
	}
}

func (p *parser) define(binding func() *symbol) {
	name := p.newName()
	p.expect("=")
	p.names[name] = binding()
}

func (p *parser) array() *symbol {
	s := &symbol{class: "PARAM", isArray: true}
	at := p.at
	size := -1
	if !p.sees("]") {
		size = p.integer(MaxParameters + 1)
	}
	p.expect("]")
	p.expect("=")
	p.expect("{")
	for more := true; more; more = p.accept(",") {
		s.state = append(s.state, p.parameter(true)...)
		p.within(len(s.state), MaxParameters, "parameters")
	}
	p.expect("}")
	if size >= 0 && size != len(s.state) {
		p.failf(at, "expected %d, the number of the array's bindings, as its size", len(s.state))
	}
	// An array of ranges is far larger than its text, so the number of arrays has a limit too.
	p.arrays = p.within(p.arrays+1, MaxParameters, "arrays")
	return s
}

// aliases holds the conventional attribute that may share each generic one's storage.
var aliases = map[int]int{0: shader.InPosition, 2: shader.InNormal, 3: shader.InColor, 4: shader.InSecondaryColor, 5: shader.InFogCoord,
	8: shader.InTexCoord0, 9: shader.InTexCoord0 + 1, 10: shader.InTexCoord0 + 2, 11: shader.InTexCoord0 + 3,
	12: shader.InTexCoord0 + 4, 13: shader.InTexCoord0 + 5, 14: shader.InTexCoord0 + 6, 15: shader.InTexCoord0 + 7}

func (p *parser) attribute() *symbol {
	at := p.at
	p.expect(p.kind.String())
	s := &symbol{class: "ATTRIB"}
	if p.kind == shader.Fragment {
		s.slot = p.varying("position", "color", "fogcoord", "texcoord")
		p.attributes |= 1 << s.slot
		return s
	}
	switch i := p.expectMember("position", "normal", "fogcoord", "color", "texcoord", "attrib"); i {
	case 3:
		s.slot = shader.InColor + p.secondary()
	case 4:
		s.slot = shader.InTexCoord0 + p.optionalIndex(limit.TextureUnits)
	case 5:
		s.slot = shader.Generic0 + p.index(MaxAttribs)
	default:
		s.slot = []int{shader.InPosition, shader.InNormal, shader.InFogCoord}[i]
	}
	if !p.attributes.Has(s.slot) {
		p.attributes |= 1 << s.slot
		for generic, conventional := range aliases {
			if p.attributes.Has(shader.Generic0+generic) && p.attributes.Has(conventional) {
				p.failf(at, "vertex.attrib[%d] and its conventional attribute cannot both be bound", generic)
			}
		}
	}
	return s
}

func (p *parser) secondary() int { return max(p.member("primary", "secondary"), 0) }

func (p *parser) side() uint8 { return uint8(max(p.member("front", "back"), 0)) }

// varying reads the name of a slot between the stages.
func (p *parser) varying(names ...string) int {
	switch names[p.expectMember(names...)] {
	case "position":
		return shader.Position
	case "fogcoord":
		return shader.FogCoord
	case "pointsize":
		return shader.PointSize
	case "texcoord":
		return shader.TexCoord0 + p.optionalIndex(limit.TextureUnits)
	}
	if p.kind == shader.Vertex && p.side() == 1 {
		return shader.BackColor + p.secondary()
	}
	return shader.FrontColor + p.secondary()
}

func (p *parser) result() *symbol {
	at, slot := p.at, shader.Color0
	p.expect("result")
	switch {
	case p.kind == shader.Vertex:
		slot = p.varying("position", "color", "fogcoord", "texcoord", "pointsize")
		if slot == shader.Position && p.PositionInvariant {
			p.failf(at, "a position-invariant program has no result.position")
		}
	case p.expectMember("color", "depth") == 1:
		slot = shader.Depth
	case p.sees("[") && (p.options["ARB_draw_buffers"] || p.options["ATI_draw_buffers"]):
		slot = shader.Color0 + p.index(limit.DrawBuffers)
		p.numbered = true
	}
	return &symbol{class: "OUTPUT", register: &p.results[slot]}
}
