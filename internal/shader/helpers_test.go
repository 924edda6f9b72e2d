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

// build compiles and links texts, and validates the stages. One that mentions gl_Position, or begins with "// vertex", is a vertex shader.
func build(t *testing.T, o glsl.LinkOptions, sources ...string) (p *glsl.Program, log string) {
	t.Helper()
	var shaders []*glsl.Shader
	for _, source := range sources {
		kind := shader.Fragment
		if strings.Contains(source, "gl_Position") || strings.HasPrefix(source, "// vertex") {
			kind = shader.Vertex
		}
		s, compileLog := glsl.Compile(kind, source, glsl.Options{ES: o.ES, Strict: o.Strict})
		log += compileLog
		if s == nil {
			return nil, log
		}
		shaders = append(shaders, s)
	}
	o.UniformSlots = uniformSlots
	p, linkLog := glsl.Link(shaders, o)
	if p != nil {
		validate(t, p.Vertex)
		validate(t, p.Fragment)
	}
	return p, log + linkLog
}

// link builds texts that must make a program.
func link(t *testing.T, sources ...string) *glsl.Program {
	t.Helper()
	p, log := build(t, glsl.LinkOptions{}, sources...)
	if p == nil {
		t.Fatalf("%s\n%s", log, strings.Join(sources, "\n"))
	}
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

// assembleWrapper returns the smallest wrapper that has some slots.
func assembleWrapper(kind shader.Kind, inputs, outputs shader.Slots) ([]uint32, error) {
	var names, decorations, variables, body string
	for slot := range inputs.All {
		names += fmt.Sprintf(" %%in%d", slot)
		decorations += fmt.Sprintf("OpDecorate %%in%d Location %d\n", slot, gpu.GivenToProgram+slot)
		variables += fmt.Sprintf("%%in%d = OpVariable %%output Output\n", slot)
		body += fmt.Sprintf("OpStore %%in%d %%zero\n", slot)
	}
	for slot := range outputs.All {
		names += fmt.Sprintf(" %%out%d", slot)
		decorations += fmt.Sprintf("OpDecorate %%out%d Location %d\n", slot, gpu.ResultOfProgram+slot)
		variables += fmt.Sprintf("%%out%d = OpVariable %%input Input\n", slot)
		body += fmt.Sprintf("%%result%d = OpLoad %%vec4 %%out%[1]d\n", slot)
	}
	entry := `OpEntryPoint Vertex %main "main"` + names + "\n"
	if kind == shader.Fragment {
		entry = `OpEntryPoint Fragment %main "main"` + names + "\nOpExecutionMode %main OriginUpperLeft\n"
	}
	assembler := exec.Command("spirv-as", "--target-env", "vulkan1.1", "-o", "-", "-")
	assembler.Stdin = strings.NewReader("OpCapability Shader\nOpMemoryModel Logical GLSL450\n" + entry + decorations + `
		%void = OpTypeVoid %signature = OpTypeFunction %void %float = OpTypeFloat 32 %vec4 = OpTypeVector %float 4
		%input = OpTypePointer Input %vec4 %output = OpTypePointer Output %vec4 %zero = OpConstantNull %vec4
		` + variables + "%main = OpFunction %void None %signature %entry = OpLabel\n" + body + "OpReturn OpFunctionEnd")
	code, err := assembler.Output()
	if err != nil {
		return nil, fmt.Errorf("spirv-as: %w", err)
	}
	wrapper := make([]uint32, len(code)/4)
	copy(raw.Bytes(wrapper), code)
	return wrapper, nil
}

// wrappers holds, for each kind of stage, a wrapper that has every slot.
var wrappers = sync.OnceValues(func() (wrappers [2][]uint32, err error) {
	const everySlot = 1<<(shader.BackSecondary+1) - 1
	for _, kind := range []shader.Kind{shader.Vertex, shader.Fragment} {
		wrappers[kind], err = assembleWrapper(kind, everySlot, everySlot)
		if err != nil {
			break
		}
	}
	return wrappers, err
})

// validate runs the validator on a stage, and spirv-val on its SPIR-V. Its blocks and samplers take each kind of layout in turn.
func validate(t *testing.T, stage *shader.Stage) {
	t.Helper()
	if stage == nil {
		return
	}
	if err := stage.Validate(); err != nil {
		t.Fatalf("%v\n%s", err, stage.Dump())
	}
	wrappers, err := wrappers()
	if err != nil {
		t.Fatal(err)
	}
	layout := &emit.Layout{Records: emit.Descriptor{Binding: 1}, UniformSlots: uniformSlots}
	// The stages of all tests together cover the ways of a device.
	layout.Features = []gpu.Feature{0, gpu.Demote, gpu.StorageRecords}[len(stage.Code)%3]
	for i := range stage.Blocks {
		layout.Blocks = append(layout.Blocks, emit.BlockLayout{InRecord: i%3 == 1, Movable: i%3 == 2})
	}
	for i := range uint32(len(stage.Samplers)) {
		layout.Samplers = append(layout.Samplers, emit.SamplerLayout{Descriptor: emit.Descriptor{Set: 1, Binding: i},
			Sampling: (i+1)%5<<gpu.UnitKind | i%8<<gpu.UnitSwizzle | i%7<<gpu.UnitClamp | i%2<<gpu.UnitLine | i/2%2<<gpu.UnitScaled |
				i/3%2<<gpu.UnitBiased})
	}
	validator := exec.Command("spirv-val", "--target-env", "vulkan1.1", "-")
	validator.Stdin = bytes.NewReader(raw.Bytes(emit.Splice(wrappers[stage.Kind], stage, layout)))
	if output, err := validator.CombinedOutput(); err != nil {
		t.Fatalf("spirv-val: %v\n%s", err, output)
	}
}
