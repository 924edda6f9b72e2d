package shader_test

import (
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/shader/glsl"
)

// An outcome is what becomes of a text in one version of the language.
type outcome string

const (
	legal   outcome = "legal"
	warned  outcome = "warned"
	refused outcome = "refused"
)

func outcomeOf(t *testing.T, o glsl.LinkOptions, source string) (outcome, string) {
	t.Helper()
	p, log := build(t, o, source)
	switch {
	case p == nil:
		return refused, log
	case log != "":
		return warned, log
	}
	return legal, log
}

// The texts are fragment shaders. They mostly declare ints, because ES has no default for floats.
func TestEachVersionHasItsFeatures(t *testing.T) {
	for _, test := range []struct {
		text                    string
		glsl110, glsl120, es100 outcome
	}{
		// The preprocessor.
		{"#ifndef GL_ES\n#error\n#endif", refused, refused, legal},
		{"#line 7\n#if __LINE__ != 7\n#error\n#endif", refused, refused, legal},
		{"#if UNDEFINED\n#endif", legal, legal, refused},
		{"#define GL_MINE", warned, warned, refused},
		{"#if 1\n#endif label", warned, warned, refused},
		{"#define A\n#version 120\n#ifndef A\n#error\n#endif", warned, warned, refused},
		{"#pragma STDGL invariant(all)", legal, warned, legal},

		// Keywords, qualifiers and literals.
		{"int invariant;", legal, refused, refused},
		{"int centroid;", legal, refused, legal},
		{"int lowp;", legal, refused, refused},
		{"int half, input; int f(int output) { return half + output; }", warned, warned, refused},
		{"int superp;", legal, legal, refused},
		{"invariant gl_FrontFacing;", warned, legal, refused},
		{"lowp int i;", warned, warned, legal},
		{"precision lowp int;", warned, warned, legal},
		{"float f;", legal, legal, refused},

		// Declarations and scopes.
		{"uniform int u = 1;", warned, legal, refused},
		{"uniform int u; int i = u;", legal, warned, refused},
		{"void f(int i) { const int j = i; }", warned, warned, refused},
		{"void f(int i) { const int j = i; j++; }", refused, refused, refused},
		{"varying vec4 gl_Color;", warned, warned, refused},
		{"varying vec3 gl_Color;", refused, refused, refused},
		{"struct A { struct B { int i; } b; };", legal, refused, refused},
		{"int f; void f() {}", legal, refused, refused},
		{"void f() { void g(); }", legal, refused, refused},
		{"void f(); void f();", legal, legal, refused},
		{"void f(int i) { int i; }", refused, refused, legal},
		{"bool any(bvec2 b) { return true; }", legal, legal, refused},
		{"bool any(int i) { return any(bvec2(i)); }", warned, refused, legal},

		// Expressions.
		{"int i = int(1.5 * 2);", warned, legal, refused},
		{"void f() { gl_FragColor.x = 1; }", warned, legal, refused},
		{"const int i = int(abs(1.));", warned, legal, legal},
		{"float f() { return 1; }", warned, warned, refused},
		{"int f() { return 1.; }", refused, refused, refused},
		{"const int i = (1, 2);", legal, warned, legal},
		{"void f() { mat2(mat3(1.)); }", warned, legal, legal},

		// Arrays.
		{"int a[];", legal, legal, refused},
		{"int[2] a;", warned, legal, legal},
		{"void f(out int a[2]) {}", warned, legal, legal},
		{"struct S { int a[2]; }; S f();", legal, legal, refused},
		{"struct S { int a[2]; } s; void f() { s = s; }", legal, legal, refused},
		{"void f() { int[2](1, 2); }", warned, legal, refused},
		{"int a[2]; void f() { int b[2] = a; }", warned, legal, refused},
		{"int a[2]; void f() { a = a; }", warned, legal, refused},
		{"int a[2]; void f() { a == a; }", warned, legal, refused},
		{"int a[2]; void f() { true ? a : a; }", warned, legal, refused},
		{"int a[2]; int i = a.length();", warned, legal, refused},

		// Built-in types, variables and functions.
		{"void f() { mat2x2(1.); }", warned, legal, refused},
		{"void f() { transpose(mat2(1.)); }", warned, legal, refused},
		{"void f() { gl_Fog.color; }", legal, legal, refused},
		{"void f() { gl_DepthRange.near; }", legal, legal, legal},
		{"void f() { gl_FragDepth = 0.; }", legal, legal, refused},
		{"int i = gl_MaxVaryingFloats;", legal, legal, refused},
		{"int i = gl_MaxVaryingVectors;", refused, refused, legal},
		{"void f() { noise1(0.); }", legal, legal, refused},
		{"int i = abs(1);", warned, warned, refused},
		{"uniform sampler1D s;", legal, legal, refused},
		{"uniform sampler2DShadow s;", legal, legal, refused},

		// Extensions.
		{"void f() { dFdx(0.); }", legal, legal, refused},
		{"#extension GL_OES_standard_derivatives : require\nvoid f() { dFdx(0.); }", refused, refused, legal},
		{"void f(sampler3D s);", legal, legal, refused},
		{"#extension GL_OES_texture_3D : require\nvoid f(lowp sampler3D s);", refused, refused, legal},
		{"uniform sampler2DRect s;", legal, legal, refused},
		{"#extension all : disable\nuniform sampler2DRect s;", refused, refused, refused},
		{"void f(sampler2D s) { texture2DLod(s, vec2(0.), 0.); }", warned, warned, refused},
		{"#extension GL_ARB_shader_texture_lod : enable\nvoid f(sampler2D s) { texture2DLod(s, vec2(0.), 0.); }", legal, legal, refused},
	} {
		for version, want := range map[string]outcome{"110": test.glsl110, "120": test.glsl120, "100": test.es100} {
			source := "#version " + version + "\n" + test.text + "\nvoid main() {}"
			if got, log := outcomeOf(t, glsl.LinkOptions{Strict: true}, source); got == warned || (got == legal) != (want == legal) {
				t.Errorf("in strict version %s, %q is %s\n%s", version, test.text, got, log)
			}
			got, log := outcomeOf(t, glsl.LinkOptions{}, source)
			if got != want {
				t.Errorf("in version %s, %q is %s, want %s\n%s", version, test.text, got, want, log)
			}
		}
	}
}

func TestAnErrorNamesTheVersionThatAFeatureNeeds(t *testing.T) {
	expectRefused(t, "comparing arrays needs #version 120, and this is GLSL 1.10", "int a[2]; void main() { a == a; }")
}

func TestOnlyESLinksWhatIsNeverWritten(t *testing.T) {
	const (
		vertex   = "// vertex\n#version 100\nvarying float v; void main() {}"
		fragment = "#version 100\nvarying mediump float v; void main() { gl_FragColor = vec4(v); }"
	)
	link(t, vertex, fragment)
	expectRefused(t, "write gl_Position", strings.Replace(vertex, "100", "120", 1))
	expectRefused(t, "does not write", strings.Replace(vertex, "100", "120", 1), strings.NewReplacer("100", "120", "mediump", "").Replace(fragment))
}

func TestOnlyESRefusesAFloatsSuffix(t *testing.T) {
	for version, want := range map[string]outcome{"110": warned, "120": legal, "100": refused} {
		got, log := outcomeOf(t, glsl.LinkOptions{Strict: true}, "#version "+version+"\nint i = int(1.0f); void main() {}")
		if got != want {
			t.Errorf("in version %s it is %s, want %s\n%s", version, got, want, log)
		}
	}
}
