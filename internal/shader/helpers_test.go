package shader_test

import (
	"bytes"
	"fmt"
	"math"
	"os/exec"
	"strings"
	"sync"
	"testing"

	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/emit"
	"github.com/glvk/glvk/internal/shader/glsl"
	"github.com/glvk/glvk/internal/shader/interp"
)

type vec4 = [4]float32

const uniformSlots = 4096

// build compiles and links texts. One that mentions gl_Position, or begins with "// vertex", is a vertex shader.
func build(o glsl.LinkOptions, sources ...string) (p *glsl.Program, log string) {
	var shaders []*glsl.Shader
	for _, source := range sources {
		kind := shader.Fragment
		if strings.Contains(source, "gl_Position") || strings.HasPrefix(source, "// vertex") {
			kind = shader.Vertex
		}
		s, compileLog := glsl.Compile(kind, source, glsl.Options{ES: o.ES})
		log += compileLog
		if s == nil {
			return nil, log
		}
		shaders = append(shaders, s)
	}
	o.UniformSlots = uniformSlots
	p, linkLog := glsl.Link(shaders, o)
	return p, log + linkLog
}

// link returns a program whose SPIR-V is valid.
func link(t *testing.T, sources ...string) *glsl.Program {
	t.Helper()
	p, log := build(glsl.LinkOptions{}, sources...)
	if p == nil {
		t.Fatalf("%s\n%s", log, strings.Join(sources, "\n"))
	}
	validate(t, p.Vertex)
	validate(t, p.Fragment)
	return p
}

// machine returns an interpreter that has a program's uniform values.
func machine(stage *shader.Stage, values []vec4) *interp.Machine {
	m := interp.New(stage)
	for i, block := range stage.Blocks {
		if block.State == nil {
			copy(m.Blocks[i], values[block.Uniform:])
		}
	}
	return m
}

func expectNear(t *testing.T, got, want vec4) {
	t.Helper()
	for i := range got {
		if !(math.Abs(float64(got[i]-want[i])) <= 1e-4) {
			t.Fatalf("got %v, want %v", got, want)
		}
	}
}

// wrappers holds, for each stage, the smallest wrapper that has every slot.
var wrappers = sync.OnceValues(func() (wrappers [2][]uint32, err error) {
	for kind, model := range []string{"Vertex", "Fragment"} {
		var names, decorations, variables, stores, loads, mode string
		for slot := range shader.BackSecondary + 1 {
			names += fmt.Sprintf(" %%in%d %%out%[1]d", slot)
			decorations += fmt.Sprintf("OpDecorate %%in%d Location %d\nOpDecorate %%out%[1]d Location %[3]d\n", slot, gpu.GivenToProgram+slot, gpu.ResultOfProgram+slot)
			variables += fmt.Sprintf("%%in%d = OpVariable %%output Output\n%%out%[1]d = OpVariable %%input Input\n", slot)
			stores += fmt.Sprintf("OpStore %%in%d %%zero\n", slot)
			loads += fmt.Sprintf("%%result%d = OpLoad %%vec4 %%out%[1]d\n", slot)
		}
		if model == "Fragment" {
			mode = "OpExecutionMode %main OriginUpperLeft\n"
		}
		assembler := exec.Command("spirv-as", "--target-env", "vulkan1.1", "-o", "-", "-")
		assembler.Stdin = strings.NewReader("OpCapability Shader\nOpMemoryModel Logical GLSL450\nOpEntryPoint " + model +
			` %main "main"` + names + "\n" + mode + decorations + `
			%void = OpTypeVoid %signature = OpTypeFunction %void %float = OpTypeFloat 32 %vec4 = OpTypeVector %float 4
			%input = OpTypePointer Input %vec4 %output = OpTypePointer Output %vec4 %zero = OpConstantNull %vec4
			` + variables + "%main = OpFunction %void None %signature %entry = OpLabel\n" + stores + loads + "OpReturn OpFunctionEnd")
		code, err := assembler.Output()
		if err != nil {
			return wrappers, fmt.Errorf("spirv-as: %w", err)
		}
		wrappers[kind] = make([]uint32, len(code)/4)
		copy(raw.Bytes(wrappers[kind]), code)
	}
	return wrappers, nil
})

// validate gives a stage's SPIR-V to spirv-val. Its blocks and samplers take each kind of layout in turn.
func validate(t *testing.T, stage *shader.Stage) {
	t.Helper()
	if stage == nil {
		return
	}
	wrappers, err := wrappers()
	if err != nil {
		t.Fatal(err)
	}
	layout := &emit.Layout{Records: emit.Descriptor{Binding: 1}, UniformSlots: uniformSlots}
	for i := range stage.Blocks {
		layout.Blocks = append(layout.Blocks, emit.BlockLayout{InRecord: i%2 == 1})
	}
	for i := range uint32(len(stage.Samplers)) {
		layout.Samplers = append(layout.Samplers, emit.SamplerLayout{Descriptor: emit.Descriptor{Set: 1, Binding: i},
			Sampling: (i+1)%5<<gpu.UnitKind | i%8<<gpu.UnitSwizzle | i%7<<gpu.UnitClamp | i%2<<gpu.UnitLine | i/2%2<<gpu.UnitScaled})
	}
	validator := exec.Command("spirv-val", "--target-env", "vulkan1.1", "-")
	validator.Stdin = bytes.NewReader(raw.Bytes(emit.Splice(wrappers[stage.Kind], stage, layout)))
	if output, err := validator.CombinedOutput(); err != nil {
		t.Fatalf("spirv-val: %v\n%s", err, output)
	}
}
