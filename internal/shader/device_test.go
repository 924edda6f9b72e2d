package shader_test

import (
	"fmt"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/glsl"
	"github.com/glvk/glvk/internal/test/rendertest"
)

// use makes a program current, and returns the validated stages of the same texts.
func use(t *testing.T, c *rendertest.Context, vertex, fragment string) *glsl.Program {
	t.Helper()
	linked := link(t, vertex, fragment)
	program := c.CreateProgram()
	for kind, source := range map[gl.Enum]string{gl.VERTEX_SHADER: vertex, gl.FRAGMENT_SHADER: fragment} {
		s := c.CreateShader(kind)
		c.ShaderSource(s, source)
		c.CompileShader(s)
		c.AttachShader(program, s)
	}
	c.LinkProgram(program)
	c.UseProgram(program)
	c.ExpectError(gl.NO_ERROR)
	return linked
}

// compare draws a row of points, each with a seed of its own, and expects the colours that the interpreter gives.
func compare(t *testing.T, c *rendertest.Context, points int, vertex, fragment string) {
	t.Helper()
	p := use(t, c, vertex, fragment)
	seed := func(i int) vec4 { return vec4{float32(i - 8), float32(i*5%7 - 3), float32(i % 3), float32(4 - i/2)} }
	c.Clear(gl.COLOR_BUFFER_BIT)
	c.Begin(gl.POINTS)
	for i := range points {
		s := seed(i)
		c.TexCoord4f(s[0], s[1], s[2], s[3])
		c.Vertex2f(float32(2*i+1)/float32(points)-1, 0)
	}
	c.End()
	first := machine(p.Vertex, p.Values)
	second := machine(p.Fragment, p.Values)
	for i := range points {
		first.In[shader.InTexCoord0] = seed(i)
		first.Run()
		second.In = first.Out
		var want rendertest.Color
		if !second.Run() {
			for k, channel := range second.Out[shader.Color0] {
				want[k] = min(max(float64(channel), 0), 1)
			}
		}
		if got := c.Pixel(i, 0); !got.Near(want, rendertest.Tolerance) {
			t.Fatalf("point %d is %.3f, and the interpreter gives %.3f\n%s\n%s", i, got, want, vertex, fragment)
		}
	}
}

const (
	passSeed   = "varying vec4 given; void main() { gl_Position = gl_Vertex; given = gl_MultiTexCoord0; }"
	passColour = "varying vec4 given; void main() { gl_FragColor = given; }"
)

func TestTheDeviceAgreesWithTheInterpreterOnRandomShaders(t *testing.T) {
	const points, shaders = 16, 36
	c := rendertest.New(t, points, 1)
	for seed := range uint64(shaders) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			if code := randomShader(seed) + "varying vec4 given;"; seed < shaders/2 {
				compare(t, c, points, code+"void main() { gl_Position = gl_Vertex; given = colour(gl_MultiTexCoord0); }", passColour)
			} else {
				compare(t, c, points, passSeed,
					code+"void main() { gl_FragColor = colour(floor(given + .5)); if (sum.x > 5.) discard; }")
			}
		})
	}
}

func TestAnEndlessLoopAndAWildIndexLeaveTheDeviceWorking(t *testing.T) {
	compare(t, rendertest.New(t, 1, 1), 1, passSeed, `#version 120
		varying vec4 given; uniform float u[2] = float[](.25, .5);
		void main() {
			float a[2] = u;
			int wild = int(given.x) * 100000000;
			a[-wild] = .75;
			gl_FragColor = vec4(u[wild], u[-wild], a[1], 0);
			while (given.x < 0.) gl_FragColor.a = 1.;
		}`)
}

func TestNestedLoopsOverFloatsRun(t *testing.T) {
	c := rendertest.New(t, 1, 1)
	use(t, c, passSeed, `void main() {
		float across = 10., down = 4., sum = 0.;
		for (float x = 0.; x < 5.; x += 5. / across) for (float y = 1. / down; y <= 1.; y += 1. / down) sum++;
		across++;
		down++;
		gl_FragColor = vec4(sum / 80.);
	}`)
	c.Rectf(-1, -1, 1, 1)
	c.ExpectPixel(0, 0, rendertest.Color{0.5, 0.5, 0.5, 0.5})
}
