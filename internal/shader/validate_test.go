package shader_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/shader"
)

// A specimen is a valid fragment stage that has every kind of instruction, for tests to spoil.
type specimen struct{ *shader.Stage }

func newSpecimen() specimen {
	b := shader.NewBuilder(shader.Fragment)
	uniforms := b.AddBlock(shader.Block{Size: 2})
	fog := b.AddBlock(shader.Block{Size: 1, State: []shader.State{{Name: shader.StateFogColor}}})
	sum := shader.Address{Ref: b.AddVariable(1, nil)}
	table := b.AddVariable(2, make([]shader.Vector, 2))

	color := b.Input(shader.FrontColor)
	b.Store(sum, b.Apply(shader.OpAdd, color, b.Read(shader.Address{Ref: uniforms, Offset: 1})))
	brightness := b.Apply(shader.OpDot, color, b.Read(shader.Address{Ref: fog}))
	isDark := b.Apply(shader.OpLess, brightness, b.Float(0.5))
	loop := b.Loop(0)
	b.If(b.Apply(shader.OpAnd, isDark, b.Constant(shader.BoolScalar, shader.Vector{1})))
	b.Store(sum, b.Apply(shader.OpSin, color))
	b.Break(loop)
	b.Else()
	b.Store(sum, b.Apply(shader.OpNegate, color))
	b.End()
	b.End()
	entry := b.Load(shader.Vec4, shader.Address{Ref: table, Index: b.Convert(brightness, shader.Int)})
	texel := b.Sample(shader.OpSample, shader.Sampler{Target: shader.Texture2D}, b.Resize(entry, 3))
	b.Output(shader.Color0, b.Apply(shader.OpSelect, isDark, texel, b.Load(shader.Vec4, sum)))
	b.If(isDark)
	b.Discard()
	b.End()
	return specimen{b.Finish()}
}

// index returns that of the first instruction with some operation.
func (s specimen) index(op shader.Op) shader.Value {
	return shader.Value(slices.IndexFunc(s.Code, func(in shader.Instruction) bool { return in.Op == op }))
}

func (s specimen) first(op shader.Op) *shader.Instruction { return &s.Code[s.index(op)] }

// keepOnly reduces the specimen to some instructions after the first.
func (s specimen) keepOnly(kind shader.Kind, code ...shader.Instruction) {
	*s.Stage = shader.Stage{Kind: kind, Samplers: s.Samplers, Code: append(s.Code[:1], code...)}
}

func TestTheValidatorRejectsEachBreachOfARule(t *testing.T) {
	if err := newSpecimen().Validate(); err != nil {
		t.Fatalf("before it is spoiled: %v", err)
	}
	constant := func(t shader.Type) shader.Instruction { return shader.Instruction{Op: shader.OpConstant, Type: t} }
	for _, test := range []struct {
		where, rule string
		spoil       func(s specimen)
	}{
		// The stage and its lists.
		{"stage", "kind must be", func(s specimen) { s.Kind = 2 }},
		{"stage", "instruction 0 must be", func(s specimen) { s.Code[0].Literal[0] = 1 }},
		{"stage", "instruction 0 must be", func(s specimen) { s.Code = nil }},
		{"stage", "Inputs must be", func(s specimen) { s.Inputs |= 1 }},
		{"stage", "Outputs must be", func(s specimen) { s.Outputs = 0 }},
		{"stage", "Discards must say", func(s specimen) { s.Discards = false }},
		{"stage", "may broadcast", func(s specimen) {
			s.keepOnly(shader.Vertex)
			s.Broadcasts = true
		}},
		{"block0", "must not be empty", func(s specimen) { s.Blocks[0].Size = 0 }},
		{"block0", "must not be negative", func(s specimen) { s.Blocks[0].Uniform = -1 }},
		{"block1", "must name each", func(s specimen) { s.Blocks[1].Size = 2 }},
		{"sampler0", "target must be known", func(s specimen) { s.Samplers[0].Target = 9 }},
		{"sampler0", "must not be 3D", func(s specimen) { s.Samplers[0] = shader.Sampler{Target: shader.Texture3D, Shadow: true} }},
		{"sampler0", "unit must exist", func(s specimen) { s.Samplers[0].Unit = 16 }},
		{"var0", "must not be empty", func(s specimen) { s.Variables[0].Length = 0 }},
		{"var0", "Indexed must say", func(s specimen) { s.Variables[0].Indexed = true }},
		{"var1", "a value for each cell", func(s specimen) { s.Variables[1].Length = 3 }},
		{"var1", "must be indexed", func(s specimen) { s.Variables[1].Indexed = false }},

		// Order and dominance.
		{"Add", "an earlier instruction", func(s specimen) { s.first(shader.OpAdd).Args[1] = s.index(shader.OpAdd) }},
		{"Add", "an earlier instruction", func(s specimen) { s.first(shader.OpAdd).Args[1] = -1 }},
		{"Compose", "an earlier instruction", func(s specimen) { s.first(shader.OpCompose).Args[1] = 9999 }},
		{"Dot", "must have a result", func(s specimen) { s.first(shader.OpDot).Args[1] = s.index(shader.OpStore) }},
		{"Negate", "after the end of the branch", func(s specimen) { s.first(shader.OpNegate).Args[0] = s.index(shader.OpSin) }},
		{"Output", "after the end of the branch", func(s specimen) { s.first(shader.OpOutput).Args[0] = s.index(shader.OpNegate) }},

		// Types.
		{"200", "operation must be known", func(s specimen) { s.first(shader.OpAdd).Op = 200 }},
		{"Compose", "one to four", func(s specimen) { s.first(shader.OpCompose).Type.Size = 5 }},
		{"Add", "ArgType must be", func(s specimen) { s.first(shader.OpAdd).ArgType = shader.Vec3 }},
		{"Less", "result must be bool", func(s specimen) { s.first(shader.OpLess).Type = shader.FloatScalar }},
		{"Dot", "result must be float", func(s specimen) { s.first(shader.OpDot).Type = shader.Vec4 }},
		{"Input", "result must be vec4", func(s specimen) { s.first(shader.OpInput).Type = shader.Vec3 }},
		{"Add", "argument 1 must be present", func(s specimen) { s.first(shader.OpAdd).Args[1] = shader.None }},
		{"Sin", "argument 1 must be absent", func(s specimen) { s.first(shader.OpSin).Args[1] = s.index(shader.OpInput) }},
		{"Select", "argument 2 must be vec4, and is float", func(s specimen) { s.first(shader.OpSelect).Args[2] = s.index(shader.OpDot) }},
		{"Sample", "argument 1 must be float", func(s specimen) { s.first(shader.OpSample).Args[1] = s.index(shader.OpInput) }},
		{"SampleGrad", "argument 1 must be present", func(s specimen) { s.first(shader.OpSample).Op = shader.OpSampleGrad }},
		{"Compose", "argument 1 must be float", func(s specimen) { s.first(shader.OpCompose).Args[1] = s.index(shader.OpLess) }},
		{"Store", "argument 1 must be vec3", func(s specimen) { s.first(shader.OpStore).Type = shader.Vec3 }},
		{"Load", "argument 0 must be int", func(s specimen) {
			s.first(shader.OpLoad).Args[0] = s.index(shader.OpDot)
			s.first(shader.OpLoad).ArgType = shader.FloatScalar
		}},
		{"If", "argument 0 must be bool", func(s specimen) {
			s.first(shader.OpIf).Args[0] = s.index(shader.OpDot)
			s.first(shader.OpIf).ArgType = shader.FloatScalar
		}},
		{"Or", "defined for vec4", func(s specimen) { s.first(shader.OpAdd).Op = shader.OpOr }},
		{"Multiply", "defined for bool", func(s specimen) { s.first(shader.OpAnd).Op = shader.OpMultiply }},
		{"Max", "defined for bool", func(s specimen) { s.first(shader.OpAnd).Op = shader.OpMax }},
		{"Convert", "must change the base", func(s specimen) { s.first(shader.OpConvert).Type = shader.FloatScalar }},
		{"Compose", "component 2 must exist", func(s specimen) { s.first(shader.OpCompose).Literal[2] = 4 }},
		{"Compose", "unused part", func(s specimen) { s.first(shader.OpCompose).Literal[3] = 1 }},
		{"Constant", "0 or 1", func(s specimen) { s.Code[s.first(shader.OpAnd).Args[1]].Literal[0] = 2 }},

		// Slots, blocks, samplers and variables.
		{"Input", "an input of a fragment stage", func(s specimen) { s.first(shader.OpInput).Ref = shader.BackColor }},
		{"Output", "an output of a fragment stage", func(s specimen) { s.first(shader.OpOutput).Ref = shader.Position }},
		{"Sample", "sampler must exist", func(s specimen) { s.Samplers = nil }},
		{"Read", "block must exist", func(s specimen) { s.first(shader.OpRead).Ref = 2 }},
		{"Read", "inside the block", func(s specimen) { s.Blocks[0].Size = 1 }},
		{"Store", "variable must exist", func(s specimen) { s.first(shader.OpStore).Ref = -1 }},
		{"Store", "inside the variable", func(s specimen) { s.first(shader.OpStore).Offset = 1 }},
		{"Store", "must not be written", func(s specimen) { s.first(shader.OpStore).Ref = 1 }},
		{"Load", "keep its type, which is vec4", func(s specimen) { s.Code[s.first(shader.OpSelect).Args[2]].Type = shader.Vec3 }},

		// What a vertex stage lacks.
		{"Discard", "only a fragment stage", func(s specimen) { s.keepOnly(shader.Vertex, shader.Instruction{Op: shader.OpDiscard}) }},
		{"DerivativeX", "only a fragment stage", func(s specimen) {
			derivative := shader.Instruction{Op: shader.OpDerivativeX, Type: shader.Vec3, ArgType: shader.Vec3, Args: [4]shader.Value{1}}
			s.keepOnly(shader.Vertex, constant(shader.Vec3), derivative)
		}},
		{"Sample", "only a fragment stage", func(s specimen) {
			biased := shader.Instruction{Op: shader.OpSample, Type: shader.Vec4, ArgType: shader.Vec3, Args: [4]shader.Value{1, 2}}
			s.keepOnly(shader.Vertex, constant(shader.Vec3), constant(shader.FloatScalar), biased)
		}},

		// Control flow.
		{"If", "must have an End", func(s specimen) { s.Code = s.Code[:len(s.Code)-1] }},
		{"End", "inside a construct", func(s specimen) { s.Code = append(s.Code, shader.Instruction{Op: shader.OpEnd}) }},
		{"Else", "first branch of an If", func(s specimen) { s.first(shader.OpEnd).Op = shader.OpElse }},
		{"End", "innermost open construct", func(s specimen) { s.first(shader.OpEnd).Ref = int32(s.index(shader.OpLoop)) }},
		{"Else", "the one that ends it", func(s specimen) { s.first(shader.OpIf).Ref++ }},
		{"End", "the one that ends it", func(s specimen) { s.first(shader.OpLoop).Ref++ }},
		{"Break", "enclosing Region or Loop", func(s specimen) { s.first(shader.OpBreak).Ref = int32(s.index(shader.OpIf)) }},
		{"Break", "enclosing Region or Loop", func(s specimen) { *s.first(shader.OpDiscard) = *s.first(shader.OpBreak) }},
		{"Break", "last instruction of its branch", func(s specimen) { s.Code[s.index(shader.OpBreak)-1] = *s.first(shader.OpBreak) }},
		{"Loop", "must not be negative", func(s specimen) { s.first(shader.OpLoop).Offset = -1 }},
	} {
		t.Run(test.where+" "+test.rule, func(t *testing.T) {
			s := newSpecimen()
			test.spoil(s)
			err := s.Validate()
			if err == nil {
				t.Fatalf("the validator accepts\n%s", s.Dump())
			}
			where, rule, _ := strings.Cut(err.Error(), ": ")
			if !strings.Contains(where, test.where) || !strings.Contains(rule, test.rule) {
				t.Errorf("the error is %q", err)
			}
		})
	}
}

func TestAViolationQuotesItsInstruction(t *testing.T) {
	s := newSpecimen()
	s.first(shader.OpAdd).Type = shader.Vec3
	expectEqual(t, s.Validate().Error(), "instruction 3 (vec3 = Add %1, %2): argument 0 must be vec3, and is vec4")
}
