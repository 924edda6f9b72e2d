package shader

import "math"

// Evaluate returns the result of a pure instruction. Constant folding and the interpreter share it, so they agree.
func (in *Instruction) Evaluate(a, b, c, d *Vector) (result Vector) {
	switch size := int(in.Type.Size); {
	case in.Op == OpGather:
		picks := &in.Vector
		return Vector{a[picks[0]], b[picks[1]], c[picks[2]], d[picks[3]]}
	case in.Op == OpDot:
		var sum float32
		for i := range in.From.Size {
			sum += float32(math.Float32frombits(a[i]) * math.Float32frombits(b[i]))
		}
		result[0] = math.Float32bits(sum)
	case in.Op == OpSelect:
		for i := range size {
			result[i] = c[i]
			if a[i] != 0 {
				result[i] = b[i]
			}
		}
	case in.Op == OpConvert:
		for i := range size {
			result[i] = Convert(a[i], in.From.Base, in.Type.Base)
		}
	case in.From.Base == Float:
		for i := range size {
			result[i] = onFloats(in.Op, math.Float32frombits(a[i]), math.Float32frombits(b[i]))
		}
	default:
		for i := range size {
			result[i] = onInts(in.Op, int32(a[i]), int32(b[i]))
		}
	}
	return result
}

// Convert changes the base of one component, as a GLSL constructor does.
func Convert(bits uint32, from, to Base) uint32 {
	switch f := math.Float32frombits(bits); {
	case from == to:
		return bits
	case to == Float:
		return math.Float32bits(float32(int32(bits)))
	case from != Float && to == Int:
		return bits
	case from != Float:
		return truth(bits != 0)
	case to == Bool:
		return truth(f != 0)
	case math.IsNaN(float64(f)):
		return 0
	default:
		return uint32(int32(min(max(float64(f), math.MinInt32), math.MaxInt32)))
	}
}

func truth(b bool) uint32 {
	if b {
		return 1
	}
	return 0
}

// common does what floats and ints do alike.
func common[T int32 | float32](op Op, a, b T, bits func(T) uint32) uint32 {
	switch op {
	case OpAdd:
		return bits(a + b)
	case OpSubtract:
		return bits(a - b)
	case OpMultiply:
		return bits(a * b)
	case OpDivide:
		return bits(a / b)
	case OpNegate:
		return bits(-a)
	case OpLess:
		return truth(a < b)
	case OpLessEqual:
		return truth(a <= b)
	case OpEqual:
		return truth(a == b)
	}
	return truth(a != b)
}

func onInts(op Op, a, b int32) uint32 {
	switch {
	case op == OpAnd:
		return uint32(a & b)
	case op == OpOr:
		return uint32(a | b)
	case op == OpNot:
		return uint32(a ^ 1)
	case op == OpDivide && b == 0:
		return 0
	}
	return common(op, a, b, func(i int32) uint32 { return uint32(i) })
}

func onFloats(op Op, a, b float32) uint32 {
	switch {
	case op <= OpNotEqual:
		return common(op, a, b, math.Float32bits)
	case functionsOfTwo[op] != nil:
		return math.Float32bits(float32(functionsOfTwo[op](float64(a), float64(b))))
	}
	return math.Float32bits(float32(functionsOfOne[op](float64(a))))
}

var functionsOfTwo = [OpAtan2 + 1]func(a, b float64) float64{
	OpMin: least, OpMax: func(a, b float64) float64 { return -least(-a, -b) }, OpPow: math.Pow, OpAtan2: math.Atan2,
}

var functionsOfOne = [OpAtan2 + 1]func(float64) float64{
	OpAbs: math.Abs, OpFloor: math.Floor, OpCeil: math.Ceil, OpSqrt: math.Sqrt,
	OpExp: math.Exp, OpLog: math.Log, OpExp2: math.Exp2, OpLog2: math.Log2,
	OpSin: math.Sin, OpCos: math.Cos, OpTan: math.Tan, OpAsin: math.Asin, OpAcos: math.Acos, OpAtan: math.Atan,
	OpSign:        func(a float64) float64 { return float64(truth(a > 0)) - float64(truth(a < 0)) },
	OpFract:       func(a float64) float64 { return a - math.Floor(a) },
	OpInverseSqrt: func(a float64) float64 { return 1 / math.Sqrt(a) },
}

// least prefers a number to a NaN, as devices do.
func least(a, b float64) float64 {
	if b < a || math.IsNaN(a) {
		return b
	}
	return a
}
