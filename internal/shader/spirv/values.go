package spirv

import "slices"

// A value is what constant propagation knows about an id. A vector is known only if all its components are the
// same number. A bool is 0 or 1.
type value struct {
	number uint32
	known  bool
}

var unknown = value{}

func knownNumber(number uint32) value { return value{number: number, known: true} }

func knownBool(b bool) value {
	if b {
		return knownNumber(1)
	}
	return knownNumber(0)
}

// values holds a value for each id.
type values []value

// globalValues returns the values of the module's constants, given those of its specialization constants.
func (m *Module) globalValues(specialization []uint32) values {
	v := values(zeroed(&m.scratch.values, m.idBound()))
	for id, specID := range m.decorations(DecorationSpecID) {
		v[id] = knownNumber(specialization[specID])
	}
	for _, i := range m.globals {
		switch i.Op() {
		case OpConstantTrue, OpConstantFalse:
			v[i.result()] = knownBool(i.Op() == OpConstantTrue)
		case OpConstant:
			v[i.result()] = knownNumber(i.operands()[0])
		case OpConstantComposite, OpSpecConstantComposite:
			v[i.result()] = v.common(i.operands())
		case OpSpecConstantOp:
			operands := i.operands()
			v[i.result()] = v.evaluate(Op(operands[0]), operands[1:])
		}
	}
	return v
}

// common returns the value of some ids if it is the same for all, or else unknown.
func (v values) common(ids []uint32) value {
	first := v[ids[0]]
	if slices.ContainsFunc(ids, func(id uint32) bool { return v[id] != first }) {
		return unknown
	}
	return first
}

// choose takes the ids of a condition and of two alternatives. It returns the one that is chosen, if that is known.
func (v values) choose(ids []uint32) (chosen uint32, known bool) {
	condition := v[ids[0]]
	if condition.number != 0 {
		return ids[1], condition.known
	}
	return ids[2], condition.known
}

// evaluate folds the operations with which glvk's shaders unpack their specialization constants. The result of any
// other is unknown.
func (v values) evaluate(op Op, operands []uint32) value {
	switch op {
	case OpCompositeConstruct, OpCopyObject:
		return v.common(operands)
	case OpLogicalNot:
		if operand := v[operands[0]]; operand.known {
			return knownBool(operand.number == 0)
		}
	case OpSelect:
		if chosen, known := v.choose(operands); known {
			return v[chosen]
		}
	case OpLogicalAnd, OpLogicalOr:
		decisive := knownBool(op == OpLogicalOr) // one such operand decides the result
		if v[operands[0]] == decisive || v[operands[1]] == decisive {
			return decisive
		}
		return v.common(operands)
	case OpIAdd, OpISub, OpIMul, OpShiftRightLogical, OpShiftLeftLogical, OpBitwiseAnd,
		OpIEqual, OpINotEqual, OpULessThan, OpULessThanEqual:
		a := v[operands[0]]
		b := v[operands[1]]
		if a.known && b.known {
			return evaluateIntegers(op, a.number, b.number)
		}
	}
	return unknown
}

func evaluateIntegers(op Op, a, b uint32) value {
	switch op {
	case OpIAdd:
		return knownNumber(a + b)
	case OpISub:
		return knownNumber(a - b)
	case OpIMul:
		return knownNumber(a * b)
	case OpShiftRightLogical:
		return knownNumber(a >> b)
	case OpShiftLeftLogical:
		return knownNumber(a << b)
	case OpBitwiseAnd:
		return knownNumber(a & b)
	case OpIEqual:
		return knownBool(a == b)
	case OpINotEqual:
		return knownBool(a != b)
	case OpULessThan:
		return knownBool(a < b)
	case OpULessThanEqual:
		return knownBool(a <= b)
	}
	return unknown
}
