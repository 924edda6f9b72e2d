package program

import (
	"slices"
	"testing"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/glsl"
)

type testState struct{ modelview gpu.Vec4 }

func (s *testState) BuiltIn(shader.State) gpu.Vec4 { return gpu.Vec4{} }

func (s *testState) FixedMatrix(_ shader.FixedMatrix, columns []gpu.Vec4) {
	for i := range columns {
		columns[i] = s.modelview
	}
}

func newUser() *User { return &User{State: new(testState), Environment: new(Environment)} }

func link(t *testing.T, kind shader.Kind, source string) *Linked {
	t.Helper()
	compiled, log := glsl.Compile(kind, source, glsl.Options{UniformComponents: limit.UniformComponents})
	if compiled == nil {
		t.Fatal(log)
	}
	linked, log := glsl.Link([]*glsl.Shader{compiled}, glsl.LinkOptions{UniformSlots: limit.UniformVectors})
	if linked == nil {
		t.Fatal(log)
	}
	return NewLinked(linked)
}

const tinted = "uniform vec4 tint, glow[3]; void main() { gl_FragColor = tint + glow[2]; }"

func (l *Linked) setNamed(name string, value float32) bool {
	return l.Set(l.Locations[l.Locate(name)].Slot, value, 0, 0, 0)
}

func TestLocate(t *testing.T) {
	l := link(t, shader.Fragment, tinted)
	glow := l.Locate("glow")
	for name, want := range map[string]int{
		"glow[0]":  glow,
		"glow[2]":  glow + 2,
		"glow[3]":  -1,
		"glow[-1]": -1,
		"glow[1":   -1,
		"tint[0]":  -1,
		"[0]":      -1,
		"":         -1,
	} {
		if got := l.Locate(name); got != want {
			t.Errorf("%q is at %d, not %d", name, got, want)
		}
	}
}

func TestANewValueReachesEveryUserOnce(t *testing.T) {
	l := link(t, shader.Fragment, tinted)
	stages := []*Stage{newUser().Stage(l.Stages[shader.Fragment]), newUser().Stage(l.Stages[shader.Fragment])}
	for _, stage := range stages {
		stage.TakeUniforms()
	}
	if !l.setNamed("tint", 7) || l.setNamed("tint", 7) {
		t.Error("Set does not tell a new value from the old one")
	}
	for _, stage := range stages {
		if uniforms, changed := stage.TakeUniforms(); !changed || !slices.Contains(uniforms, gpu.Vec4{7}) {
			t.Errorf("changed is %v, and the uniforms are %v", changed, uniforms)
		}
		if _, changed := stage.TakeUniforms(); changed {
			t.Error("the change is reported twice")
		}
	}
}

func TestAUniformThatKeepsEndingSmallDrawsMovesToTheRecord(t *testing.T) {
	l := link(t, shader.Fragment, tinted)
	stage := newUser().Stage(l.Stages[shader.Fragment])
	first := stage.Variant()
	for draw := 1; draw <= smallDrawsBeforeMoving; draw++ {
		l.setNamed("tint", float32(draw))
		if moved := stage.NoteSmallDraw(); moved != (draw == smallDrawsBeforeMoving) {
			t.Errorf("draw %d: moved is %v", draw, moved)
		}
		stage.TakeUniforms()
	}
	l.setNamed("tint", 100)
	if _, changed := stage.TakeUniforms(); changed || !slices.Equal(stage.Record, []gpu.Vec4{{100}}) {
		t.Errorf("changed is %v, and the record is %v", changed, stage.Record)
	}
	if stage.Variant() == first {
		t.Error("the old shader goes on reading the block")
	}
}

func TestRunReadsTheStateOfItsLastRefresh(t *testing.T) {
	l := link(t, shader.Vertex, "void main() { gl_Position = gl_ModelViewMatrix * gl_Vertex; }")
	user := newUser()
	stage := user.Stage(l.Stages[shader.Vertex])
	user.State.(*testState).modelview = gpu.Vec4{1, 2, 3, 4}
	stage.RefreshObject()
	attributes := vertex.Initial()
	attributes[vertex.Position] = gpu.Vec4{1, 0, 0, 1}
	if position := stage.Run(attributes[:], gpu.Vec4{})[shader.Position]; position != (gpu.Vec4{2, 4, 6, 8}) {
		t.Errorf("the position is %v", position)
	}
}

func TestSamplersOfTwoTypesClashOnlyOnOneUnit(t *testing.T) {
	l := link(t, shader.Fragment, `uniform sampler2D map; uniform samplerCube sky;
		void main() { gl_FragColor = texture2D(map, vec2(0)) + textureCube(sky, vec3(1)); }`)
	if !SamplersClash(l.Stages) {
		t.Error("no clash on unit 0")
	}
	l.setNamed("sky", 1)
	if SamplersClash(l.Stages) {
		t.Error("a clash on two units")
	}
}

type dropCounter struct {
	gpu.Renderer
	dropped map[*gpu.Program]int
}

func (c dropCounter) DropProgram(p *gpu.Program) { c.dropped[p]++ }

func TestEachVariantIsDroppedOnce(t *testing.T) {
	code := link(t, shader.Fragment, tinted).Stages[shader.Fragment]
	closing, staying := newUser(), newUser()
	first, second := closing.Stage(code).Variant(), staying.Stage(code).Variant()
	r := dropCounter{dropped: map[*gpu.Program]int{}}
	closing.Release(r)
	if r.dropped[first] != 1 || r.dropped[second] != 0 {
		t.Errorf("closing one context drops %v", r.dropped)
	}
	code.Release(r)
	staying.Release(r)
	if r.dropped[first] != 1 || r.dropped[second] != 1 {
		t.Errorf("in the end %v are dropped", r.dropped)
	}
}
