package shader

import "math"

// Evaluate returns the result of a pure instruction, given the values of its four arguments. Constant folding and the
// interpreter both call it, so they agree.
func (in *Instruction) Evaluate(a, b, c, d *Vector) (result Vector) {
	switch size := int(in.Type.Size); {
	case in.Op == OpCompose:
		indices := &in.Literal
		return Vector{a[indices[0]], b[indices[1]], c[indices[2]], d[indices[3]]}
	case in.Op == OpDot:
		var sum float32
		for i := range in.ArgType.Size {
			// The conversion forbids a fused multiply-add, so that all processors round alike.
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
			result[i] = Convert(a[i], in.ArgType.Base, in.Type.Base)
		}
	case in.ArgType.Base == Float:
		for i := range size {
			result[i] = evaluateFloats(in.Op, math.Float32frombits(a[i]), math.Float32frombits(b[i]))
		}
	default:
		for i := range size {
			result[i] = evaluateInts(in.Op, int32(a[i]), int32(b[i]))
		}
	}
	return result
}

// Convert converts one component to another base type, as a GLSL constructor does. A float that is out of the range
// of ints saturates, and a NaN becomes 0.
func Convert(bits uint32, from, to Base) uint32 {
	switch f := math.Float32frombits(bits); {
	case from == to:
		return bits
	case to == Float:
		return math.Float32bits(float32(int32(bits)))
	case from != Float && to == Int:
		return bits
	case from != Float:
		return boolBits(bits != 0)
	case to == Bool:
		return boolBits(f != 0)
	case math.IsNaN(float64(f)):
		return 0
	default:
		return uint32(int32(min(max(float64(f), math.MinInt32), math.MaxInt32)))
	}
}

func boolBits(b bool) uint32 {
	if b {
		return 1
	}
	return 0
}

// evaluateNumbers computes the operations that floats and ints have in common.
func evaluateNumbers[T int32 | float32](op Op, a, b T, bits func(T) uint32) uint32 {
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
		return boolBits(a < b)
	case OpLessEqual:
		return boolBits(a <= b)
	case OpEqual:
		return boolBits(a == b)
	}
	return boolBits(a != b)
}

// evaluateInts computes an operation on ints or bools.
func evaluateInts(op Op, a, b int32) uint32 {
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
	return evaluateNumbers(op, a, b, func(i int32) uint32 { return uint32(i) })
}

func evaluateFloats(op Op, a, b float32) uint32 {
	switch {
	case binaryFunctions[op] != nil:
		return math.Float32bits(float32(binaryFunctions[op](float64(a), float64(b))))
	case unaryFunctions[op] != nil:
		return math.Float32bits(float32(unaryFunctions[op](float64(a))))
	}
	return evaluateNumbers(op, a, b, math.Float32bits)
}

var binaryFunctions = [OpAtan2 + 1]func(a, b float64) float64{
	OpMin:   minNumber,
	OpMax:   func(a, b float64) float64 { return -minNumber(-a, -b) },
	OpPow:   math.Pow,
	OpAtan2: math.Atan2,
}

var unaryFunctions = [OpAtan2 + 1]func(float64) float64{
	OpAbs:         math.Abs,
	OpSign:        func(a float64) float64 { return float64(boolBits(a > 0)) - float64(boolBits(a < 0)) },
	OpFloor:       math.Floor,
	OpCeil:        math.Ceil,
	OpFract:       func(a float64) float64 { return a - math.Floor(a) },
	OpSqrt:        math.Sqrt,
	OpInverseSqrt: func(a float64) float64 { return 1 / math.Sqrt(a) },
	OpExp:         math.Exp,
	OpLog:         math.Log,
	OpExp2:        math.Exp2,
	OpLog2:        math.Log2,
	OpSin:         math.Sin,
	OpCos:         math.Cos,
	OpTan:         math.Tan,
	OpAsin:        math.Asin,
	OpAcos:        math.Acos,
	OpAtan:        math.Atan,
}

// minNumber returns the lesser argument. If one is a NaN it returns the other, as devices do.
func minNumber(a, b float64) float64 {
	if b < a || math.IsNaN(a) {
		return b
	}
	return a
}
