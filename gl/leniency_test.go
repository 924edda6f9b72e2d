package gl_test

import (
	"strings"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/test/rendertest"
)

var strict = rendertest.Options{Settings: settings.Settings{Strict: true}}

// useFragmentText links and uses a text as it is, whatever its warnings.
func useFragmentText(t *testing.T, c *gl.Context, text string) {
	t.Helper()
	shader := c.CreateShader(gl.FRAGMENT_SHADER)
	c.ShaderSource(shader, text)
	c.CompileShader(shader)
	program := c.CreateProgram()
	c.AttachShader(program, shader)
	c.LinkProgram(program)
	c.UseProgram(program)
	if c.GetError() != gl.NO_ERROR {
		t.Fatal(c.GetShaderInfoLog(shader), c.GetProgramInfoLog(program))
	}
}

// The colour is white, and each text must give a half.
func TestShadersComputeAsOnOldHardware(t *testing.T) {
	c := newPicture(t)
	for name, body := range map[string]string{
		"a negative root":         "float f = sqrt(0.75 - gl_Color.r);",
		"a negative inverse root": "float f = inversesqrt(gl_Color.r - 5.0);",
		"a NaN under a minimum":   "float f = floor(gl_Color.r / 4.0) / floor(gl_Color.g / 4.0); f = f > 0.5 ? 0.5 : f;",
		"a NaN under a maximum":   "float f = floor(gl_Color.r / 4.0) / floor(gl_Color.g / 4.0); f = 0.5 >= f ? 0.5 : f;",
		"a number under a choice": "float f = gl_Color.r / 2.0; f = f < 0.75 ? f : 0.75;",
		"GLSL 1.20 unasked":       "float f = 0; for (int i = 0; i < 2; i++) f += i * float[](0.5)[0];",
		"ints in GLSL 1.10":       "int i = int(gl_Color.r); float f = float(abs(3 * i) / 2) / 2.0;",
		"a constant that varies":  "const float half = gl_Color.r / 2.0; float f = half;",
	} {
		t.Run(name, func(t *testing.T) {
			useFragmentText(t, c.Context, "void main() {"+body+"gl_FragColor = vec4(f); }")
			cover(c.Context)
			if got := c.Pixel(1, 1); !got.Near(rgba{0.5, 0.5, 0.5, 0.5}, rendertest.Tolerance) {
				t.Errorf("the colour is %v", got)
			}
		})
	}
}

func TestAssemblyMakesZeroOfZeroTimesInfinity(t *testing.T) {
	c := newPicture(t)
	c.TexCoord4f(0, 0, 0, 0)
	useAssembly(t, c.Context, gl.FRAGMENT_PROGRAM_ARB, `!!ARBfp1.0
		ATTRIB zero = fragment.texcoord; TEMP v;
		RSQ v.x, zero.x; RCP v.y, zero.x; RCP v.z, -zero.x; LG2 v.w, zero.x;
		MAD result.color, v, zero, 0.5;
		END`)
	cover(c.Context)
	c.ExpectPixel(1, 1, rgba{0.5, 0.5, 0.5, 0.5})
}

func TestAssemblyMayBeginWithBlanksUnlessStrict(t *testing.T) {
	const text = "\n# white\n!!ARBfp1.0 MOV result.color, 1; END"
	c := newDry(t)
	c.ProgramStringARB(gl.FRAGMENT_PROGRAM_ARB, gl.PROGRAM_FORMAT_ASCII_ARB, text)
	c.expectError(gl.NO_ERROR)
	if log := c.GetString(gl.PROGRAM_ERROR_STRING_ARB); !strings.HasPrefix(log, "warning") {
		t.Errorf("the log is %q", log)
	}
	c = newDry(t, strict.Settings)
	c.ProgramStringARB(gl.FRAGMENT_PROGRAM_ARB, gl.PROGRAM_FORMAT_ASCII_ARB, text)
	c.expectError(gl.INVALID_OPERATION)
}

func TestTheUnreadEndOfAnArrayHasLocationsOfItsOwn(t *testing.T) {
	c := newPicture(t)
	program := useShaders(t, c.Context, "", "uniform vec4 a[4], b; void main() { gl_FragColor = a[0] + b; }")
	c.Uniform4f(c.GetUniformLocation(program, "b"), 0, 0.5, 0, 0)
	first := c.GetUniformLocation(program, "a")
	c.Uniform4f(first, 0.25, 0, 0, 1)
	c.Uniform4f(first+1, 1, 1, 1, 1)
	c.Uniform4f(first+3, 1, 1, 1, 1)
	cover(c.Context)
	c.ExpectPixel(1, 1, rgba{0.25, 0.5, 0, 1})
	c.ExpectError(gl.NO_ERROR)
}

// lenientAndStrict runs something that the specification forbids. It must give a colour, or else INVALID_OPERATION.
func lenientAndStrict(t *testing.T, want rgba, draw func(c *gl.Context)) {
	t.Helper()
	c := newPicture(t)
	draw(c.Context)
	c.ExpectError(gl.NO_ERROR)
	c.ExpectPixel(1, 1, want)
	c = newPicture(t, strict)
	draw(c.Context)
	c.ExpectError(gl.INVALID_OPERATION)
}

func TestSamplersOfTwoKindsShareAUnitUnlessStrict(t *testing.T) {
	lenientAndStrict(t, rgba{0, 1, 0, 1}, func(c *gl.Context) {
		oneTexel(c, 0, 0, 255, 0)
		useShaders(t, c, "", `uniform sampler2D plain; uniform samplerCube sky; uniform bool shiny;
			void main() { gl_FragColor = shiny ? textureCube(sky, vec3(1)) : texture2D(plain, vec2(0)); }`)
		cover(c)
	})
}

func TestCopyIntoATextureResolvesUnlessStrict(t *testing.T) {
	lenientAndStrict(t, rgba{0, 0, 1, 1}, func(c *gl.Context) {
		useFramebuffer(c)
		attachRenderbuffer(c, gl.COLOR_ATTACHMENT0, gl.RGBA8, 4)
		c.DrawBuffer(gl.COLOR_ATTACHMENT0)
		c.ReadBuffer(gl.COLOR_ATTACHMENT0)
		c.ClearColor(0, 0, 1, 1)
		c.Clear(gl.COLOR_BUFFER_BIT)
		oneTexel(c, 0, 255, 0, 0)
		c.CopyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 2, 2, 1, 1)
		c.BindFramebuffer(gl.FRAMEBUFFER, 0)
		c.Enable(gl.TEXTURE_2D)
		cover(c)
	})
}

func TestDrawBufferThatAShaderDoesNotWriteIsKept(t *testing.T) {
	c := newPicture(t)
	useFramebuffer(c.Context, gl.RGBA8, gl.RGBA8)
	c.ClearColor(0, 0, 1, 1)
	c.Clear(gl.COLOR_BUFFER_BIT)
	useShaders(t, c.Context, "", "void main() { gl_FragData[1] = vec4(1); }")
	cover(c.Context)
	c.ReadBuffer(gl.COLOR_ATTACHMENT1)
	expectFloats(t, c.Context, 1, 1, 1, 1, 1, 1)
	if c.Device.Info().Features.IndependentBlend { // or else all outputs have one mask
		c.ReadBuffer(gl.COLOR_ATTACHMENT0)
		expectFloats(t, c.Context, 1, 1, 0, 0, 1, 1)
	}
}
