package arb

import (
	"math"

	"github.com/glvk/glvk/internal/shader"
)

type value = shader.Value

// The stages that have an instruction.
const (
	inVertex   = 1 << shader.Vertex
	inFragment = 1 << shader.Fragment
	inBoth     = inVertex | inFragment
)

// An operation describes an instruction of the assembly languages.
type operation struct {
	stages int
	// operands has a letter for each source operand: v for a vector, s for a scalar, e for an extended swizzle, and
	// t for a texture.
	operands string
	// compute returns a vec4, or a scalar that goes to all four components.
	compute func(p *parser, a []value) value
}

var operations = map[string]operation{
	// These two write no ordinary register, so [parser.instruction] handles them itself.
	"ARL": {stages: inVertex},
	"KIL": {stages: inFragment},

	"ABS": {stages: inBoth, operands: "v", compute: apply(shader.OpAbs)},
	"ADD": {stages: inBoth, operands: "vv", compute: apply(shader.OpAdd)},
	"CMP": {stages: inFragment, operands: "vvv", compute: compare},
	"COS": {stages: inFragment, operands: "s", compute: apply(shader.OpCos)},
	"DP3": {stages: inBoth, operands: "vv", compute: dot3},
	"DP4": {stages: inBoth, operands: "vv", compute: apply(shader.OpDot)},
	"DPH": {stages: inBoth, operands: "vv", compute: homogeneousDot},
	"DST": {stages: inBoth, operands: "vv", compute: distanceVector},
	"EX2": {stages: inBoth, operands: "s", compute: apply(shader.OpExp2)},
	"EXP": {stages: inVertex, operands: "s", compute: exponentialParts},
	"FLR": {stages: inBoth, operands: "v", compute: apply(shader.OpFloor)},
	"FRC": {stages: inBoth, operands: "v", compute: apply(shader.OpFract)},
	"LG2": {stages: inBoth, operands: "s", compute: logarithm},
	"LIT": {stages: inBoth, operands: "v", compute: lightCoefficients},
	"LOG": {stages: inVertex, operands: "s", compute: logarithmParts},
	"LRP": {stages: inFragment, operands: "vvv", compute: interpolate},
	"MAD": {stages: inBoth, operands: "vvv", compute: multiplyAdd},
	"MAX": {stages: inBoth, operands: "vv", compute: apply(shader.OpMax)},
	"MIN": {stages: inBoth, operands: "vv", compute: apply(shader.OpMin)},
	"MOV": {stages: inBoth, operands: "v", compute: move},
	"MUL": {stages: inBoth, operands: "vv", compute: apply(shader.OpMultiply)},
	"POW": {stages: inBoth, operands: "ss", compute: exponentiate},
	"RCP": {stages: inBoth, operands: "s", compute: reciprocal},
	"RSQ": {stages: inBoth, operands: "s", compute: reciprocalSquareRoot},
	"SCS": {stages: inFragment, operands: "s", compute: cosineAndSine},
	"SGE": {stages: inBoth, operands: "vv", compute: setIfGreaterOrEqual},
	"SIN": {stages: inFragment, operands: "s", compute: apply(shader.OpSin)},
	"SLT": {stages: inBoth, operands: "vv", compute: setIfLess},
	"SUB": {stages: inBoth, operands: "vv", compute: apply(shader.OpSubtract)},
	"SWZ": {stages: inBoth, operands: "e", compute: move},
	"TEX": {stages: inFragment, operands: "vt", compute: sample},
	"TXB": {stages: inFragment, operands: "vt", compute: sampleWithBias},
	"TXP": {stages: inFragment, operands: "vt", compute: sampleProjected},
	"XPD": {stages: inBoth, operands: "vv", compute: crossProduct},
}

// apply serves the instructions that are one operation of the intermediate representation.
func apply(op shader.Op) func(*parser, []value) value {
	return func(p *parser, a []value) value { return p.Apply(op, a...) }
}

func move(_ *parser, a []value) value { return a[0] }

func compare(p *parser, a []value) value {
	isNegative := p.Apply(shader.OpLess, a[0], p.Float(0))
	return p.Apply(shader.OpSelect, isNegative, a[1], a[2])
}

func setIfLess(p *parser, a []value) value {
	return p.Convert(p.Apply(shader.OpLess, a[0], a[1]), shader.Float)
}

func setIfGreaterOrEqual(p *parser, a []value) value {
	return p.Convert(p.Apply(shader.OpLessEqual, a[1], a[0]), shader.Float)
}

func multiplyAdd(p *parser, a []value) value {
	return p.Apply(shader.OpAdd, p.Apply(shader.OpMultiply, a[0], a[1]), a[2])
}

func interpolate(p *parser, a []value) value { return p.Mix(a[2], a[1], a[0]) }

func dot3(p *parser, a []value) value {
	return p.Apply(shader.OpDot, p.Resize(a[0], 3), p.Resize(a[1], 3))
}

func homogeneousDot(p *parser, a []value) value {
	xyz1 := p.Resize(p.Resize(a[0], 3), 4)
	return p.Apply(shader.OpDot, xyz1, a[1])
}

func crossProduct(p *parser, a []value) value { return p.Resize(p.Cross(a[0], a[1]), 4) }

func distanceVector(p *parser, a []value) value {
	x := p.Float(1)
	y := p.Swizzle(p.Apply(shader.OpMultiply, a[0], a[1]), 1)
	z := p.Swizzle(a[0], 2)
	w := p.Swizzle(a[1], 3)
	return p.Concat(x, y, z, w)
}

// On the hardware of these languages 0 times infinity was 0, so a zero vector normalized to zero. The instructions
// that make an infinity from 0 give the greatest float instead, which costs less than a test in every product.

func (p *parser) belowInfinity(v value) value {
	if p.strict {
		return v
	}
	return p.Apply(shader.OpMin, v, p.Float(math.MaxFloat32))
}

func (p *parser) aboveMinusInfinity(v value) value {
	if p.strict {
		return v
	}
	return p.Apply(shader.OpMax, v, p.Float(-math.MaxFloat32))
}

func logarithm(p *parser, a []value) value { return p.aboveMinusInfinity(p.Apply(shader.OpLog2, a[0])) }

func reciprocal(p *parser, a []value) value {
	return p.belowInfinity(p.aboveMinusInfinity(p.Apply(shader.OpDivide, p.Float(1), a[0])))
}

func reciprocalSquareRoot(p *parser, a []value) value {
	return p.belowInfinity(p.Apply(shader.OpInverseSqrt, p.Apply(shader.OpAbs, a[0])))
}

func cosineAndSine(p *parser, a []value) value {
	cosine := p.Apply(shader.OpCos, a[0])
	sine := p.Apply(shader.OpSin, a[0])
	return p.Resize(p.Concat(cosine, sine), 4)
}

func exponentialParts(p *parser, a []value) value {
	powerOfFloor := p.Apply(shader.OpExp2, p.Apply(shader.OpFloor, a[0]))
	fraction := p.Apply(shader.OpFract, a[0])
	power := p.Apply(shader.OpExp2, a[0])
	return p.Concat(powerOfFloor, fraction, power, p.Float(1))
}

func logarithmParts(p *parser, a []value) value {
	magnitude := p.Apply(shader.OpAbs, a[0])
	log2 := p.Apply(shader.OpLog2, magnitude)
	exponent := p.Apply(shader.OpFloor, log2)
	mantissa := p.Apply(shader.OpDivide, magnitude, p.Apply(shader.OpExp2, exponent))
	return p.Concat(exponent, mantissa, log2, p.Float(1))
}

func exponentiate(p *parser, a []value) value { return p.power(a[0], a[1]) }

func lightCoefficients(p *parser, a []value) value {
	const maxExponent = 128
	zero := p.Float(0)
	one := p.Float(1)
	diffuse := p.Apply(shader.OpMax, p.Swizzle(a[0], 0), zero)
	base := p.Apply(shader.OpMax, p.Swizzle(a[0], 1), zero)
	exponent := p.Clamp(p.Swizzle(a[0], 3), p.Float(-maxExponent), p.Float(maxExponent))
	highlight := p.power(base, exponent)
	isLit := p.Apply(shader.OpLess, zero, diffuse)
	specular := p.Apply(shader.OpSelect, isLit, highlight, zero)
	return p.Concat(one, diffuse, specular, one)
}

func sample(p *parser, a []value) value {
	return p.Sample(shader.OpSample, p.sampler, p.Resize(a[0], 3))
}

func sampleWithBias(p *parser, a []value) value {
	return p.Sample(shader.OpSample, p.sampler, p.Resize(a[0], 3), p.Swizzle(a[0], 3))
}

func sampleProjected(p *parser, a []value) value {
	coordinate := p.Resize(a[0], 3)
	// The coordinate of a cube map is a direction, and programs often leave its q at 0.
	if p.sampler.Target != shader.TextureCube {
		coordinate = p.Apply(shader.OpDivide, coordinate, p.Swizzle(a[0], 3))
	}
	return p.Sample(shader.OpSample, p.sampler, coordinate)
}

func (p *parser) saturate(v value) value { return p.Clamp(v, p.Float(0), p.Float(1)) }

// power returns base to the power of exponent. It gives 1 for 0 to the power of 0, which a device leaves undefined.
func (p *parser) power(base, exponent value) value {
	isZero := p.Apply(shader.OpEqual, exponent, p.Float(0))
	return p.Apply(shader.OpSelect, isZero, p.Float(1), p.Apply(shader.OpPow, base, exponent))
}
