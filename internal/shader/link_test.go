package shader_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/glsl"
)

func expectEqual[T any](t *testing.T, got, want T) {
	t.Helper()
	if difference := cmp.Diff(want, got); difference != "" {
		t.Errorf("(-want +got)\n%s", difference)
	}
}

func TestShadersOfAStageShareFunctionsAndGlobals(t *testing.T) {
	p := link(t, "float a[]; float scale = 3.; void fill(); void main() { fill(); gl_FragColor = vec4(a[1]); }",
		"float a[4]; float scale; void fill() { for (int i = 0; i < 4; i++) a[i] = scale * float(i + 1); }")
	m := machine(p.Fragment, p.Values)
	m.Run()
	expectNear(t, m.Out[shader.Color0], vec4{6, 6, 6, 6})
	expectEqual(t, p.Vertex, nil)
	expectEqual(t, p.Fragment.Broadcasts, true)
}

func TestShadersThatDisagreeDoNotLink(t *testing.T) {
	const (
		vertex   = " void main() { gl_Position = gl_Vertex; }"
		fragment = " void main() { gl_FragColor = vec4(x); }"
	)
	expectRefused(t, "x is declared as both vec4 and float", "uniform vec4 x;"+vertex, "uniform float x;"+fragment)
	expectRefused(t, "does not declare", vertex, "varying float x;"+fragment)
	expectRefused(t, "does not write", "varying float x;"+vertex, "varying float x;"+fragment)
	expectRefused(t, "not the same constant", "float x = 1.;", "float x = 2.;"+fragment)
	expectRefused(t, "defined in two vertex shaders", vertex, vertex)
	expectRefused(t, "write gl_Position", "// vertex\nvoid main() {}")
	expectRefused(t, "GLSL ES cannot be linked", vertex, "#version 100\nvoid main() {}")
	expectRefused(t, "limit of 64 floats", "varying float v[65]; void main() { gl_Position.x = v[0] = 1.; }",
		"varying float v[65]; void main() { gl_FragColor.x = v[0]; }")
}

func TestSixtyFourFloatsOfAnyShapeCrossTheStages(t *testing.T) {
	const varyings = "#version 120\nvarying vec3 a[17]; varying float b; varying mat2 c; centroid varying vec4 d[2];"
	p := link(t, varyings+`void main() { gl_Position = vec4(0);
			for (int i = 0; i < 17; i++) a[i] = vec3(i, 100 + i, 200 + i);
			b = 7.; c = mat2(1, 2, 3, 4); d[1] = vec4(9); gl_TexCoord[3] = vec4(5); }`,
		varyings+"void main() { gl_FragData[0] = vec4(a[5], b); gl_FragData[2] = vec4(c) + d[1] + gl_TexCoord[3]; }")
	vertex := machine(p.Vertex, nil)
	fragment := machine(p.Fragment, nil)
	vertex.Run()
	fragment.In = vertex.Out
	fragment.Run()
	expectNear(t, fragment.Out[0], vec4{5, 105, 205, 7})
	expectNear(t, fragment.Out[2], vec4{15, 16, 17, 18})
	expectEqual(t, p.Fragment.Outputs, 0b101)
	expectEqual(t, p.Fragment.Centroid, 0b11<<14)
	expectEqual(t, p.Vertex.Outputs, 0xffff|1<<shader.Position|1<<(shader.TexCoord0+3))
}

func TestReflectionListsWhatIsActive(t *testing.T) {
	p, log := build(t, glsl.LinkOptions{Bindings: map[string]int{"bound": 2}, Strict: true}, `
		struct S { float unread; mat3 m[2]; };
		uniform S s[2]; uniform vec2 idle; uniform bool flags[3];
		attribute vec4 free, bound, unused; attribute mat2 wide;
		void main() {
			vec2 dead = idle;
			gl_Position = ftransform() + free + bound + vec4(wide[1], flags[1], s[1].m[0][0].x) + gl_LightSource[2].position;
		}`)
	if p == nil {
		t.Fatal(log)
	}
	expectEqual(t, p.Attributes, []glsl.Attribute{
		{Name: "free", Type: enum.FLOAT_VEC4, Location: 1}, {Name: "bound", Type: enum.FLOAT_VEC4, Location: 2},
		{Name: "wide", Type: enum.FLOAT_MAT2, Location: 3}, {Name: "gl_Vertex", Type: enum.FLOAT_VEC4, Location: -1},
	})
	expectEqual(t, p.Uniforms, []glsl.Uniform{
		{Name: "s[1].m", Type: enum.FLOAT_MAT3, Size: 1, IsArray: true, Slot: 8, Stride: 3},
		{Name: "flags", Type: enum.BOOL, Size: 2, IsArray: true, Slot: 15, Stride: 1},
		{Name: "gl_ModelViewProjectionMatrix", Type: enum.FLOAT_MAT4, Size: 1, Slot: -1, Stride: 4},
		{Name: "gl_LightSource[2].position", Type: enum.FLOAT_VEC4, Size: 1, Slot: -1, Stride: 1},
	})
}

func TestBlocksAreAsSmallAsTheCodeAllows(t *testing.T) {
	stage := link(t, `uniform vec4 a[50], b[50]; uniform int i;
		vec4 third(vec4 array[50]) { return array[2]; }
		void main() { gl_Position = third(a) + b[7] + b[i] + gl_LightSource[1].position + gl_ModelViewMatrix[3] + gl_NormalMatrix[0].x; }`).Vertex
	var sizes []int
	var matrices []shader.FixedMatrix
	for _, block := range stage.Blocks {
		sizes = append(sizes, block.Size)
		matrices = append(matrices, block.Matrix())
	}
	expectEqual(t, sizes, []int{1, 50, 1, 1, 4, 3})
	expectEqual(t, matrices[3:], []shader.FixedMatrix{shader.NoFixedMatrix, shader.Modelview, shader.NormalMatrix})
	expectEqual(t, stage.Blocks[3].State, []shader.State{{Name: shader.StateLightPosition, Index: 1}})
}

func TestOnlyLoopsThatMayNotEndUseTheLoopBudget(t *testing.T) {
	for loop, want := range map[string]bool{
		"for (int i = 0; i < 8; i++)":                                       false,
		"for (float x = 1.; x >= 0.; x -= .25)":                             false,
		"for (int i = 0; i < 8; i--)":                                       true,
		"for (int i = 0; i != 7; i += 2)":                                   true,
		"for (int i = 0; i < 8; i++) if (--i<0)":                            true,
		"for (float x = 1e9; x < 2e9; x++)":                                 true,
		"for (int i = 0; i < 999999; i++) for (int k = 0; k < 999999; k++)": true,
	} {
		usesBudget := false
		for _, in := range link(t, "void main() {"+loop+" gl_FragColor += 1.; }").Fragment.Code {
			usesBudget = usesBudget || in.Op == shader.OpLoop && in.Offset > 0
		}
		if usesBudget != want {
			t.Errorf("%s: usesBudget is %v", loop, usesBudget)
		}
	}
}

func TestAVaryingThatNoOutputDependsOnNeedsNoSourceAndNoRoom(t *testing.T) {
	p := link(t, "varying vec4 wide[20], v; void main() { gl_Position = v = wide[0] = vec4(1); }",
		"varying vec4 missing, wide[20], v; vec4 idle() { return missing; } void main() { vec4 dead = wide[0]; gl_FragColor = v; }")
	expectEqual(t, p.Fragment.Inputs, 1<<shader.Varying0)
}

func TestAUniformWithAnInitializerIsAlwaysActive(t *testing.T) {
	p := link(t, "#version 120\nuniform ivec2 idle = ivec2(3, -4); void main() {}")
	expectEqual(t, p.Uniforms, []glsl.Uniform{{Name: "idle", Type: enum.INT_VEC2, Size: 1, Stride: 1}})
	expectEqual(t, p.Values, []vec4{{3, -4}})
}
