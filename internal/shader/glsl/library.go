package glsl

import (
	"math"
	"strconv"
	"strings"
	"sync"

	"github.com/glvk/glvk/internal/shader"
)

type value = shader.Value

// A builtInFunction is one overload.
type builtInFunction struct {
	result     *dataType
	parameters []*dataType
	available  availability
	// body takes the cells of all the arguments, and returns those of the result. A texture lookup has none.
	body   func(l *lowering, cells []value) []value
	lookup *lookup
	// isNoise keeps its calls from being constant expressions.
	isNoise bool
}

type availability func(l *language, kind shader.Kind) bool

func always(*language, shader.Kind) bool { return true }

func in120(l *language, _ shader.Kind) bool { return l.version == glsl120 }

func onDesktop(l *language, _ shader.Kind) bool { return !l.es() }

type functionTable map[string][]*builtInFunction

// library holds the overloads of every built-in function.
var library = sync.OnceValue(func() functionTable {
	t := functionTable{}
	t.addExponential()
	t.addCommon()
	t.addGeometric()
	t.addRelational()
	t.addMatrix()
	t.addSpecial()
	t.addLookups()
	return t
})

// add declares a function that gives one cell. Each of its forms is the result and the parameters: f is a float and
// b a bool; G is a float or a vec; V, I and B are a vec, an ivec and a bvec; and a digit is a vec of that size.
func (t functionTable) add(name, forms string, available availability, body func(l *lowering, a []value) value) {
	for form := range strings.FieldsSeq(forms) {
		for size := 1; size <= 4; size++ {
			if size == 1 && strings.ContainsAny(form, "VIB") || size > 1 && !strings.ContainsAny(form, "GVIB") {
				continue
			}
			types := each(len(form), func(i int) *dataType { return typeOfLetter(form[i], size) })
			t[name] = append(t[name], &builtInFunction{
				result:     types[0],
				parameters: types[1:],
				available:  available,
				body:       func(l *lowering, a []value) []value { return []value{body(l, a)} },
			})
		}
	}
}

func typeOfLetter(letter byte, size int) *dataType {
	switch letter {
	case 'f':
		return floatType
	case 'b':
		return boolType
	case 'G', 'V':
		return vectorType(shader.Float, size)
	case 'I':
		return vectorType(shader.Int, size)
	case 'B':
		return vectorType(shader.Bool, size)
	}
	return vectorType(shader.Float, int(letter-'0'))
}

// addOperation declares a function that is one instruction.
func (t functionTable) addOperation(name, forms string, op shader.Op) {
	t.add(name, forms, always, func(l *lowering, a []value) value { return l.Apply(op, a...) })
}

func (l *lowering) plus(a, b value) value  { return l.Apply(shader.OpAdd, a, b) }
func (l *lowering) minus(a, b value) value { return l.Apply(shader.OpSubtract, a, b) }
func (l *lowering) times(a, b value) value { return l.Apply(shader.OpMultiply, a, b) }
func (l *lowering) over(a, b value) value  { return l.Apply(shader.OpDivide, a, b) }
func (l *lowering) dot(a, b value) value   { return l.Apply(shader.OpDot, a, b) }

func (t functionTable) addExponential() {
	for name, op := range map[string]shader.Op{
		"sin": shader.OpSin, "cos": shader.OpCos, "tan": shader.OpTan, "asin": shader.OpAsin, "acos": shader.OpAcos,
		"atan": shader.OpAtan, "exp": shader.OpExp, "log": shader.OpLog, "exp2": shader.OpExp2, "log2": shader.OpLog2,
		"sqrt": shader.OpSqrt, "inversesqrt": shader.OpInverseSqrt, "abs": shader.OpAbs, "sign": shader.OpSign,
		"floor": shader.OpFloor, "ceil": shader.OpCeil, "fract": shader.OpFract,
	} {
		t.addOperation(name, "GG", op)
	}
	t.addOperation("atan", "GGG", shader.OpAtan2)
	t.addOperation("pow", "GGG", shader.OpPow)
	t.add("radians", "GG", always, func(l *lowering, a []value) value { return l.times(a[0], l.Float(math.Pi/180)) })
	t.add("degrees", "GG", always, func(l *lowering, a []value) value { return l.times(a[0], l.Float(180/math.Pi)) })
}

func (l *lowering) modulo(x, y value) value {
	return l.minus(x, l.times(y, l.Apply(shader.OpFloor, l.over(x, y))))
}

// ease is the cubic that rises smoothly from 0 to 1.
func (l *lowering) ease(t value) value {
	return l.times(l.times(t, t), l.minus(l.Float(3), l.times(l.Float(2), t)))
}

func (t functionTable) addCommon() {
	t.addOperation("min", "GGG VVf", shader.OpMin)
	t.addOperation("max", "GGG VVf", shader.OpMax)
	t.add("mod", "GGG VVf", always, func(l *lowering, a []value) value { return l.modulo(a[0], a[1]) })
	t.add("clamp", "GGGG VVff", always, func(l *lowering, a []value) value { return l.Clamp(a[0], a[1], a[2]) })
	t.add("mix", "GGGG VVVf", always, func(l *lowering, a []value) value { return l.Mix(a[0], a[1], a[2]) })
	t.add("step", "GGG VfV", always, func(l *lowering, a []value) value {
		return l.Convert(l.Apply(shader.OpLessEqual, a[0], a[1]), shader.Float)
	})
	t.add("smoothstep", "GGGG VffV", always, func(l *lowering, a []value) value {
		return l.ease(l.Clamp(l.over(l.minus(a[2], a[0]), l.minus(a[1], a[0])), l.Float(0), l.Float(1)))
	})
}

func (l *lowering) length(v value) value {
	if l.Type(v).Size == 1 {
		return l.Apply(shader.OpAbs, v)
	}
	return l.Apply(shader.OpSqrt, l.dot(v, v))
}

func (t functionTable) addGeometric() {
	t.addOperation("dot", "fGG", shader.OpDot)
	t.add("length", "fG", always, func(l *lowering, a []value) value { return l.length(a[0]) })
	t.add("distance", "fGG", always, func(l *lowering, a []value) value { return l.length(l.minus(a[0], a[1])) })
	t.add("cross", "333", always, func(l *lowering, a []value) value { return l.Cross(a[0], a[1]) })
	t.add("normalize", "ff", always, func(l *lowering, a []value) value { return l.Apply(shader.OpSign, a[0]) })
	t.add("normalize", "VV", always, func(l *lowering, a []value) value {
		return l.times(a[0], l.Apply(shader.OpInverseSqrt, l.dot(a[0], a[0])))
	})
	t.add("faceforward", "GGGG", always, func(l *lowering, a []value) value {
		return l.Apply(shader.OpSelect, l.Apply(shader.OpLess, l.dot(a[2], a[1]), l.Float(0)), a[0], l.Apply(shader.OpNegate, a[0]))
	})
	t.add("reflect", "GGG", always, func(l *lowering, a []value) value {
		return l.minus(a[0], l.times(l.times(l.Float(2), l.dot(a[1], a[0])), a[1]))
	})
	t.add("refract", "GGGf", always, func(l *lowering, a []value) value {
		incident := a[0]
		normal := a[1]
		eta := a[2]
		one := l.Float(1)
		cosine := l.dot(normal, incident)
		k := l.minus(one, l.times(l.times(eta, eta), l.minus(one, l.times(cosine, cosine))))
		bent := l.minus(l.times(eta, incident), l.times(l.plus(l.times(eta, cosine), l.Apply(shader.OpSqrt, k)), normal))
		return l.Apply(shader.OpSelect, l.Apply(shader.OpLess, k, l.Float(0)), l.Float(0), bent)
	})
}

func (t functionTable) addRelational() {
	for name, operator := range map[string]string{"lessThan": "<", "lessThanEqual": "<=", "greaterThan": ">", "greaterThanEqual": ">="} {
		t.add(name, "BVV BII", always, func(l *lowering, a []value) value { return l.componentwise(operator, a[0], a[1]) })
	}
	t.addOperation("equal", "BVV BII BBB", shader.OpEqual)
	t.addOperation("notEqual", "BVV BII BBB", shader.OpNotEqual)
	t.addOperation("not", "BB", shader.OpNot)
	t.add("any", "bB", always, func(l *lowering, a []value) value { return l.reduce(shader.OpOr, a) })
	t.add("all", "bB", always, func(l *lowering, a []value) value { return l.reduce(shader.OpAnd, a) })
}

func (t functionTable) addMatrix() {
	add := func(name string, available availability, body func(*lowering, []value) []value, types ...*dataType) {
		t[name] = append(t[name], &builtInFunction{
			result:     types[0],
			parameters: types[1:],
			available:  available,
			body:       body,
		})
	}
	for columns := 2; columns <= 4; columns++ {
		for rows := 2; rows <= 4; rows++ {
			m := matrixType(columns, rows)
			add("matrixCompMult", always, func(l *lowering, a []value) []value {
				return each(columns, func(i int) value { return l.times(a[i], a[columns+i]) })
			}, m, m, m)
			add("outerProduct", in120, func(l *lowering, a []value) []value {
				return each(columns, func(i int) value { return l.times(a[0], l.Swizzle(a[1], i)) })
			}, m, vectorType(shader.Float, rows), vectorType(shader.Float, columns))
			add("transpose", in120, func(l *lowering, a []value) []value {
				return each(columns, func(i int) value {
					return l.Compose(each(rows, func(k int) shader.Component { return shader.Component{Of: a[k], Index: i} })...)
				})
			}, m, matrixType(rows, columns))
		}
	}
}

func (t functionTable) addSpecial() {
	t.add("ftransform", "4", func(l *language, kind shader.Kind) bool { return !l.es() && kind == shader.Vertex },
		func(l *lowering, _ []value) value { return l.Input(shader.InFixedPosition) })
	derives := func(l *language, kind shader.Kind) bool {
		return kind == shader.Fragment && (!l.es() || l.enabled[standardDerivatives])
	}
	t.add("dFdx", "GG", derives, func(l *lowering, a []value) value { return l.derivative(shader.OpDerivativeX, a[0]) })
	t.add("dFdy", "GG", derives, func(l *lowering, a []value) value {
		if _, known := l.ConstantValue(a[0]); known {
			return l.derivative(shader.OpDerivativeY, a[0])
		}
		return l.times(l.derivative(shader.OpDerivativeY, a[0]), l.Swizzle(l.Input(shader.Facing), 1))
	})
	t.add("fwidth", "GG", derives, func(l *lowering, a []value) value {
		return l.plus(l.Apply(shader.OpAbs, l.derivative(shader.OpDerivativeX, a[0])), l.Apply(shader.OpAbs, l.derivative(shader.OpDerivativeY, a[0])))
	})
	for size := 1; size <= 4; size++ {
		digit := strconv.Itoa(size)
		t.add("noise"+digit, digit+"G", onDesktop, func(l *lowering, a []value) value { return l.noise(a[0], size) })
		for _, f := range t["noise"+digit] {
			f.isNoise = true
		}
	}
}

func (l *lowering) derivative(op shader.Op, v value) value {
	if _, known := l.ConstantValue(v); known {
		return l.Constant(l.Type(v), shader.Vector{})
	}
	return l.Apply(op, v)
}

// noise blends values that are hashed from the corners of a point's lattice cell. The hash is the polynomial
// (26x + 1)x, which permutes the residues of 13 squared, and whose values floats hold exactly.
func (l *lowering) noise(point value, size int) value {
	const period = 169
	wrap := func(x value) value {
		return l.minus(x, l.times(l.Float(period), l.Apply(shader.OpFloor, l.over(l.plus(x, l.Float(0.5)), l.Float(period)))))
	}
	cell := wrap(l.Apply(shader.OpFloor, point))
	share := l.ease(l.Apply(shader.OpFract, point))
	permute := func(x value) value { return wrap(l.times(l.plus(l.times(x, l.Float(26)), l.Float(1)), x)) }
	var blend func(hash value, axis int) value
	blend = func(hash value, axis int) value {
		if axis == int(l.Type(point).Size) {
			return l.minus(l.times(permute(hash), l.Float(2.0/(period-1))), l.Float(1))
		}
		corner := l.plus(hash, l.Swizzle(cell, axis))
		return l.Mix(blend(permute(corner), axis+1), blend(permute(l.plus(corner, l.Float(1))), axis+1), l.Swizzle(share, axis))
	}
	return blend(l.Resize(l.Constant(shader.Vec4, shader.Floats([4]float32{7, 48, 97, 140})), size), 0)
}
