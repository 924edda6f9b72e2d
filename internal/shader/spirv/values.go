package spirv

import "slices"

// A value is what is known of an id before the shader runs. A vector is known if all its components
// are one number, and true is 1.
type value struct {
	number uint32
	known  bool
}

var (
	unknown = value{}
	no, yes = value{0, true}, value{1, true}
)

func truth(b bool) value {
	if b {
		return yes
	}
	return no
}

// values holds a value for each id.
type values []value

// constants returns the values of the global ids, given those of the specialization constants.
func (m *Module) constants(specialization []uint32) values {
	v := values(zeroed((*[]value)(&m.known), m.ids()))
	for id, specID := range m.decorations(decorationSpecID) {
		v[id] = value{specialization[specID], true}
	}
	for _, i := range m.globals {
		switch i.op() {
		case opConstantTrue, opConstantFalse:
			v[i[2]] = truth(i.op() == opConstantTrue)
		case opConstant:
			v[i[2]] = value{i[3], true}
		case opConstantComposite, opSpecConstantComposite:
			v[i[2]] = v.common(i[3:])
		case opSpecConstantOp:
			v[i[2]] = v.evaluate(i[3], i[4:])
		}
	}
	return v
}

// common returns the value that some ids all have.
func (v values) common(ids []uint32) value {
	if slices.ContainsFunc(ids, func(id uint32) bool { return v[id] != v[ids[0]] }) {
		return unknown
	}
	return v[ids[0]]
}

// evaluate knows the operations by which the shaders take their constants apart.
func (v values) evaluate(op uint32, operands []uint32) value {
	switch op {
	case opCompositeConstruct, opCopyObject:
		return v.common(operands)
	case opLogicalNot:
		return value{v[operands[0]].number ^ 1, true}.onlyIf(v[operands[0]].known)
	case opSelect:
		return v[operands[2-v[operands[0]].number]].onlyIf(v[operands[0]].known)
	case opLogicalAnd, opLogicalOr:
		if decisive := truth(op == opLogicalOr); v[operands[0]] == decisive || v[operands[1]] == decisive {
			return decisive
		}
		return v.common(operands)
	case opIAdd, opISub, opIMul, opIEqual, opINotEqual, opULessThan, opULessThanEqual, opShiftRightLogical, opShiftLeftLogical, opBitwiseAnd:
		a, b := v[operands[0]], v[operands[1]]
		return value{integerOperation(op, a.number, b.number), true}.onlyIf(a.known && b.known)
	}
	return unknown
}

func (v value) onlyIf(known bool) value {
	if !known {
		return unknown
	}
	return v
}

func integerOperation(op, a, b uint32) uint32 {
	switch op {
	case opIAdd:
		return a + b
	case opISub:
		return a - b
	case opIMul:
		return a * b
	case opShiftRightLogical:
		return a >> b
	case opShiftLeftLogical:
		return a << b
	case opBitwiseAnd:
		return a & b
	}
	return truth(a == b && (op == opIEqual || op == opULessThanEqual) || a != b && op == opINotEqual ||
		a < b && (op == opULessThan || op == opULessThanEqual)).number
}
