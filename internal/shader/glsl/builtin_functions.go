package glsl

import (
	"math"

	"github.com/glvk/glvk/internal/shader"
)

// The functions here follow the sections of chapter 8 of the specification. See [functionTable.add] for the notation.

func (t functionTable) addTrigonometric() {
	t.add("radians", "GG", everywhere, func(l *lowering, a []value) value { return l.multiply(a[0], l.Float(math.Pi/180)) })
	t.add("degrees", "GG", everywhere, func(l *lowering, a []value) value { return l.multiply(a[0], l.Float(180/math.Pi)) })
	t.addOperation("sin", "GG", shader.OpSin)
	t.addOperation("cos", "GG", shader.OpCos)
	t.addOperation("tan", "GG", shader.OpTan)
	t.addOperation("asin", "GG", shader.OpAsin)
	t.addOperation("acos", "GG", shader.OpAcos)
	t.addOperation("atan", "GG", shader.OpAtan)
	t.addOperation("atan", "GGG", shader.OpAtan2)
}

func (t functionTable) addExponential() {
	t.addOperation("pow", "GGG", shader.OpPow)
	t.addOperation("exp", "GG", shader.OpExp)
	t.addOperation("log", "GG", shader.OpLog)
	t.addOperation("exp2", "GG", shader.OpExp2)
	t.addOperation("log2", "GG", shader.OpLog2)
	t.addRoot("sqrt", shader.OpSqrt)
	t.addRoot("inversesqrt", shader.OpInverseSqrt)
}

// addRoot declares a function that the specification leaves undefined below zero. Old hardware took the magnitude.
func (t functionTable) addRoot(name string, op shader.Op) {
	t.add(name, "GG", everywhere, func(l *lowering, a []value) value { return l.Apply(op, l.Apply(shader.OpAbs, a[0])) })
}

func (t functionTable) addCommon() {
	t.addOperation("abs", "GG", shader.OpAbs)
	t.addOperation("sign", "GG", shader.OpSign)
	t.addOperation("floor", "GG", shader.OpFloor)
	t.addOperation("ceil", "GG", shader.OpCeil)
	t.addOperation("fract", "GG", shader.OpFract)
	t.addOperation("min", "GGG VVf", shader.OpMin)
	t.addOperation("max", "GGG VVf", shader.OpMax)
	t.add("mod", "GGG VVf", everywhere, func(l *lowering, a []value) value {
		x, y := a[0], a[1]
		quotient := l.Apply(shader.OpFloor, l.divide(x, y))
		return l.subtract(x, l.multiply(y, quotient))
	})
	t.add("clamp", "GGGG VVff", everywhere, func(l *lowering, a []value) value { return l.Clamp(a[0], a[1], a[2]) })
	t.add("mix", "GGGG VVVf", everywhere, func(l *lowering, a []value) value { return l.Mix(a[0], a[1], a[2]) })
	t.add("step", "GGG VfV", everywhere, func(l *lowering, a []value) value {
		return l.Convert(l.Apply(shader.OpLessEqual, a[0], a[1]), shader.Float)
	})
	t.add("smoothstep", "GGGG VffV", everywhere, func(l *lowering, a []value) value {
		low, high := a[0], a[1]
		fraction := l.divide(l.subtract(a[2], low), l.subtract(high, low))
		return l.hermite(l.Clamp(fraction, l.Float(0), l.Float(1)))
	})
}

// hermite returns t*t*(3-2*t), which rises smoothly from 0 to 1.
func (l *lowering) hermite(t value) value {
	square := l.multiply(t, t)
	return l.multiply(square, l.subtract(l.Float(3), l.multiply(l.Float(2), t)))
}

func (t functionTable) addGeometric() {
	t.add("length", "fG", everywhere, func(l *lowering, a []value) value { return l.length(a[0]) })
	t.add("distance", "fGG", everywhere, func(l *lowering, a []value) value { return l.length(l.subtract(a[0], a[1])) })
	t.addOperation("dot", "fGG", shader.OpDot)
	t.add("cross", "333", everywhere, func(l *lowering, a []value) value { return l.Cross(a[0], a[1]) })
	t.addOperation("normalize", "ff", shader.OpSign)
	t.add("normalize", "VV", everywhere, func(l *lowering, a []value) value {
		return l.multiply(a[0], l.Apply(shader.OpInverseSqrt, l.dot(a[0], a[0])))
	})
	t.add("ftransform", "4", inVertexStage(fixedFunctionBuiltIns), func(l *lowering, _ []value) value {
		return l.Input(shader.InFixedPosition)
	})
	t.add("faceforward", "GGGG", everywhere, func(l *lowering, a []value) value {
		normal := a[0]
		facesViewer := l.Apply(shader.OpLess, l.dot(a[2], a[1]), l.Float(0))
		return l.Apply(shader.OpSelect, facesViewer, normal, l.Apply(shader.OpNegate, normal))
	})
	t.add("reflect", "GGG", everywhere, func(l *lowering, a []value) value {
		incident, normal := a[0], a[1]
		scale := l.multiply(l.Float(2), l.dot(normal, incident))
		return l.subtract(incident, l.multiply(scale, normal))
	})
	t.add("refract", "GGGf", everywhere, func(l *lowering, a []value) value { return l.refract(a[0], a[1], a[2]) })
}

func (l *lowering) length(v value) value {
	if l.Type(v).Size == 1 {
		return l.Apply(shader.OpAbs, v)
	}
	return l.Apply(shader.OpSqrt, l.dot(v, v))
}

func (l *lowering) refract(incident, normal, eta value) value {
	one := l.Float(1)
	cosine := l.dot(normal, incident)
	etaSquared := l.multiply(eta, eta)
	sineSquared := l.subtract(one, l.multiply(cosine, cosine))
	k := l.subtract(one, l.multiply(etaSquared, sineSquared))

	alongIncident := l.multiply(eta, incident)
	normalScale := l.add(l.multiply(eta, cosine), l.Apply(shader.OpSqrt, k))
	refracted := l.subtract(alongIncident, l.multiply(normalScale, normal))
	isTotallyReflected := l.Apply(shader.OpLess, k, l.Float(0))
	return l.Apply(shader.OpSelect, isTotallyReflected, l.Float(0), refracted)
}

func (t functionTable) addMatrix() {
	for columns := 2; columns <= 4; columns++ {
		for rows := 2; rows <= 4; rows++ {
			t.addMatrixShape(columns, rows)
		}
	}
}

// addMatrixShape declares the overloads whose result is a matrix of one shape.
func (t functionTable) addMatrixShape(columns, rows int) {
	matrix := matrixType(columns, rows)
	t.addOverload("matrixCompMult", &builtInFunction{
		result:     matrix,
		parameters: []*dataType{matrix, matrix},
		needs:      everywhere,
		body: func(l *lowering, a []value) []value {
			return tabulate(columns, func(column int) value { return l.multiply(a[column], a[columns+column]) })
		},
	})
	t.addOverload("outerProduct", &builtInFunction{
		result:     matrix,
		parameters: []*dataType{vectorType(shader.Float, rows), vectorType(shader.Float, columns)},
		needs:      inBothStages(matrixFunctions),
		body: func(l *lowering, a []value) []value {
			return tabulate(columns, func(column int) value { return l.multiply(a[0], l.Swizzle(a[1], column)) })
		},
	})
	t.addOverload("transpose", &builtInFunction{
		result:     matrix,
		parameters: []*dataType{matrixType(rows, columns)},
		needs:      inBothStages(matrixFunctions),
		body: func(l *lowering, a []value) []value {
			return tabulate(columns, func(column int) value {
				components := tabulate(rows, func(row int) shader.Component { return shader.Component{Of: a[row], Index: column} })
				return l.Compose(components...)
			})
		},
	})
}

func (t functionTable) addRelational() {
	addComparison := func(name, operator string) {
		t.add(name, "BVV BII", everywhere, func(l *lowering, a []value) value { return l.componentwise(operator, a[0], a[1]) })
	}
	addComparison("lessThan", "<")
	addComparison("lessThanEqual", "<=")
	addComparison("greaterThan", ">")
	addComparison("greaterThanEqual", ">=")
	t.addOperation("equal", "BVV BII BBB", shader.OpEqual)
	t.addOperation("notEqual", "BVV BII BBB", shader.OpNotEqual)
	t.add("any", "bB", everywhere, func(l *lowering, a []value) value { return l.reduce(shader.OpOr, a) })
	t.add("all", "bB", everywhere, func(l *lowering, a []value) value { return l.reduce(shader.OpAnd, a) })
	t.addOperation("not", "BB", shader.OpNot)
}

func (t functionTable) addDerivatives() {
	needs := inFragmentStage(derivatives)
	t.add("dFdx", "GG", needs, func(l *lowering, a []value) value { return l.derivative(shader.OpDerivativeX, a[0]) })
	t.add("dFdy", "GG", needs, func(l *lowering, a []value) value {
		alongDeviceY := l.derivative(shader.OpDerivativeY, a[0])
		if l.isConstant(alongDeviceY) {
			return alongDeviceY
		}
		direction := l.Swizzle(l.Input(shader.Facing), 1)
		return l.multiply(alongDeviceY, direction)
	})
	t.add("fwidth", "GG", needs, func(l *lowering, a []value) value {
		x := l.Apply(shader.OpAbs, l.derivative(shader.OpDerivativeX, a[0]))
		y := l.Apply(shader.OpAbs, l.derivative(shader.OpDerivativeY, a[0]))
		return l.add(x, y)
	})
}

// derivative folds that of a constant to zero.
func (l *lowering) derivative(op shader.Op, v value) value {
	if l.isConstant(v) {
		return l.Constant(l.Type(v), shader.Vector{})
	}
	return l.Apply(op, v)
}
