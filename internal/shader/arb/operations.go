package arb

import "github.com/glvk/glvk/internal/shader"

type value = shader.Value

// The stages that have an instruction.
const (
	inVertex   = 1 << shader.Vertex
	inFragment = 1 << shader.Fragment
	inBoth     = inVertex | inFragment
)

// An operation is an instruction that writes a register.
type operation struct {
	stages int
	// operands has a letter for each: a vector, a scalar, an extended swizzle or a texture.
	operands string
	// run returns a vec4, or a scalar for all four components.
	run func(p *parser, a []value) value
}

func direct(op shader.Op) func(*parser, []value) value {
	return func(p *parser, a []value) value { return p.Apply(op, a...) }
}

func move(_ *parser, a []value) value { return a[0] }

var operations = map[string]operation{
	"ARL": {stages: inVertex},
	"KIL": {stages: inFragment},

	"ABS": {inBoth, "v", direct(shader.OpAbs)},
	"ADD": {inBoth, "vv", direct(shader.OpAdd)},
	"COS": {inFragment, "s", direct(shader.OpCos)},
	"DP4": {inBoth, "vv", direct(shader.OpDot)},
	"EX2": {inBoth, "s", direct(shader.OpExp2)},
	"FLR": {inBoth, "v", direct(shader.OpFloor)},
	"FRC": {inBoth, "v", direct(shader.OpFract)},
	"LG2": {inBoth, "s", direct(shader.OpLog2)},
	"MAX": {inBoth, "vv", direct(shader.OpMax)},
	"MIN": {inBoth, "vv", direct(shader.OpMin)},
	"MUL": {inBoth, "vv", direct(shader.OpMultiply)},
	"SIN": {inFragment, "s", direct(shader.OpSin)},
	"SUB": {inBoth, "vv", direct(shader.OpSubtract)},
	"MOV": {inBoth, "v", move},
	"SWZ": {inBoth, "e", move},

	"CMP": {inFragment, "vvv", func(p *parser, a []value) value {
		return p.Apply(shader.OpSelect, p.Apply(shader.OpLess, a[0], p.Float(0)), a[1], a[2])
	}},
	"DP3": {inBoth, "vv", func(p *parser, a []value) value { return p.Apply(shader.OpDot, p.Resize(a[0], 3), p.Resize(a[1], 3)) }},
	"DPH": {inBoth, "vv", func(p *parser, a []value) value { return p.Apply(shader.OpDot, p.Resize(p.Resize(a[0], 3), 4), a[1]) }},
	"DST": {inBoth, "vv", func(p *parser, a []value) value {
		return p.Concat(p.Float(1), p.Swizzle(p.Apply(shader.OpMultiply, a...), 1), p.Swizzle(a[0], 2), p.Swizzle(a[1], 3))
	}},
	"EXP": {inVertex, "s", func(p *parser, a []value) value {
		return p.Concat(p.Apply(shader.OpExp2, p.Apply(shader.OpFloor, a[0])), p.Apply(shader.OpFract, a[0]), p.Apply(shader.OpExp2, a[0]), p.Float(1))
	}},
	"LIT": {inBoth, "v", (*parser).lightCoefficients},
	"LOG": {inVertex, "s", func(p *parser, a []value) value {
		size := p.Apply(shader.OpAbs, a[0])
		logarithm := p.Apply(shader.OpLog2, size)
		exponent := p.Apply(shader.OpFloor, logarithm)
		return p.Concat(exponent, p.Apply(shader.OpDivide, size, p.Apply(shader.OpExp2, exponent)), logarithm, p.Float(1))
	}},
	"LRP": {inFragment, "vvv", func(p *parser, a []value) value { return p.Mix(a[2], a[1], a[0]) }},
	"MAD": {inBoth, "vvv", func(p *parser, a []value) value {
		return p.Apply(shader.OpAdd, p.Apply(shader.OpMultiply, a[0], a[1]), a[2])
	}},
	"POW": {inBoth, "ss", func(p *parser, a []value) value { return p.power(a[0], a[1]) }},
	"RCP": {inBoth, "s", func(p *parser, a []value) value { return p.Apply(shader.OpDivide, p.Float(1), a[0]) }},
	"RSQ": {inBoth, "s", func(p *parser, a []value) value { return p.Apply(shader.OpInverseSqrt, p.Apply(shader.OpAbs, a[0])) }},
	"SCS": {inFragment, "s", func(p *parser, a []value) value {
		return p.Resize(p.Concat(p.Apply(shader.OpCos, a[0]), p.Apply(shader.OpSin, a[0])), 4)
	}},
	"SGE": {inBoth, "vv", func(p *parser, a []value) value {
		return p.Convert(p.Apply(shader.OpLessEqual, a[1], a[0]), shader.Float)
	}},
	"SLT": {inBoth, "vv", func(p *parser, a []value) value { return p.Convert(p.Apply(shader.OpLess, a...), shader.Float) }},
	"XPD": {inBoth, "vv", func(p *parser, a []value) value { return p.Resize(p.Cross(a[0], a[1]), 4) }},

	"TEX": {inFragment, "vt", func(p *parser, a []value) value { return p.Sample(shader.OpSample, p.sampler, p.Resize(a[0], 3)) }},
	"TXB": {inFragment, "vt", func(p *parser, a []value) value {
		return p.Sample(shader.OpSample, p.sampler, p.Resize(a[0], 3), p.Swizzle(a[0], 3))
	}},
	"TXP": {inFragment, "vt", func(p *parser, a []value) value {
		coordinate := p.Resize(a[0], 3)
		if p.sampler.Target != shader.TextureCube { // whose coordinate is a direction, often with a q of 0
			coordinate = p.Apply(shader.OpDivide, coordinate, p.Swizzle(a[0], 3))
		}
		return p.Sample(shader.OpSample, p.sampler, coordinate)
	}},
}

func (p *parser) saturate(v value) value { return p.Clamp(v, p.Float(0), p.Float(1)) }

// power makes 0 to the power of 0 be 1, which a device leaves undefined.
func (p *parser) power(base, exponent value) value {
	return p.Apply(shader.OpSelect, p.Apply(shader.OpEqual, exponent, p.Float(0)), p.Float(1), p.Apply(shader.OpPow, base, exponent))
}

func (p *parser) lightCoefficients(a []value) value {
	const greatestExponent = 128
	zero, one := p.Float(0), p.Float(1)
	diffuse := p.Apply(shader.OpMax, p.Swizzle(a[0], 0), zero)
	specular := p.Apply(shader.OpMax, p.Swizzle(a[0], 1), zero)
	specular = p.power(specular, p.Clamp(p.Swizzle(a[0], 3), p.Float(-greatestExponent), p.Float(greatestExponent)))
	return p.Concat(one, diffuse, p.Apply(shader.OpSelect, p.Apply(shader.OpLess, zero, diffuse), specular, zero), one)
}
