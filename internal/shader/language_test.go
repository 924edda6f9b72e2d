package shader_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/shader"
)

// Each expression runs twice: on constants, which the compiler folds, and on uniforms, which it cannot.
func TestExpressionsGiveTheSpecificationsValues(t *testing.T) {
	for expression, want := range map[string]vec4{
		"v.wzyx - v * 2": {2, -1, -4, -7},
		"vec4(7 / i, -7 / i, int(-2.9), bool(v.x))":                      {3, -3, -2, 1},
		"vec4(m * v.xy, v.xy * m)":                                       {7, 10, 5, 11},
		"vec4(m * m)":                                                    {7, 10, 15, 22},
		"vec4(mat3x2(m) * vec3(v), mat3(m)[2].yz)":                       {7, 10, 0, 1},
		"vec4(transpose(m))":                                             {1, 3, 2, 4},
		"vec4(outerProduct(v.xy, v.zw))":                                 {3, 6, 4, 8},
		"vec4(matrixCompMult(m, mat2(v.y)))":                             {2, 0, 0, 8},
		"vec4(m[i - 1], v[i], v.wzyx[i])":                                {3, 4, 3, 2},
		"float[](5., 6., 7.)[i] * vec4(1)":                               {7, 7, 7, 7},
		"vec4(m == m, v != v, true ^^ i > 1, i <= 2)":                    {1, 0, 0, 1},
		"i > 1 && v.x > 1. || i == 2 ? v : -v":                           {1, 2, 3, 4},
		"vec4(010, 0x1F, 1.5e1, .5f)":                                    {8, 31, 15, 0.5},
		"mod(v - 3., 2.) + sign(v - 2.)":                                 {-1, 1, 1, 2},
		"floor(-v / 2.) + ceil(v / 4.) + fract(v / 4.)":                  {0.25, 0.5, -0.25, -1},
		"clamp(v, 2., 3.) + step(3., v)":                                 {2, 2, 4, 4},
		"mix(v, v.wzyx, .25) + smoothstep(1., 3., v)":                    {1.75, 2.75, 3.75, 4.25},
		"vec4(cross(v.xyz, v.yzw), length(v.zw))":                        {-1, 2, -1, 5},
		"vec4(normalize(v.zw), distance(v.x, v.w), 0)":                   {0.6, 0.8, 3, 0},
		"vec4(reflect(v.xy, vec2(0, 1)), faceforward(v.xy, v.xy, v.xy))": {1, -2, -1, -2},
		"vec4(refract(vec2(.6, -.8), vec2(0, v.x), 4./3.), refract(vec2(.6, -.8), vec2(0, v.x), 2.))":   {0.8, -0.6, 0, 0},
		"vec4(pow(v.y, v.z), exp2(v.z), log2(v.w), inversesqrt(v.w))":                                   {8, 8, 2, 0.5},
		"degrees(vec4(asin(v.x), acos(v.x), atan(v.x), atan(v.x, -v.x))) / 45":                          {2, 0, 1, 3},
		"vec4(sin(radians(30. * v.x)), cos(v.x - 1.), tan(radians(45. * v.x)), log(exp(v.y)))":          {0.5, 1, 1, 2},
		"vec4(any(lessThan(v, vec4(2))), all(greaterThan(v, vec4(1))), not(equal(ivec2(v), ivec2(i))))": {1, 0, 1, 0},
		"vec4(gl_MaxLights, gl_MaxTextureCoords, gl_MaxVaryingFloats, gl_MaxDrawBuffers)":               {8, 8, 64, 8},
	} {
		for _, storage := range []string{"const", "uniform"} {
			t.Run(storage+" "+expression, func(t *testing.T) {
				p := link(t, fmt.Sprintf(`#version 120
					%s vec4 v = vec4(1, 2, 3, 4); %[1]s mat2 m = mat2(1, 2, 3, 4); %[1]s int i = 2;
					void main() { %s vec4 result = %s; gl_FragColor = result; }`, storage, strings.TrimPrefix(storage, "uniform"), expression))
				m := machine(p.Fragment, p.Values)
				m.Run()
				expectNear(t, m.Out[shader.Color0], want)
			})
		}
	}
}

// Each program leaves its answer in r, which starts as zeros. The uniform two is 2.
var programs = map[string]struct {
	source string
	want   vec4
}{
	"loops": {`void main() {
		for (int i = 0; i < 9; i++) { if (i == two) continue; if (i > 4) break; r.x += float(i); }
		do { r.y++; if (r.y < 3.) continue; r.z++; } while (r.y < 4.);
		while (bool going = r.w < 5.) r.w += 2.; }`, vec4{8, 4, 2, 6}},
	"a return leaves nested loops": {`
		float find(int n) { for (int i = 0; i < 4; i++) for (int k = 0; k < 4; k++) { if (k == 0) continue; if (i * k == n) return float(10 * i + k); } return -1.; }
		void main() { for (int i = 0; i < 4; i++) r[i] = find(two + i * 3); }`, vec4{12, -1, -1, -1}},
	"arguments are copies": {`
		void swap(inout float a, inout float b) { float t = a; a = b; b = t; }
		float first(vec4 v) { r.x = 9.; return v.x; }
		void count(out int n) { n = 7; }
		void main() { r = vec4(1, 2, 3, 4); swap(r[two], r.y); float f = first(r); count(r.w); r.x += f; }`, vec4{10, 3, 2, 7}},
	"an argument calls the same function": {`
		float sub(float a, float b) { return a - b; }
		void main() { r.x = sub(float(two), sub(7., sub(1., float(two)))); }`, vec4{-6}},
	"only the chosen side runs": {`
		bool mark(int i) { r[i] = 1.; return true; }
		void main() { two == 1 && mark(0); two == 2 || mark(1); two == 2 ? mark(2) : mark(3); }`, vec4{0, 0, 1, 0}},
	"structures and arrays": {`
		struct S { int n; vec2 v[2]; mat2 m; };
		void main() { S s[3]; s[two].n = 5; s[two].v[two - 1].y = 6.; s[1].m[two - 1][0] = 7.; S t = s[two];
			r = vec4(t.n, t.v[1].y, s[two - 1].m[1].x, s[2] == t && s[0] != t); }`, vec4{5, 6, 7, 1}},
	"an index is clamped": {`
		uniform float u[3] = float[](1., 2., 3.);
		void main() { float a[2] = float[](4., 5.); a[two * 1000] = 6.; r = vec4(u[two * 1000], u[-two], a[-two], a[1]); }`, vec4{3, 1, 4, 6}},
	"a global calls the function above it": {`
		float half_of_two() { return float(two) / 2.; }
		float one = half_of_two();
		void main() { r.x = one; }`, vec4{1}},
	"an unset variable is zero each time": {`
		float count() { float sum; sum += float(two); return sum; }
		void main() { for (int i = 0; i < two; i++) { vec2 v; float a[3]; v.y++; a[two]++; r += vec4(v.y, a[2], count(), 0); } }`, vec4{2, 2, 4}},
	"increments": {`void main() { int i = two; r.x = float(i++); r.y = float(--i); r.wz += vec2(1, 2); r.zw *= mat2(0, 1, 1, 0); }`,
		vec4{2, 2, 1, 2}},
	"an endless loop ends": {`void main() { for (;;) r.x = 1.; for (int i = 0; i < two; i--) r.y = 1.; for (int i = 0; i < 3; i++) r.z++; }`,
		vec4{1, 0, 3}},
	"macros": {`
		#define TWICE(x) ((x) + (x))
		#define JOIN(a, b) a ## b
		#define two two * 5
		#define CALL TWICE
		#if defined(TWICE) && !defined NOTHING && (1 << 3) % 5 == 3 || 1 / 0
		#line 40 7
		void main() { r = vec4(TWICE(TWICE(two)), JOIN(1, 2) + CALL(
			1), __LINE__, __FILE__ + __VERSION__); }
		#elif nonsense (
		#error no
		#endif`, vec4{40, 14, 42, 127}},
}

func programSource(body string) string {
	return "#version 120\nuniform int two = 2; vec4 r = vec4(0);\n" + strings.Replace(body, "void main()", "void run()", 1) +
		"\nvoid main() { run(); gl_FragColor = r; }"
}

func TestPrograms(t *testing.T) {
	for name, test := range programs {
		t.Run(name, func(t *testing.T) {
			p := link(t, programSource(test.source))
			m := machine(p.Fragment, p.Values)
			for range 2 { // nothing is left over from a run
				m.Run()
				expectNear(t, m.Out[shader.Color0], test.want)
			}
		})
	}
}

func TestDiscardEndsAFragmentAndRunningAllocatesNothing(t *testing.T) {
	m := machine(link(t, "void cut() { if (gl_Color.x > 0.) discard; } void main() { cut(); gl_FragColor = gl_Color; }").Fragment, nil)
	if m.Run() {
		t.Error("a fragment that should live is discarded")
	}
	m.In[shader.FrontColor][0] = 1
	if !m.Run() {
		t.Error("a fragment that should be discarded lives")
	}
	if n := testing.AllocsPerRun(1, func() { m.Run() }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func TestLookupsProjectAndChooseTheirSampler(t *testing.T) {
	p := link(t, `#extension GL_ARB_shader_texture_lod : require
		uniform sampler2D flats[6]; uniform sampler2DShadow shadow; uniform samplerCube cube; uniform sampler2DRect rectangle;
		vec4 through(sampler2D s) { return texture2DProjLod(s, vec4(2, 4, 9, 2), 3.); }
		void main() {
			gl_FragData[0] = through(flats[int(gl_Color.x)]);
			gl_FragData[1] = shadow2DProj(shadow, vec4(2, 4, 6, 2), 5.);
			gl_FragData[2] = textureCubeGradARB(cube, vec3(1, 2, 3), dFdx(gl_Color.xyz), dFdy(gl_Color.xyz));
			gl_FragData[3] = texture2DRect(rectangle, vec2(1, 2)) + texture2DGradARB(flats[0], vec2(0), vec2(1), vec2(1)) * 0.;
		}`)
	m := machine(p.Fragment, p.Values)
	m.In[shader.FrontColor][0] = 4
	m.Sample = func(sampler int, at vec4, lod float32) vec4 {
		return vec4{float32(p.Fragment.Samplers[sampler].Uniform), at[0] + 10*at[1], at[2], lod}
	}
	m.Run()
	for i, want := range []vec4{{4, 21, 0, 3}, {6, 21, 3, 5}, {7, 21, 3, 0}, {8, 21, 0, 0}} {
		expectNear(t, m.Out[shader.Color0+i], want)
	}
}

func TestNoiseIsContinuousAndCoversItsRange(t *testing.T) {
	m := machine(link(t, "void main() { gl_FragColor = vec4(noise1(gl_Color.x), noise3(gl_Color)); }").Fragment, nil)
	const samples = 4000
	var last, low, high, sum vec4
	for i := range samples {
		x := float32(i)/16 - 100
		m.In[shader.FrontColor] = vec4{x, x / 3, -x / 5, 0.5}
		m.Run()
		for c, n := range m.Out[shader.Color0] {
			if i > 0 && max(n-last[c], last[c]-n) > 0.35 {
				t.Fatalf("noise jumps from %v to %v", last[c], n)
			}
			last[c] = n
			low[c] = min(low[c], n)
			high[c] = max(high[c], n)
			sum[c] += n / samples
		}
	}
	for c := range sum {
		if low[c] < -1 || low[c] > -0.6 || high[c] < 0.6 || high[c] > 1 || max(sum[c], -sum[c]) > 0.1 {
			t.Errorf("component %d runs from %v to %v, with the mean %v", c, low[c], high[c], sum[c])
		}
	}
}
