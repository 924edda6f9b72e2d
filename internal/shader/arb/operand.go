package arb

import (
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/shader"
)

// components returns those that some letters name, or nil.
func (p *parser) components(letters string) (picks []int) {
	for _, names := range []string{"xyzw", "rgba"}[:1+p.kind] {
		if len(letters) <= 4 && strings.Trim(letters, names) == "" {
			for _, letter := range letters {
				picks = append(picks, strings.IndexRune(names, letter))
			}
		}
	}
	return picks
}

func (p *parser) valueOf(r *register) shader.Value {
	if r.value == shader.None {
		return p.Constant(shader.Vec4, shader.Vector{})
	}
	return r.value
}

// sourceRegister reads an operand without its sign and swizzle.
func (p *parser) sourceRegister() shader.Value {
	at := p.at
	var s *symbol
	switch {
	case p.sees(p.kind.String()):
		s = p.attribute()
	case p.sees("program") || p.sees("state") || p.sees("{") || p.seesNumber():
		return p.read(p.parameter(false)[0])
	default:
		s = p.declared()
	}
	switch {
	case s.class == "TEMP":
		p.operands = append(p.operands, s.register)
		return p.valueOf(s.register)
	case s.class == "ATTRIB":
		return p.input(s.slot)
	case s.isArray:
		return p.element(s)
	case s.class != "PARAM":
		p.failf(at, "expected a temporary, an attribute or a parameter to read")
	}
	return p.read(s.state[0])
}

// input fills out the attributes that have fewer than four components.
func (p *parser) input(slot int) shader.Value {
	switch v := p.Input(slot); {
	case p.kind == shader.Vertex && slot == shader.InNormal:
		return p.Resize(p.Resize(v, 3), 4)
	case p.kind == shader.Vertex && slot == shader.InFogCoord, p.kind == shader.Fragment && slot == shader.FogCoord:
		return p.Resize(p.Resize(v, 1), 4)
	default:
		return v
	}
}

func (p *parser) negateIf(negative bool, v shader.Value) shader.Value {
	if negative {
		return p.Apply(shader.OpNegate, v)
	}
	return v
}

// operand reads a vec4, or a scalar.
func (p *parser) operand(scalar bool) shader.Value {
	negative := p.sign()
	v := p.sourceRegister()
	if scalar || p.sees(".") {
		p.expect(".")
		picks := p.components(p.token)
		switch {
		case scalar && len(picks) != 1:
			p.expected("one component")
		case len(picks) != 1 && len(picks) != 4:
			p.expected("a swizzle of one component or of four")
		}
		p.next()
		v = p.Swizzle(v, picks...)
		if !scalar {
			v = p.Splat(v, 4)
		}
	}
	return p.negateIf(negative, v)
}

// extendedSwizzle reads the operands of SWZ.
func (p *parser) extendedSwizzle() shader.Value {
	v := p.sourceRegister()
	letters := ""
	var parts [4]shader.Value
	for i := range parts {
		p.expect(",")
		negative := p.sign()
		if p.sees("0") || p.sees("1") {
			parts[i] = p.Float(float32(p.token[0] - '0'))
		} else {
			letters += p.token
			if len(p.token) == 1 && p.components(letters) != nil {
				parts[i] = p.Swizzle(v, p.components(p.token)...)
			} else {
				p.expected("0, 1 or a component")
			}
		}
		p.next()
		parts[i] = p.negateIf(negative, parts[i])
	}
	return p.Concat(parts[:]...)
}

// destination reads a register and the components of it that are written.
func (p *parser) destination() (*symbol, []int) {
	s := p.names[p.token]
	switch {
	case p.sees("result"):
		s = p.result()
	case s == nil || s.class != "TEMP" && s.class != "OUTPUT":
		p.expected("a temporary or a result to write")
	default:
		p.next()
	}
	if !p.accept(".") {
		return s, []int{0, 1, 2, 3}
	}
	mask := p.components(p.token)
	if mask == nil || !slices.IsSorted(mask) || len(slices.Compact(slices.Clone(mask))) < len(mask) {
		p.expected("a write mask")
	}
	p.next()
	return s, mask
}
