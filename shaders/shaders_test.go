package shaders

import (
	"bytes"
	"math/rand/v2"
	"os/exec"
	"testing"

	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/shader/spirv"
)

// Pruning must leave valid SPIR-V for any constants, also those that no GL state gives.
func TestPrunedShadersAreValid(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for round := range 60 {
		// Later rounds have fewer bits set.
		word := func() uint32 {
			bits := random.Uint32()
			for range round / 15 {
				bits &= random.Uint32()
			}
			return bits
		}
		long := func() uint64 { return uint64(word())<<32 | uint64(word()) }
		p := gpu.Pipeline{Fragment: gpu.FragmentShader(round % 3), Shader: gpu.Shader{Features: gpu.Feature(long()), Lights: word(), Modes: long()}}
		p.Shader.Features &^= gpu.VertexProgram | gpu.FragmentProgram | gpu.SeparateColors
		for i := range p.Shader.Units {
			p.Shader.Units[i] = gpu.Unit{Sampling: word(), Color: word(), Alpha: word()}
		}
		for i := range p.Inputs {
			p.Inputs[i] = gpu.InputFormat(random.IntN(3))
		}
		p.Uber = round < 6
		vertex, fragment := Modules(&p)
		for _, code := range [][]uint32{vertex, fragment} {
			validator := exec.Command("spirv-val", "--target-env", "vulkan1.1", "-")
			validator.Stdin = bytes.NewReader(raw.Bytes(code))
			if output, err := validator.CombinedOutput(); err != nil {
				t.Fatalf("%+v: %v\n%s", p.Shader, err, output)
			}
		}
	}
}

func TestAPlainDrawKeepsAlmostNothing(t *testing.T) {
	p := gpu.Pipeline{Inputs: [gpu.InputCount]gpu.InputFormat{gpu.InputPosition: gpu.Float4, gpu.InputNormal: gpu.Float3, gpu.InputColor: gpu.Float4}}
	vertex, fragment := Modules(&p)
	if inputs := spirv.Parse(raw.Bytes(vertex)).Inputs()[0]; inputs != 0b101 {
		t.Errorf("the vertex shader reads locations %b", inputs)
	}
	if inputs := spirv.Parse(raw.Bytes(fragment)).Inputs()[0]; inputs != 1 {
		t.Errorf("the fragment shader reads locations %b", inputs)
	}
	whole := 4 * len(parsed["fragment.spv"]().Words())
	if size := 4 * len(fragment); size > whole/3 {
		t.Errorf("the fragment shader keeps %d of %d bytes", size, whole)
	}
}

// A new pipeline costs this much even when the driver has its code already.
func BenchmarkModules(b *testing.B) {
	for name, fragment := range map[string]gpu.FragmentShader{"simple": gpu.SimpleFragment, "full": gpu.FullFragment} {
		b.Run(name, func(b *testing.B) {
			p := gpu.Pipeline{Fragment: fragment, Inputs: [gpu.InputCount]gpu.InputFormat{gpu.InputPosition: gpu.Float4, gpu.InputColor: gpu.Float4}}
			b.ReportAllocs()
			for b.Loop() {
				Modules(&p)
			}
		})
	}
}

// Vulkan guarantees 64 components, and the built-in inputs take 7 of them.
func TestUbershaderFitsTheSmallestDevice(t *testing.T) {
	const locations = (64 - 7) / 4
	_, fragment := Modules(&gpu.Pipeline{Uber: true, Fragment: gpu.FullFragment})
	if inputs := spirv.Parse(raw.Bytes(fragment)).Inputs()[0]; inputs>>locations != 0 {
		t.Errorf("the fragment shader reads locations %b", inputs)
	}
}
