package shader_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/glsl"
)

var faults = map[string]string{
	"void main() {\n  float f = 1.0\n}":                            `0:3(1): error: expected ";", found "}"`,
	"void main() { gl_FragColor = colour; }":                       `0:1(30): error: expected a declared variable, found "colour"`,
	"#line 9 3\r\nfloat f = 1;":                                    "3:10(11): error: expected float, found int",
	"/* one\ntwo */ vec3 v = vec3(1., 2.);":                        "0:2(17): error: expected 3 components for vec3, found 2",
	"float f = dot(vec2(1), vec3(1));":                             "found dot(vec2, vec3)",
	"uniform float u; void main() { u = 1.; }":                     "0:1(32): error: u cannot be written",
	"void main() { vec2 v; v.xx = v; }":                            "repeats a component",
	"float a[2]; void main() { a[2] = 1.; }":                       "expected an index from 0 to 1, found 2",
	"void main() { break; }":                                       `expected "break" inside a loop`,
	"int i = 5 % 2;":                                               "the operator % is reserved in GLSL 1.10",
	"float gl_Mine;":                                               "is reserved",
	"#version 130\n":                                               `0:1(10): error: expected version 110, 120 or 100, found "130"`,
	"#extension GL_NO_such : require":                              "extension GL_NO_such is not supported",
	"#if 1\nvoid main() {}":                                        "0:1(2): error: expected #endif",
	"#define F(a, b) a\nint i = F(1);":                             `0:2(9): error: expected 2 arguments for the macro "F", found 1`,
	"/* never closed":                                              `0:1(1): error: expected "*/"`,
	"#version 100\nfloat f;":                                       "expected a precision for float",
	"#version 100\nvoid main() { gl_FragColor = gl_Color; }":       `found "gl_Color"`,
	"#version 100\nvoid main() { dFdx(1.); }":                      `expected a declared function, found "dFdx"`,
	"void f(); void g() { f(); } void f() { g(); } void main() {}": "is recursive",
	"void f(); void main() { f(); }":                               "f() is called, but no fragment shader defines it",
	"void f() {}":                                                  "expected main()",
}

func expectRefused(t *testing.T, want string, sources ...string) {
	t.Helper()
	if p, log := build(t, glsl.LinkOptions{Strict: true}, sources...); p != nil || !strings.Contains(log, want) {
		t.Errorf("%.100q gives the log %q, want an error with %q", sources, log, want)
	}
}

func TestALogSaysWhereAndWhatWasExpected(t *testing.T) {
	for source, want := range faults {
		expectRefused(t, want, source)
	}
}

func TestWhatDriversLetThroughGetsAWarning(t *testing.T) {
	for _, source := range []string{
		"float f = 1.0f;",
		"float f(float x) { return pow(x, 2) * 2; }",
		"int f(int i) { return clamp(i, 0, 3); }",
		"#version 120\nint f(int i) { return min(i, 3); }",
		"#version 120\nprecision mediump float; lowp vec4 v;",
		"#version 120\nuniform float u; float f = u;",
		"float f;\n#extension GL_ARB_draw_buffers : enable\n",
		"#if 1\n#endif label\n",
		"#define A 1 + \\\n 2\n",
		"#define GL_MINE\n",
		"\xef\xbb\xbf",
		"void f() {};",
		"float exp(float a, float b) { return exp(a); }",
	} {
		if p, log := build(t, glsl.LinkOptions{}, source+"void main() {}"); p == nil || !strings.Contains(log, "warning: ") {
			t.Errorf("%q gives the log %q, want only a warning", source, log)
		}
	}
}

// chain returns the lines that a format makes of 1 to n, and of the number before each.
func chain(format string, n int) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format, i+1, i)
	}
	return text.String()
}

func TestPassingALimitFailsWithALog(t *testing.T) {
	r := strings.Repeat
	for _, test := range []struct{ want, source string }{
		{"longer than the limit", r(" ", shader.MaxSource+1)},
		{"nesting is deeper", "float f = " + r("(", 100000)},
		{"nesting is deeper", "void main() " + r("{", 100000)},
		{"nesting is deeper", "#if " + r("!", 100000)},
		{"nesting is deeper", r("struct {", 100000)},
		{"#if is nested deeper", r("#if 1\n", 1000)},
		{"macros expand to more", "#define M0 x\n" + chain("#define M%d M%d M%[2]d\n", 60) + "M60"},
		{"macro calls are nested deeper", "#define F(x) x\n" + r("F(", 600) + r(")", 600)},
		{"limit of 32768 characters", r("a", 40000)},
		{"limit of 32768 characters", "#define P(x) x ## x\n#define D(x) P(x)\n" + r("D(", 60) + "a" + r(")", 60)},
		{"larger than the limit", "mat4 m[2000000000];"},
		{"larger than the limit", "struct S0 { vec4 v; };" + chain("struct S%d { S%d a, b; };", 30)},
		{"structures are nested deeper", "struct S0 { vec4 v; };" + chain("struct S%d { S%d a; };", 40)},
		{"expands to more", "void f0() { gl_FragColor += 1.; }" + chain("void f%d() { f%d(); f%[2]d(); }", 60) + "void main() { f60(); }"},
		{"calls are nested deeper", "void f0() {}" + chain("void f%d() { f%d(); }", 10000) + "void main() { f10000(); }"},
		{"operators and calls are nested deeper", "void main() { gl_FragColor = gl_Color" + r("+ gl_Color", 10000) + "; }"},
		{"control flow is nested deeper", "void f0() {}" + chain("void f%d() { if (gl_FrontFacing) f%d(); }", 1100) + "void main() { f1100(); }"},
		{"indexed arrays are larger", "void main() { vec4 a[9000]; gl_FragColor = a[int(gl_Color.x)]; }"},
		{"need more than the limit of 4032", "uniform vec4 a[5000]; void main() { gl_FragColor = a[int(gl_Color.x)]; }"},
		{"limit of 16 samplers", "uniform sampler1D s[17]; void main() { gl_FragColor = texture1D(s[int(gl_Color.x)], 0.); }"},
	} {
		expectRefused(t, test.want, test.source)
	}
}
