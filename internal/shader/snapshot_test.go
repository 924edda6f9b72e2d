package shader_test

import (
	"bytes"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/emit"
)

var update = flag.Bool("update", false, "rewrite the snapshots in testdata")

// Beside each shader lie its intermediate representation (.ir) and the disassembly of its SPIR-V (.spvasm).
func TestSnapshots(t *testing.T) {
	for _, name := range []string{"tint.frag", "flow.frag", "arrays.vert", "shadow.fp"} {
		t.Run(name, func(t *testing.T) {
			path := filepath.Join("testdata", "snapshots", name)
			stage := compileFile(t, path)
			expectSnapshot(t, path+".ir", stage.Dump())
			expectSnapshot(t, path+".spvasm", disassemble(t, stage))
		})
	}
}

func compileFile(t *testing.T, path string) *shader.Stage {
	t.Helper()
	source, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	switch filepath.Ext(path) {
	case ".vert":
		return link(t, string(source)).Vertex
	case ".frag":
		return link(t, string(source)).Fragment
	}
	return assemble(t, string(source)).Stage
}

// snapshotLayout puts built-in state in the object record, and all else in the uniform buffer.
func snapshotLayout(stage *shader.Stage) *emit.Layout {
	layout := &emit.Layout{Records: emit.Descriptor{Binding: 1}}
	recordSize := 0
	for _, block := range stage.Blocks {
		if block.State != nil && block.State[0].Name != shader.StateEnvParameter {
			layout.Blocks = append(layout.Blocks, emit.BlockLayout{InRecord: true, Offset: recordSize})
			recordSize += block.Size
		} else {
			layout.Blocks = append(layout.Blocks, emit.BlockLayout{Offset: layout.UniformSlots})
			layout.UniformSlots += block.Size
		}
	}
	for i, sampler := range stage.Samplers {
		kind := gpu.SampleTwoD
		if sampler.Shadow {
			kind = gpu.SampleShadow
		}
		layout.Samplers = append(layout.Samplers, emit.SamplerLayout{
			Descriptor: emit.Descriptor{Set: 1, Binding: uint32(i)},
			Sampling:   uint32(kind) << gpu.UnitKind,
		})
	}
	return layout
}

// disassemble returns the SPIR-V of a stage in a wrapper that has only the slots that it needs. Ids are left as numbers
// and comments are dropped, because versions of spirv-dis differ in both.
func disassemble(t *testing.T, stage *shader.Stage) string {
	t.Helper()
	inputs := stage.Inputs | 1<<shader.InRecord
	wrapper, err := assembleWrapper(stage.Kind, inputs, stage.Outputs)
	if err != nil {
		t.Fatal(err)
	}
	disassembler := exec.Command("spirv-dis", "--raw-id", "--no-header", "--no-color", "-")
	disassembler.Stdin = bytes.NewReader(raw.Bytes(emit.Splice(wrapper, stage, snapshotLayout(stage))))
	output, err := disassembler.Output()
	if err != nil {
		t.Fatalf("spirv-dis: %v", err)
	}
	var text strings.Builder
	for line := range strings.Lines(string(output)) {
		instruction, _, _ := strings.Cut(line, ";")
		if words := strings.Fields(instruction); len(words) > 0 {
			text.WriteString(strings.Join(words, " ") + "\n")
		}
	}
	return text.String()
}

func expectSnapshot(t *testing.T, path, got string) {
	t.Helper()
	if *update {
		if err := os.WriteFile(path, []byte(got), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	want, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if difference := cmp.Diff(string(want), got); difference != "" {
		t.Errorf("%s differs; if that is intended, run the test with -update (-want +got)\n%s", path, difference)
	}
}
