package shader

import (
	"errors"
	"fmt"

	"github.com/glvk/glvk/internal/core/contract/limit"
)

// Validate checks a finished stage against the rules of the intermediate representation, on which the back ends rely.
// It returns the first violation, which names the rule, and the instruction or list entry that breaks it.
//
// A violation is a bug in a front end, never in a user's program. So tests call Validate, and linking does not.
func (s *Stage) Validate() error {
	if s.Kind > Fragment {
		return errors.New("stage: the kind must be vertex or fragment")
	}
	if err := s.validateLists(); err != nil {
		return err
	}
	if err := s.validateCode(); err != nil {
		return err
	}
	return s.validateSummary()
}

func (s *Stage) validateLists() error {
	for i, block := range s.Blocks {
		if err := checkBlock(block); err != nil {
			return fmt.Errorf("block%d: %w", i, err)
		}
	}
	for i, sampler := range s.Samplers {
		if err := checkSampler(sampler); err != nil {
			return fmt.Errorf("sampler%d: %w", i, err)
		}
	}
	for i, v := range s.Variables {
		if err := checkVariable(v); err != nil {
			return fmt.Errorf("var%d: %w", i, err)
		}
	}
	return nil
}

func checkBlock(block Block) error {
	switch {
	case block.Size < 1:
		return errors.New("a block must not be empty")
	case block.State == nil && block.Uniform < 0:
		return errors.New("a block's uniform slot must not be negative")
	case block.State != nil && len(block.State) != block.Size:
		return errors.New("a block of state must name each of its vec4s")
	}
	return nil
}

func checkSampler(sampler Sampler) error {
	switch {
	case sampler.Target > TextureRectangle:
		return errors.New("the target must be known")
	case sampler.Shadow && (sampler.Target == Texture3D || sampler.Target == TextureCube):
		return errors.New("a shadow sampler must not be 3D or a cube")
	case sampler.Unit < 0 || sampler.Unit >= limit.TextureImageUnits:
		return errors.New("the texture unit must exist")
	}
	return nil
}

func checkVariable(v Variable) error {
	switch {
	case v.Length < 1:
		return errors.New("a variable must not be empty")
	case v.Initial == nil:
	case len(v.Initial) != v.Length:
		return errors.New("a constant table must have a value for each cell")
	case !v.Indexed: // package emit gives initial values only to arrays
		return errors.New("a constant table must be indexed")
	}
	return nil
}

// validateSummary checks the fields that summarize the code. The code is already known to be valid.
func (s *Stage) validateSummary() error {
	actual := Stage{Code: s.Code, Variables: make([]Variable, len(s.Variables))}
	actual.recordUsage()
	switch {
	case s.Inputs != actual.Inputs:
		return errors.New("stage: Inputs must be the slots that the code reads")
	case s.Outputs != actual.Outputs:
		return errors.New("stage: Outputs must be the slots that the code writes")
	case s.Discards != actual.Discards:
		return errors.New("stage: Discards must say whether the code has a Discard")
	case s.Broadcasts && s.Kind != Fragment:
		return errors.New("stage: only a fragment stage may broadcast")
	}
	for i, v := range s.Variables {
		if v.Indexed != actual.Variables[i].Indexed {
			return fmt.Errorf("var%d: Indexed must say whether an access has a dynamic index", i)
		}
	}
	return nil
}

// A validator checks the instructions of a stage in order.
type validator struct {
	*Stage
	index int // of the current instruction
	// branches holds the If, Else, Region or Loop that begins each open branch, outermost first.
	branches []branch
	// outOfScope marks the instructions of the branches that have ended.
	outOfScope []bool
	afterJump  bool
	cellTypes  map[cell]Type
}

// A cell identifies one cell of one variable.
type cell struct{ variable, offset int32 }

func (s *Stage) validateCode() error {
	if len(s.Code) == 0 || s.Code[None] != (Instruction{Op: OpConstant, Type: IntScalar}) {
		return errors.New("stage: instruction 0 must be the int constant 0")
	}
	v := &validator{
		Stage:      s,
		outOfScope: make([]bool, len(s.Code)),
		cellTypes:  map[cell]Type{},
	}
	// Each check may rely on those before it.
	checks := []func(*Instruction) error{v.checkOperands, v.checkTypes, v.checkReference, v.checkKind, v.checkFlow}
	for i := range s.Code {
		v.index = i
		for _, check := range checks {
			if err := check(&s.Code[i]); err != nil {
				return s.instructionError(i, err)
			}
		}
	}
	if len(v.branches) > 0 {
		return s.instructionError(v.branches[0].construct, errors.New("a construct must have an End"))
	}
	return nil
}

func (s *Stage) instructionError(index int, rule error) error {
	return fmt.Errorf("instruction %d (%s): %w", index, s.formatInstruction(&s.Code[index]), rule)
}

// checkOperands checks that each argument is a value whose instruction dominates this one.
func (v *validator) checkOperands(in *Instruction) error {
	for _, arg := range in.Args {
		switch {
		case arg == None:
		case arg < 0 || int(arg) >= v.index:
			return errors.New("an argument must be an earlier instruction")
		case !v.Code[arg].Op.HasResult():
			return errors.New("an argument must have a result")
		case v.outOfScope[arg] && v.Code[arg].Op != OpConstant:
			return errors.New("a value must not be used after the end of the branch that computes it")
		}
	}
	return nil
}

// checkReference checks the slot, block, sampler or variable that an instruction refers to.
func (v *validator) checkReference(in *Instruction) error {
	switch {
	case in.Op == OpInput:
		if _, exists := slotName(inputRanges[v.Kind], int(in.Ref)); !exists {
			return fmt.Errorf("the slot must be an input of a %v stage", v.Kind)
		}
	case in.Op == OpOutput:
		if _, exists := slotName(outputRanges[v.Kind], int(in.Ref)); !exists {
			return fmt.Errorf("the slot must be an output of a %v stage", v.Kind)
		}
	case in.Op.usesSampler():
		if !isBelow(in.Ref, len(v.Samplers)) {
			return errors.New("the sampler must exist")
		}
	case in.Op.usesBlock():
		if !isBelow(in.Ref, len(v.Blocks)) {
			return errors.New("the block must exist")
		}
		if !isBelow(in.Offset, v.Blocks[in.Ref].Size) {
			return errors.New("the offset must lie inside the block")
		}
	case in.Op.usesVariable():
		return v.checkCell(in)
	}
	return nil
}

func isBelow(number int32, count int) bool { return number >= 0 && int(number) < count }

func (v *validator) checkCell(in *Instruction) error {
	accessed := cell{variable: in.Ref, offset: in.Offset}
	earlierType, wasAccessed := v.cellTypes[accessed]
	switch {
	case !isBelow(in.Ref, len(v.Variables)):
		return errors.New("the variable must exist")
	case !isBelow(in.Offset, v.Variables[in.Ref].Length):
		return errors.New("the offset must lie inside the variable")
	case in.Op == OpStore && v.Variables[in.Ref].Initial != nil:
		return errors.New("a constant table must not be written")
	case wasAccessed && earlierType != in.Type:
		return fmt.Errorf("a cell must keep its type, which is %v", earlierType)
	}
	v.cellTypes[accessed] = in.Type
	return nil
}

// checkKind keeps out of a vertex stage what needs a fragment and its neighbours.
func (v *validator) checkKind(in *Instruction) error {
	isDerivative := in.Op == OpDerivativeX || in.Op == OpDerivativeY
	hasBias := in.Op == OpSample && in.Args[1] != None
	needsFragment := isDerivative || hasBias || in.Op == OpDiscard
	if needsFragment && v.Kind != Fragment {
		return errors.New("only a fragment stage may discard, take a derivative or sample with a bias")
	}
	return nil
}
