package shader

import (
	"errors"
	"fmt"
	"slices"
)

// A signature holds the types that an instruction must have. The zero Type stands for no argument, or no result.
type signature struct {
	result Type
	args   [4]Type
	// bases lists the base types that the first argument may have. If it is nil, any will do.
	bases []Base
}

var (
	onlyFloats = []Base{Float}
	onlyBools  = []Base{Bool}
	numbers    = []Base{Float, Int}
)

func (t Type) isValid() bool { return t.Base <= Bool && t.Size >= 1 && t.Size <= 4 }

// typeOf returns the type of an argument, or the zero Type if it is absent.
func (v *validator) typeOf(arg Value) Type {
	if arg == None {
		return Type{}
	}
	return v.Code[arg].Type
}

// signatureOf returns the signature of an instruction's operation, or false if it is not a known one. Where the
// operation is generic, the instruction's own Type or ArgType says which instance is meant.
func (v *validator) signatureOf(in *Instruction) (signature, bool) {
	t := in.Type
	a := in.ArgType
	// optional returns the type that an argument must have if it is present.
	optional := func(i int, wanted Type) Type {
		if in.Args[i] == None {
			return Type{}
		}
		return wanted
	}
	switch in.Op {
	case OpConstant:
		return signature{result: t}, true
	case OpCompose:
		s := signature{result: t}
		for i := range t.Size {
			s.args[i] = Type{t.Base, max(v.typeOf(in.Args[i]).Size, 1)}
		}
		return s, true
	case OpConvert:
		return signature{result: t, args: [4]Type{{a.Base, t.Size}}}, true
	case OpSelect:
		return signature{result: t, args: [4]Type{{Bool, t.Size}, t, t}}, true
	case OpDot:
		vector := Type{Float, max(a.Size, 2)}
		return signature{result: FloatScalar, args: [4]Type{vector, vector}}, true
	case OpAdd, OpSubtract, OpMultiply, OpDivide:
		return signature{result: t, args: [4]Type{t, t}, bases: numbers}, true
	case OpNegate:
		return signature{result: t, args: [4]Type{t}, bases: numbers}, true
	case OpLess, OpLessEqual:
		operand := Type{a.Base, t.Size}
		return signature{result: Type{Bool, t.Size}, args: [4]Type{operand, operand}, bases: numbers}, true
	case OpEqual, OpNotEqual:
		operand := Type{a.Base, t.Size}
		return signature{result: Type{Bool, t.Size}, args: [4]Type{operand, operand}}, true
	case OpAnd, OpOr:
		return signature{result: t, args: [4]Type{t, t}, bases: onlyBools}, true
	case OpNot:
		return signature{result: t, args: [4]Type{t}, bases: onlyBools}, true
	case OpMin, OpMax, OpPow, OpAtan2:
		return signature{result: t, args: [4]Type{t, t}, bases: onlyFloats}, true
	case OpAbs, OpSign, OpFloor, OpCeil, OpFract, OpSqrt, OpInverseSqrt, OpExp, OpLog, OpExp2, OpLog2,
		OpSin, OpCos, OpTan, OpAsin, OpAcos, OpAtan, OpDerivativeX, OpDerivativeY:
		return signature{result: t, args: [4]Type{t}, bases: onlyFloats}, true
	case OpInput:
		return signature{result: Vec4}, true
	case OpRead:
		return signature{result: Vec4, args: [4]Type{optional(0, IntScalar)}}, true
	case OpSample:
		return signature{result: Vec4, args: [4]Type{Vec3, optional(1, FloatScalar)}}, true
	case OpSampleLod:
		return signature{result: Vec4, args: [4]Type{Vec3, FloatScalar}}, true
	case OpSampleGrad:
		return signature{result: Vec4, args: [4]Type{Vec3, Vec3, Vec3}}, true
	case OpLoad:
		return signature{result: t, args: [4]Type{optional(0, IntScalar)}}, true
	case OpStore:
		return signature{result: t, args: [4]Type{optional(0, IntScalar), t}}, true
	case OpOutput:
		return signature{args: [4]Type{Vec4}}, true
	case OpIf:
		return signature{args: [4]Type{BoolScalar}}, true
	case OpDiscard, OpElse, OpRegion, OpLoop, OpBreak, OpEnd:
		return signature{}, true
	}
	return signature{}, false
}

// checkTypes checks an instruction against the signature of its operation.
func (v *validator) checkTypes(in *Instruction) error {
	hasType := in.Op.HasResult() || in.Op == OpStore
	if hasType && !in.Type.isValid() {
		return errors.New("the type must be one to four floats, ints or bools")
	}
	if in.ArgType != v.typeOf(in.Args[0]) {
		return errors.New("ArgType must be the type of the first argument")
	}
	wanted, isKnown := v.signatureOf(in)
	if !isKnown {
		return errors.New("the operation must be known")
	}
	if hasType && in.Type != wanted.result {
		return fmt.Errorf("the result must be %v", wanted.result)
	}
	for i, arg := range in.Args {
		switch found := v.typeOf(arg); {
		case found == wanted.args[i]:
		case wanted.args[i] == Type{}:
			return fmt.Errorf("argument %d must be absent", i)
		case arg == None:
			return fmt.Errorf("argument %d must be present", i)
		default:
			return fmt.Errorf("argument %d must be %v, and is %v", i, wanted.args[i], found)
		}
	}
	if wanted.bases != nil && !slices.Contains(wanted.bases, in.ArgType.Base) {
		return fmt.Errorf("the operation must be defined for %v", in.ArgType)
	}
	if in.Op == OpConvert && in.ArgType == in.Type {
		return errors.New("a conversion must change the base type")
	}
	return v.checkLiteral(in)
}

func (v *validator) checkLiteral(in *Instruction) error {
	for i, number := range in.Literal {
		isUsed := i < int(in.Type.Size) && (in.Op == OpConstant || in.Op == OpCompose)
		switch {
		case !isUsed && number != 0:
			return errors.New("the unused part of Literal must be zero")
		case !isUsed:
		case in.Op == OpConstant && in.Type.Base == Bool && number > 1:
			return errors.New("a bool must be 0 or 1")
		case in.Op == OpCompose && number >= uint32(v.typeOf(in.Args[i]).Size):
			return fmt.Errorf("component %d must exist in its argument", i)
		}
	}
	return nil
}
