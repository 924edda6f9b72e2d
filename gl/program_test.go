package gl_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/test/rendertest"
	"github.com/glvk/glvk/internal/test/steady"
)

// useShaders links and uses a program. An empty text leaves that stage to fixed function.
func useShaders(t testing.TB, c *gl.Context, vertex, fragment string) uint32 {
	t.Helper()
	program := c.CreateProgram()
	for kind, text := range map[gl.Enum]string{gl.VERTEX_SHADER: vertex, gl.FRAGMENT_SHADER: fragment} {
		if text == "" {
			continue
		}
		shader := c.CreateShader(kind)
		c.ShaderSource(shader, "#version 120\n", text)
		c.CompileShader(shader)
		if c.GetShaderInfoLog(shader) != "" {
			t.Fatal(c.GetShaderInfoLog(shader))
		}
		c.AttachShader(program, shader)
		c.DeleteShader(shader)
	}
	c.LinkProgram(program)
	c.UseProgram(program)
	if c.GetError() != gl.NO_ERROR {
		t.Fatal(c.GetProgramInfoLog(program))
	}
	return program
}

func useAssembly(t testing.TB, c *gl.Context, target gl.Enum, text string) {
	t.Helper()
	c.Enable(target)
	c.ProgramStringARB(target, gl.PROGRAM_FORMAT_ASCII_ARB, text)
	if c.GetError() != gl.NO_ERROR {
		t.Fatal(c.GetString(gl.PROGRAM_ERROR_STRING_ARB))
	}
}

const passColor = "void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color; }"

func oneTexel(c *gl.Context, unit gl.Enum, r, g, b byte) {
	c.ActiveTexture(gl.TEXTURE0 + unit)
	c.BindTexture(gl.TEXTURE_2D, 100+unit)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice([]byte{r, g, b, 255}))
}

func TestShadersGetExactNormals(t *testing.T) {
	c := rendertest.New(t, 4, 4)
	program := useShaders(t, c.Context, `varying vec3 n; uniform bool scaled;
		void main() { n = gl_NormalMatrix * gl_Normal * (scaled ? gl_NormalScale : 1.0); gl_Position = gl_Vertex; }`,
		"varying vec3 n; void main() { gl_FragColor = vec4(n, 1); }")
	c.Scalef(2, 4, 5)
	c.Normal3f(1, 1, 1)
	c.Rectf(-1, -1, 1, 1)
	c.ExpectPixel(1, 1, rendertest.Color{0.5, 0.25, 0.2, 1})

	c.Enable(gl.RESCALE_NORMAL)
	c.Uniform1i(c.GetUniformLocation(program, "scaled"), 1)
	c.Normal3f(0.2, 0.2, 0.2)
	c.Rectf(-1, -1, 1, 1)
	c.ExpectPixel(1, 1, rendertest.Color{0.5, 0.25, 0.2, 1})

	// A byte of 0 is 1/255, which this matrix makes 0.5. The array is long enough to go to the device as it is.
	c.LoadIdentity()
	c.Uniform1i(c.GetUniformLocation(program, "scaled"), 0)
	c.Scalef(2.0/255, 2.0/255, 2.0/255)
	c.EnableClientState(gl.VERTEX_ARRAY)
	c.EnableClientState(gl.NORMAL_ARRAY)
	c.VertexPointer(2, gl.FLOAT, 0, gl.Slice(slices.Repeat([]float32{-1, -1, 3, -1, -1, 3}, 200)))
	c.NormalPointer(gl.BYTE, 4, gl.Slice(make([]int8, 2400)))
	c.DrawArrays(gl.TRIANGLES, 0, 600)
	c.ExpectPixel(1, 1, rendertest.Color{0.5, 0.5, 0.5, 1})
}

func TestEitherStageMayBeFixed(t *testing.T) {
	c := rendertest.New(t, 4, 4)
	oneTexel(c.Context, 7, 255, 128, 0)
	c.Enable(gl.TEXTURE_2D)
	c.Enable(gl.FOG)
	c.Fogi(gl.FOG_MODE, gl.LINEAR)
	c.Fogfv(gl.FOG_COLOR, []float32{0, 0, 1, 1})
	useShaders(t, c.Context, `void main() { gl_Position = gl_Vertex; gl_FrontColor = vec4(0.5, 1, 1, 1); gl_TexCoord[7] = vec4(0, 0, 0, 1);
		gl_FogFragCoord = 0.5; }`, "")
	c.Rectf(-1, -1, 1, 1)
	c.ExpectPixel(1, 1, rendertest.Color{0.25, 0.25, 0.5, 1})

	c.Enable(gl.LIGHTING)
	c.MatrixMode(gl.TEXTURE)
	c.Translatef(0.75, 0, 0)
	useShaders(t, c.Context, "", "void main() { gl_FragColor = vec4(gl_Color.r, gl_TexCoord[7].s, gl_FragCoord.y / 4.0, 1); }")
	c.Rectf(-1, -1, 1, 1)
	c.ExpectPixel(1, 0, rendertest.Color{0.04, 0.75, 0.125, 1})
}

func TestSixteenSamplers(t *testing.T) {
	c := rendertest.New(t, 4, 4)
	var sum []string
	units := make([]int32, 15)
	for i := range units {
		units[i] = int32(i + 1)
		sum = append(sum, fmt.Sprintf("texture2D(s[%d], vec2(0))", i))
		oneTexel(c.Context, gl.Enum(i+1), byte(i), 10, 0)
	}
	oneTexel(c.Context, 0, 0, 0, 200)
	program := useShaders(t, c.Context, "uniform sampler2D v; void main() { gl_Position = gl_Vertex; gl_FrontColor = texture2DLod(v, vec2(0), 0.0); }",
		"uniform sampler2D s[15]; void main() { gl_FragColor = gl_Color + "+strings.Join(sum, "+")+"; }")
	c.Uniform1iv(c.GetUniformLocation(program, "s"), units)
	c.Rectf(-1, -1, 1, 1)
	c.ExpectPixel(1, 1, rendertest.Color{105.0 / 255, 150.0 / 255, 200.0 / 255, 1})
}

func TestEightUnitsAndTheLaterCombiners(t *testing.T) {
	c := rendertest.New(t, 4, 4)
	c.Color3f(0, 0, 0)
	for unit := range gl.Enum(8) {
		oneTexel(c.Context, unit, 10, byte(4*unit), 0)
		c.Enable(gl.TEXTURE_2D)
		c.TexEnvi(gl.TEXTURE_ENV, gl.TEXTURE_ENV_MODE, gl.ADD)
	}
	c.Rectf(-1, -1, 1, 1)
	c.ExpectPixel(1, 1, rendertest.Color{80.0 / 255, 112.0 / 255, 0, 1})

	// The last unit has the texture, the previous colour, the constant, and one minus zero.
	texel := [2]float64{10.0 / 255, 28.0 / 255}
	previous := [2]float64{70.0 / 255, 84.0 / 255}
	c.TexEnvfv(gl.TEXTURE_ENV, gl.TEXTURE_ENV_COLOR, []float32{0.5, 0.5, 0.5, 0.5})
	c.TexEnvi(gl.TEXTURE_ENV, gl.TEXTURE_ENV_MODE, gl.COMBINE)
	c.TexEnvi(gl.TEXTURE_ENV, gl.COMBINE_RGB, gl.MODULATE_ADD_ATI)
	c.Rectf(-1, -1, 1, 1)
	c.ExpectPixel(1, 1, rendertest.Color{texel[0]/2 + previous[0], texel[1]/2 + previous[1], 0, 1})
	c.TexEnvi(gl.TEXTURE_ENV, gl.TEXTURE_ENV_MODE, gl.COMBINE4_NV)
	c.TexEnvi(gl.TEXTURE_ENV, gl.COMBINE_RGB, gl.ADD)
	c.Rectf(-1, -1, 1, 1)
	c.ExpectPixel(1, 1, rendertest.Color{texel[0]*previous[0] + 0.5, texel[1]*previous[1] + 0.5, 0.5, 1})
}

func TestUniformsThatChangeJoinTheRecord(t *testing.T) {
	const side = 64
	c := rendertest.New(t, side, side)
	program := useShaders(t, c.Context, "varying float z; void main() { gl_Position = ftransform(); z = gl_NormalMatrix[2].z; }",
		"varying float z; uniform float red; void main() { gl_FragColor = vec4(red, gl_FrontMaterial.diffuse.g, z, 1); }")
	red := c.GetUniformLocation(program, "red")
	c.Ortho(0, side, 0, side, -1, 1)
	for range 2 {
		for i := range side * side {
			c.PushMatrix()
			c.Translatef(float32(i%side), float32(i/side), 0)
			c.Scalef(1, 1, -float32(1+i%4))
			c.Uniform1f(red, float32(i%side)/side)
			c.Materialfv(gl.FRONT, gl.DIFFUSE, []float32{0, float32(i%7) / 7, 0, 1})
			c.Rectf(0, 0, 1, 1)
			c.PopMatrix()
		}
		c.Driver.EndFrame()
	}
	if draws := c.Driver.Stats().Draws; draws >= 20 {
		t.Errorf("4,096 objects take %d draws", draws)
	}
	for _, i := range []int{0, 7, 9, 1234, side*side - 1} {
		c.ExpectPixel(i%side, i/side, rendertest.Color{float64(i%side) / side, float64(i%7) / 7, 1 / float64(1+i%4), 1})
	}
}

func TestOutlinesAndClipPlanesFollowTheVertexShader(t *testing.T) {
	c := rendertest.New(t, 16, 16)
	useShaders(t, c.Context, "void main() { gl_Position = gl_ClipVertex = gl_Vertex * vec4(-1, 1, 1, 1); }",
		"void main() { gl_FragColor = gl_FrontFacing ? vec4(1, 0, 0, 1) : vec4(0, 1, 0, 1); }")
	c.PolygonMode(gl.BACK, gl.LINE)
	c.ClipPlane(gl.CLIP_PLANE0, [4]float64{1, 0, 0, 1.0 / 16})
	c.Enable(gl.CLIP_PLANE0)
	c.Rectf(-11.0/16, -11.0/16, 11.0/16, 11.0/16) // the shader mirrors it, so that it faces back
	green := rendertest.Color{0, 1, 0, 1}
	c.ExpectPixel(13, 8, green)
	c.ExpectPixel(7, 8, green) // the cut edge
	c.ExpectPixel(10, 8, rendertest.Color{})
	c.ExpectPixel(2, 8, rendertest.Color{})
}

func TestPointsAndPixelsUnderShaders(t *testing.T) {
	c := rendertest.New(t, 8, 8)
	useShaders(t, c.Context, "void main() { gl_Position = gl_Vertex; gl_PointSize = 4.0; }", "void main() { gl_FragColor = vec4(gl_PointCoord, 0, 1); }")
	c.Enable(gl.VERTEX_PROGRAM_POINT_SIZE)
	c.Enable(gl.POINT_SPRITE)
	c.Begin(gl.POINTS)
	c.Vertex2f(0, 0)
	c.End()
	c.ExpectPixel(2, 5, rendertest.Color{0.125, 0.125, 0, 1})
	c.ExpectPixel(1, 5, rendertest.Color{})

	useShaders(t, c.Context, "void main() { gl_Position = gl_Vertex - vec4(1, 1, 0, 0); }", "void main() { gl_FragColor = gl_Color.bgra; }")
	c.RasterPos2f(0, 0)
	c.DrawPixels(1, 1, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice([]byte{255, 0, 0, 255}))
	c.ExpectPixel(0, 0, rendertest.Color{0, 0, 1, 1})
}

func TestFeedbackRunsTheVertexShader(t *testing.T) {
	c := newDry(t)
	buffer := make([]float32, 8)
	c.Viewport(0, 0, 8, 8)
	program := useShaders(t, c.Context, "attribute vec4 a; void main() { gl_Position = gl_Vertex + a; gl_FrontColor = a; }", "")
	c.FeedbackBuffer(gl.GL_3D_COLOR, buffer)
	c.RenderMode(gl.FEEDBACK)
	c.VertexAttrib4f(uint32(c.GetAttribLocation(program, "a")), 0.5, 0.25, 0, 0)
	c.Begin(gl.POINTS)
	c.Vertex2f(0, 0)
	c.End()
	c.RenderMode(gl.RENDER)
	expectNumbers(t, buffer, []float32{gl.POINT_TOKEN, 6, 5, 0.5, 0.5, 0.25, 0, 0})
}

func TestAssemblyPrograms(t *testing.T) {
	c := rendertest.New(t, 4, 4)
	c.Enable(gl.VERTEX_PROGRAM_ARB)
	c.Rectf(-1, -1, 1, 1)
	c.ExpectError(gl.INVALID_OPERATION)
	useAssembly(t, c.Context, gl.VERTEX_PROGRAM_ARB, "!!ARBvp1.0\nOPTION ARB_position_invariant;\nMUL result.color, vertex.attrib[9], program.env[200];\nEND")
	useAssembly(t, c.Context, gl.FRAGMENT_PROGRAM_ARB, "!!ARBfp1.0\nADD result.color, fragment.color, program.local[3];\nEND")
	c.VertexAttrib4Nub(9, 255, 255, 0, 255)
	c.ProgramEnvParameter4fARB(gl.VERTEX_PROGRAM_ARB, 200, 0.5, 0.25, 1, 1)
	c.ProgramLocalParameters4fvEXT(gl.FRAGMENT_PROGRAM_ARB, 2, []float32{1, 1, 1, 1, 0, 0, 0.75, 0})
	c.Rectf(-1, -1, 1, 1)
	c.ExpectPixel(1, 1, rendertest.Color{0.5, 0.25, 0.75, 1})

	c.ProgramStringARB(gl.FRAGMENT_PROGRAM_ARB, gl.PROGRAM_FORMAT_ASCII_ARB, "!!ARBfp1.0\nNOP;\nEND")
	c.ExpectError(gl.INVALID_OPERATION)
	var position [1]int32
	c.GetIntegerv(gl.PROGRAM_ERROR_POSITION_ARB, position[:])
	if position[0] != 11 || !strings.Contains(c.GetProgramStringARB(gl.FRAGMENT_PROGRAM_ARB, gl.PROGRAM_STRING_ARB), "ADD") {
		t.Errorf("the error is at %d, or the old text is gone", position[0])
	}
}

func TestUniformsAreChecked(t *testing.T) {
	c := newDry(t, strict.Settings)
	program := useShaders(t, c.Context, "", `uniform mat2x3 m; uniform ivec2 a[3]; uniform sampler2D s; uniform samplerCube k;
		void main() { gl_FragColor = texture2D(s, vec2(a[2])) + textureCube(k, m[1]); }`)
	at := func(name string) int { return c.GetUniformLocation(program, name) }
	if at("a[1]") != at("a")+1 || at("a[3]") != -1 || at("m[0]") != -1 || at("a[") != -1 {
		t.Error("the elements have wrong locations")
	}
	c.UniformMatrix2x3fv(at("m"), true, []float32{1, 2, 3, 4, 5, 6})
	c.Uniform2iv(at("a[2]"), []int32{7, 8, 9, 10})
	c.Uniform1f(-1, 0)
	c.expectError(gl.NO_ERROR)
	for code, wrong := range map[gl.Enum][]func(){
		gl.INVALID_OPERATION: {func() { c.Uniform2f(at("a"), 0, 0) }, func() { c.Uniform1i(at("a"), 0) }, func() { c.Uniform1i(99, 0) },
			func() { c.UniformMatrix2x3fv(at("m"), false, make([]float32, 12)) }, func() { c.Rectf(0, 0, 1, 1) }},
		gl.INVALID_VALUE: {func() { c.Uniform1i(at("s"), 16) }, func() { c.Uniform2iv(at("a"), []int32{1}) }},
	} {
		for _, command := range wrong {
			command()
			c.expectError(code)
		}
	}
	values := make([]float32, 8)
	c.GetUniformfv(program, at("m"), values)
	c.GetUniformfv(program, at("a[2]"), values[6:])
	expectNumbers(t, values, []float32{1, 3, 5, 2, 4, 6, 7, 8})
}

func TestAProgramLivesWhileItIsUsed(t *testing.T) {
	c := newDry(t)
	program := useShaders(t, c.Context, passColor, "")
	shaders := c.GetAttachedShaders(program)
	c.DeleteProgram(program)
	if !c.IsProgram(program) || !c.IsShader(shaders[0]) {
		t.Error("a program in use is gone, or its shader")
	}
	c.UseProgram(0)
	if c.IsProgram(program) || c.IsShader(shaders[0]) {
		t.Error("a deleted program stays, or its shader")
	}
}

func TestAFrameWithProgramsAndQueriesAllocatesNothing(t *testing.T) {
	c := rendertest.New(t, 4, 4)
	var programs [2]uint32
	for i := range programs {
		programs[i] = useShaders(t, c.Context, passColor, "uniform vec4 tint; void main() { gl_FragColor = gl_Color * tint; }")
	}
	tint := []float32{1, 1, 1, 1}
	samples := make([]uint32, 1)
	frame := func() {
		c.BeginQuery(gl.SAMPLES_PASSED, 1)
		for i := range 40 {
			c.UseProgram(programs[i/20])
			c.PushAttrib(gl.ALL_ATTRIB_BITS)
			tint[0] = float32(i)
			c.Uniform4fv(0, tint)
			c.Rectf(-1, -1, 1, 1)
			c.PopAttrib()
		}
		c.EndQuery(gl.SAMPLES_PASSED)
		c.GetQueryObjectuiv(1, gl.QUERY_RESULT, samples)
	}
	for range 60 { // until the streams have gone round
		frame()
	}
	if allocations := steady.Allocations(10, frame); allocations != 0 || samples[0] != 40*16 {
		t.Errorf("a frame allocates %v times, and counts %d samples", allocations, samples[0])
	}
}
