package arb

import (
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

func (p *parser) instructionNamed(word string) (op operation, saturates, ok bool) {
	if p.kind == shader.Fragment {
		word, saturates = strings.CutSuffix(word, "_SAT")
	}
	op = operations[word]
	return op, saturates, op.stages&(1<<p.kind) != 0 && (word != "KIL" || !saturates)
}

func (p *parser) instruction() {
	op, saturates, ok := p.instructionNamed(p.token)
	if !ok {
		p.expected(`an instruction, a declaration or "END"`)
	}
	p.Instructions = p.within(p.Instructions+1, MaxInstructions, "instructions")
	p.operands = p.operands[:0]
	switch name := p.next(); name {
	case "ARL":
		address := p.address()
		p.expect(",")
		address.value = p.Convert(p.Apply(shader.OpFloor, p.operand(true)), shader.Int)
		p.count(false, address)
	case "KIL":
		below := p.Convert(p.Apply(shader.OpLess, p.operand(false), p.Float(0)), shader.Float)
		p.If(p.Convert(p.Apply(shader.OpDot, below, below), shader.Bool))
		p.Discard()
		p.End()
		p.count(true, &register{})
	default:
		p.assignment(op, saturates)
	}
}

func (p *parser) assignment(op operation, saturates bool) {
	target, mask := p.destination()
	var args []shader.Value
	for _, form := range op.operands {
		p.expect(",")
		switch form {
		case 'e':
			args = append(args, p.extendedSwizzle())
		case 't':
			p.texture()
		default:
			args = append(args, p.operand(form == 's'))
		}
	}
	v := p.Splat(op.run(p, args), 4)
	if saturates {
		v = p.saturate(v)
	}
	r := target.register
	if r.value == shader.None && target.class == "OUTPUT" {
		r.value = p.Resize(p.Float(0), 4)
	}
	r.value = p.Insert(p.valueOf(r), p.Swizzle(v, mask...), mask...)
	if target.class == "OUTPUT" {
		r = &register{} // which makes no indirection
	}
	p.count(strings.HasSuffix(op.operands, "t"), r)
}

// count follows section 3.11.6: a texture instruction begins an indirection if it depends on the present one.
func (p *parser) count(isTexture bool, target *register) {
	if !isTexture {
		p.ALUInstructions++
		for _, r := range append(p.operands, target) {
			r.touched = p.TexIndirections
		}
	} else {
		p.TexInstructions++
		if target.touched == p.TexIndirections ||
			slices.ContainsFunc(p.operands, func(r *register) bool { return r.written == p.TexIndirections }) {
			p.TexIndirections++
		}
	}
	target.written = p.TexIndirections
}

var targets = map[string]shader.Target{
	"1D": shader.Texture1D, "2D": shader.Texture2D, "3D": shader.Texture3D, "CUBE": shader.TextureCube, "RECT": shader.TextureRectangle,
}

// texture reads a unit and a target, which become the present sampler.
func (p *parser) texture() {
	p.expect("texture")
	s := shader.Sampler{Uniform: -1, Unit: p.optionalIndex(limit.TextureImageUnits)}
	p.expect(",")
	shape := p.token
	known := false
	if p.options["ARB_fragment_program_shadow"] {
		shape, s.Shadow = strings.CutPrefix(shape, "SHADOW")
	}
	s.Target, known = targets[shape]
	if !known || s.Shadow && (s.Target == shader.Texture3D || s.Target == shader.TextureCube) {
		p.expected("a texture target")
	}
	if old, used := p.textures[s.Unit]; used && old != s {
		p.expected("the target that this unit has had before")
	}
	p.next()
	p.textures[s.Unit], p.sampler = s, s
}
