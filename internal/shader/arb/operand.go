package arb

import (
	"strings"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

// parseComponents returns the components that some letters name, or nil if they name none.
// Only a fragment program may use rgba.
func (p *parser) parseComponents(letters string) (components []int) {
	names := "xyzw"
	if p.kind == shader.Fragment && strings.ContainsAny(letters, "rgba") {
		names = "rgba"
	}
	if len(letters) > 4 {
		return nil
	}
	for _, letter := range letters {
		component := strings.IndexRune(names, letter)
		if component < 0 {
			return nil
		}
		components = append(components, component)
	}
	return components
}

// valueOf returns the value of a register. One that has not been written is zero.
func (p *parser) valueOf(r *register) shader.Value {
	if r.value == shader.None {
		return p.Constant(shader.Vec4, shader.Vector{})
	}
	return r.value
}

// sourceRegister reads an operand, without its sign and swizzle.
func (p *parser) sourceRegister() shader.Value {
	at := p.at
	var s *symbol
	switch {
	case p.sees(p.kind.String()):
		s = p.attributeBinding()
	case p.sees("program"), p.sees("state"), p.sees("{"), p.seesNumber():
		return p.read(p.parameterBinding(false)[0])
	default:
		s = p.declaredSymbol()
	}
	switch s.class {
	case temporaryClass:
		p.sources = append(p.sources, s.register)
		return p.valueOf(s.register)
	case attributeClass:
		return p.input(s.slot)
	case arrayClass:
		return p.arrayElement(s)
	case outputClass, addressClass:
		p.failf(at, "expected a temporary, an attribute or a parameter to read")
	}
	return p.read(s.state[0])
}

// input reads a slot. A normal and a fog coordinate have fewer than four components, and are padded from (0, 0, 0, 1).
func (p *parser) input(slot int) shader.Value {
	v := p.Input(slot)
	switch {
	case p.kind == shader.Vertex && slot == shader.InNormal:
		return p.Resize(p.Resize(v, 3), 4)
	case p.kind == shader.Vertex && slot == shader.InFogCoord,
		p.kind == shader.Fragment && slot == shader.FogCoord:
		return p.Resize(p.Resize(v, 1), 4)
	}
	return v
}

// arrayElement reads an index in brackets, and returns that element of an array.
func (p *parser) arrayElement(array *symbol) shader.Value {
	ahead := p.scanner
	ahead.next()
	isAbsolute := p.sees("[") && ahead.seesNumber()
	if isAbsolute || p.kind == shader.Fragment { // which has no relative addressing
		return p.read(array.state[p.index(len(array.state))])
	}

	p.expect("[")
	at := p.at
	address := p.addressRegister().value
	offset := 0
	if p.sees("+") || p.sees("-") {
		negative := p.sign()
		offset = p.integer(MaxParameters + 1)
		if negative {
			offset = -offset
		}
	}
	p.expect("]")
	if !array.hasBlock {
		p.addArrayBlock(at, array)
	}
	if address == shader.None {
		address = p.Int(0)
	}
	index := p.Apply(shader.OpAdd, address, p.Int(offset))
	return p.Read(shader.Address{Ref: array.block, Index: index})
}

// addArrayBlock makes an array ready for relative addressing.
func (p *parser) addArrayBlock(at int, array *symbol) {
	for _, s := range array.state {
		if p.inRelativeArrays[s] && s.Name != shader.StateConstant {
			p.failf(at, "a parameter is bound more than once in arrays that have relative addresses")
		}
		p.inRelativeArrays[s] = true
	}
	array.block = p.AddBlock(shader.Block{Size: len(array.state), State: array.state})
	array.hasBlock = true
}

// addressRegister reads the name of one, and ".x".
func (p *parser) addressRegister() *register {
	s := p.symbols[p.token]
	if s == nil || s.class != addressClass {
		p.expected("an address register")
	}
	p.next()
	p.expectMember("x")
	return s.register
}

func (p *parser) negateIf(negative bool, v shader.Value) shader.Value {
	if negative {
		return p.Apply(shader.OpNegate, v)
	}
	return v
}

// vectorOperand reads a vec4, with an optional sign and swizzle.
func (p *parser) vectorOperand() shader.Value {
	negative := p.sign()
	v := p.sourceRegister()
	if p.accept(".") {
		components := p.parseComponents(p.token)
		if len(components) != 1 && len(components) != 4 {
			p.expected("a swizzle of one component or of four")
		}
		p.next()
		v = p.Splat(p.Swizzle(v, components...), 4)
	}
	return p.negateIf(negative, v)
}

// scalarOperand reads one component of a vec4, with an optional sign.
func (p *parser) scalarOperand() shader.Value {
	negative := p.sign()
	v := p.sourceRegister()
	p.expect(".")
	components := p.parseComponents(p.token)
	if len(components) != 1 {
		p.expected("one component")
	}
	p.next()
	return p.negateIf(negative, p.Swizzle(v, components...))
}

// extendedSwizzle reads the operands of SWZ.
func (p *parser) extendedSwizzle() shader.Value {
	v := p.sourceRegister()
	letters := "" // all so far, which must not mix xyzw with rgba
	var parts [4]shader.Value
	for i := range parts {
		p.expect(",")
		negative := p.sign()
		switch p.token {
		case "0":
			parts[i] = p.Float(0)
		case "1":
			parts[i] = p.Float(1)
		default:
			letters += p.token
			if len(p.token) != 1 || p.parseComponents(letters) == nil {
				p.expected("0, 1 or a component")
			}
			parts[i] = p.Swizzle(v, p.parseComponents(p.token)...)
		}
		p.next()
		parts[i] = p.negateIf(negative, parts[i])
	}
	return p.Concat(parts[:]...)
}

var textureTargets = map[string]shader.Target{
	"1D":   shader.Texture1D,
	"2D":   shader.Texture2D,
	"3D":   shader.Texture3D,
	"CUBE": shader.TextureCube,
	"RECT": shader.TextureRectangle,
}

// textureOperand reads a texture unit and a target.
func (p *parser) textureOperand() shader.Sampler {
	p.expect("texture")
	s := shader.Sampler{Uniform: -1, Unit: p.optionalIndex(limit.TextureImageUnits)}
	p.expect(",")
	name := p.token
	if p.options["ARB_fragment_program_shadow"] {
		name, s.Shadow = strings.CutPrefix(name, "SHADOW")
	}
	target, exists := textureTargets[name]
	canCompare := target != shader.Texture3D && target != shader.TextureCube
	if !exists || s.Shadow && !canCompare {
		p.expected("a texture target")
	}
	s.Target = target
	if earlier, isUsed := p.textures[s.Unit]; isUsed && earlier != s {
		p.expected("the target that this unit has had before")
	}
	p.next()
	p.textures[s.Unit] = s
	return s
}

// destination reads a register and its write mask, and returns the components that are written.
func (p *parser) destination() (s *symbol, mask []int) {
	s = p.symbols[p.token]
	switch {
	case p.sees("result"):
		s = p.resultBinding()
	case s != nil && (s.class == temporaryClass || s.class == outputClass):
		p.next()
	default:
		p.expected("a temporary or a result to write")
	}
	if !p.accept(".") {
		return s, []int{0, 1, 2, 3}
	}
	mask = p.parseComponents(p.token)
	if mask == nil || !isAscending(mask) {
		p.expected("a write mask")
	}
	p.next()
	return s, mask
}

func isAscending(components []int) bool {
	for i := 1; i < len(components); i++ {
		if components[i] <= components[i-1] {
			return false
		}
	}
	return true
}
