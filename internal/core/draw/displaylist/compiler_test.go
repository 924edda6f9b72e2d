package displaylist

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/translate"
)

// compile takes a letter for each command: Begin of triangles or of lines, End, a vertex, a normal, a colour, or another.
func compile(t *testing.T, script string) List[*int] {
	var c Compiler[*int]
	for i, letter := range script {
		value := gpu.Vec4{float32(i), 0, 0, 1}
		switch letter {
		case '(':
			c.Begin(vertex.Triangles, false)
		case '<':
			c.Begin(vertex.Lines, false)
		case '[':
			c.Begin(vertex.Triangles, true)
		case ')':
			c.End()
		case 'v':
			c.Attribute(vertex.Position, value)
		case 'n':
			c.Attribute(vertex.Normal, value)
		case 'c':
			c.Attribute(vertex.Color, value)
		case '!':
			c.Command(func(*int) {})
		case '#':
			c.DropUnfinishedCommand()
		}
	}
	list, ok := c.Finish()
	if !ok {
		t.Fatal("the list is too large")
	}
	return list
}

func replay(mesh *translate.Mesh) (normals []float32) {
	current := vertex.Initial()
	emit := func(_, _, _, _ float32) { normals = append(normals, current[vertex.Normal][0]) }
	mesh.Replay(&current, func(vertex.Mode) {}, emit, func() {})
	return normals
}

func describe(list List[*int]) string {
	var items []string
	for _, item := range list {
		switch {
		case item.Command != nil:
			items = append(items, "command")
		case item.Mesh != nil:
			items = append(items, fmt.Sprint("mesh of ", len(replay(item.Mesh))))
		default:
			items = append(items, fmt.Sprint("steps: ", len(item.Steps)))
		}
	}
	return strings.Join(items, ", ")
}

func TestWhatBecomesAMesh(t *testing.T) {
	for script, want := range map[string]string{
		"":              "",
		"(vvv)(vvv)":    "mesh of 6",
		"n(vvv)n(vvv)c": "mesh of 6, steps: 2",
		"(vvv)<vv)":     "mesh of 3, mesh of 2",
		"(vvv)c(vvv)":   "mesh of 3, mesh of 3, steps: 1",
		"(vvv)!(vvv)":   "mesh of 3, command, mesh of 3",
		"(vnvv)":        "steps: 6",
		"(v!vv)":        "steps: 2, command, steps: 3",
		"vvv)":          "steps: 4",
		"[nvnvnv)":      "mesh of 3",
		"(vvv)[nvnv#":   "mesh of 3",
	} {
		if got := describe(compile(t, script)); got != want {
			t.Errorf("%s gives %q, not %q", script, got, want)
		}
	}
}

func TestAMeshKeepsEachNormalAndLeavesTheLastCurrent(t *testing.T) {
	list := compile(t, "n(vvnv)n")
	if normals := replay(list[0].Mesh); !slices.Equal(normals, []float32{0, 0, 4}) {
		t.Errorf("the vertices have the normals %v", normals)
	}
	steps := list[1].Steps
	if last := steps[len(steps)-1]; last.Slot != vertex.Normal || last.Value[0] != 7 {
		t.Errorf("the last step is %+v", last)
	}
}

func TestAHugePrimitiveLosesNoVertex(t *testing.T) {
	const vertices = 6 * longestPiece
	total := 0
	for _, item := range compile(t, "("+strings.Repeat("v", vertices)+")") {
		if item.Mesh == nil {
			continue
		}
		count := len(replay(item.Mesh))
		if count%3 != 0 {
			t.Errorf("a mesh of %d vertices cuts a triangle", count)
		}
		total += count
	}
	if total != vertices {
		t.Errorf("%d of %d vertices are left", total, vertices)
	}
}
