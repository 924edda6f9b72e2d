package gl_test

import (
	"bytes"
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/gen/registry"
	"github.com/glvk/glvk/internal/test/rendertest"
)

var randomSeeds = flag.Uint64("seeds", 3, "scales how many random scenes and command sequences are run")

// A monkey calls every command of the registry, with arguments that are mostly plausible.
type monkey struct {
	dice
	c      *gl.Context
	api    *registry.API
	groups map[string][]gl.Enum
}

func newMonkey(api *registry.API, c *gl.Context, seed uint64) *monkey {
	m := &monkey{dice{rand.New(rand.NewPCG(seed, 2))}, c, api, map[string][]gl.Enum{}}
	for _, constant := range api.Constants {
		for _, group := range append(constant.Groups, "") {
			m.groups[group] = append(m.groups[group], constant.Number())
		}
	}
	return m
}

func pick[T any](m *monkey, choices ...T) T { return choices[m.IntN(len(choices))] }

func (m *monkey) wild() bool { return m.IntN(16) == 0 }

func (m *monkey) enum(group string) gl.Enum {
	if len(m.groups[group]) == 0 || m.wild() {
		group = ""
	}
	return pick(m, m.groups[group]...)
}

func (m *monkey) fill(v reflect.Value, p registry.Param) {
	switch {
	case v.Type() == reflect.TypeFor[gl.Data]():
		noise := make([]byte, pick(m, 0, 7, 4096, 4096, 4096))
		for i := range noise {
			noise[i] = byte(m.IntN(pick(m, 4, 256)))
		}
		v.Set(reflect.ValueOf(pick(m, gl.Slice(noise), gl.Slice(noise), gl.Slice(noise), gl.Data{}, gl.Offset(m.IntN(9)-1))))
	case v.Kind() == reflect.Slice:
		length := pick(m, 0, 1, 4, 4, 4, 64)
		v.Set(reflect.MakeSlice(v.Type(), length, length))
		fallthrough
	case v.Kind() == reflect.Array:
		for i := range v.Len() {
			m.fill(v.Index(i), p)
		}
	case v.Kind() == reflect.String:
		v.SetString(pick(m, someTexts...))
	case v.Kind() == reflect.Func: // it stays nil
	case v.Kind() == reflect.Bool:
		v.SetBool(m.IntN(4) > 0)
	case p.Base == "GLenum" || p.Base == "GLbitfield":
		v.SetUint(uint64(m.enum(p.Group)))
	case v.CanUint():
		v.SetUint(pick[uint64](m, 0, 1, 2, 3, 1, 2, math.MaxUint32))
	case v.CanInt() && (p.Name == "internalformat" || p.Name == "param" && m.flip()):
		v.SetInt(int64(m.enum(p.Group)))
	case v.CanInt() && m.wild():
		v.SetInt(pick[int64](m, -1, math.MaxInt32, math.MinInt32, math.MaxInt64, math.MinInt64))
	case v.CanInt():
		v.SetInt(pick[int64](m, 0, 0, 0, 1, 1, 2, 3, 4, 8, 16))
	case m.wild():
		v.SetFloat(pick(m, math.NaN(), math.Inf(1), math.Inf(-1), 1e30, -1e-30, float64(m.enum(""))))
	default:
		v.SetFloat(pick(m, 0, 1, m.between(-1, 1), m.between(0, 1), m.between(0, 8)))
	}
}

func (m *monkey) integer(pname gl.Enum) int32 {
	var value [1]int32
	m.c.GetIntegerv(pname, value[:])
	return value[0]
}

func (m *monkey) callAny() {
	command := pick(m, m.api.Commands...)
	switch command.Name {
	case "CallList", "CallLists":
		// A list that calls itself twice takes 2^64 steps, in any GL.
		m.c.End()
		if m.integer(gl.LIST_INDEX) != 0 {
			return
		}
	case "Begin":
		defer m.c.End()
		defer m.callAny()
	}
	method := reflect.ValueOf(m.c).MethodByName(command.Method)
	var args []reflect.Value
	for _, p := range command.Params {
		if p.Role != registry.Count && len(args) < method.Type().NumIn() {
			args = append(args, reflect.New(method.Type().In(len(args))).Elem())
			m.fill(args[len(args)-1], p)
		}
	}
	if method.Type().IsVariadic() {
		method.CallSlice(args)
	} else {
		method.Call(args)
	}
}

var someTexts = []string{"", "a", "a[1]", "gl_Color",
	"attribute vec4 a; void main() { gl_Position = ftransform() + a; gl_FrontColor = gl_Color; gl_PointSize = a.x; }",
	"uniform sampler2D a[2]; void main() { gl_FragColor = texture2D(a[1], gl_FragCoord.xy) * gl_Color; }",
	"!!ARBvp1.0\nMAD result.position, vertex.position, program.env[1], vertex.attrib[1];\nMOV result.color, program.local[0];\nEND",
	"!!ARBfp1.0\nTEX result.color, fragment.texcoord[1], texture[1], 2D;\nEND",
}

// scribble draws something, so that the state that callAny leaves is put to use.
func (m *monkey) scribble() {
	c := m.c
	mode := gl.Enum(m.IntN(gl.POLYGON + 1))
	for range 1 + m.IntN(3) {
		c.PushMatrix()
		c.Rotated(m.between(0, 360), 0, 0, 1)
		c.Materialfv(gl.FRONT_AND_BACK, gl.EMISSION, m.vec(0, 1).floats(1))
		c.Begin(mode)
		for range m.IntN(9) {
			c.Color3dv(m.vec(0, 1))
			c.Normal3dv(m.vec(-1, 1))
			c.TexCoord3dv(m.vec(-1, 2))
			c.Vertex3dv(m.vec(-1, 1))
		}
		c.End()
		c.PopMatrix()
	}
}

// tidy leaves the states in which nothing more would be drawn.
func (m *monkey) tidy() {
	c := m.c
	c.EndList()
	c.RenderMode(gl.RENDER)
	for _, mode := range []gl.Enum{gl.PROJECTION, gl.MODELVIEW} {
		c.MatrixMode(mode)
		c.LoadIdentity()
	}
	for _, capability := range []gl.Enum{gl.ALPHA_TEST, gl.DEPTH_TEST, gl.STENCIL_TEST, gl.SCISSOR_TEST, gl.CULL_FACE, gl.COLOR_LOGIC_OP,
		gl.BLEND, gl.VERTEX_PROGRAM_ARB, gl.FRAGMENT_PROGRAM_ARB} {
		c.Disable(capability)
	}
	c.UseProgram(0)
	c.ColorMask(true, true, true, true)
	c.Viewport(0, 0, side, side)
	c.WindowPos2i(4, 4)
	c.BindFramebuffer(gl.FRAMEBUFFER, 0)
	c.DrawBuffer(gl.BACK)
	if m.flip() {
		name := uint32(1 + m.IntN(3))
		bindTexel(c, name, int(m.enum("InternalFormat")), 255, 200, 150, 255)
		c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 8, 8, 0, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice(bytes.Repeat([]byte{250, 90, 170}, 86)))
		c.BindFramebufferEXT(gl.FRAMEBUFFER, uint32(m.IntN(2)))
		c.FramebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, name, 0)
	}
}

// play draws after each round of calls. After many calls there is seldom anything to see.
func (m *monkey) play(rounds, calls int) {
	for round := range rounds {
		if round%4 == 0 {
			m.tidy()
		}
		for range calls {
			m.callAny()
		}
		setCapability(m.c, m.enum("EnableCap"), m.IntN(3) > 0)
		m.scribble()
	}
}

// With no device to wait for, many more sequences fit. Closing checks that nothing has leaked.
func TestRandomCommandsNeitherPanicNorLeak(t *testing.T) {
	api := loadRegistry(t)
	for seed := range 20 * *randomSeeds {
		c := newDry(t)
		m := newMonkey(api, c.Context, seed)
		m.play(60, 100)
		c.driver.Close()
		c.expectError(gl.NO_ERROR)
		m.play(4, 100)
		c.GetError() // any of those commands may have raised it
		c.Clear(gl.COLOR_BUFFER_BIT)
		c.expectError(gl.INVALID_OPERATION)
		c.expectError(gl.NO_ERROR)
	}
}

func TestRandomCommandsDrawTheSameWithAndWithoutBatching(t *testing.T) {
	const looks = 6
	api := loadRegistry(t)
	distinct := uint64(0)
	compare := func(t *testing.T, seed uint64) {
		var pictures [2][][]byte
		for i := range pictures {
			// A stand-in may round otherwise, and which draws get one is a matter of time.
			s := settings.Settings{NoBatching: i == 1, Samples: 4 * int(seed%3/2), Disable: []string{"general-pipelines"}}
			c := rendertest.New(t, side, side, rendertest.Options{Settings: s})
			m := newMonkey(api, c.Context, seed)
			for range looks {
				m.play(8, 12)
				pictures[i] = append(pictures[i], c.Picture().Pix)
			}
		}
		if !slices.EqualFunc(pictures[0], pictures[1], bytes.Equal) {
			t.Error("batching changes the picture")
		}
		distinct += uint64(len(slices.CompactFunc(pictures[0], bytes.Equal)))
	}
	// A subtest closes its devices when it ends. A 32-bit process has no room for those of all seeds.
	for seed := range *randomSeeds {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) { compare(t, seed) })
	}
	if all := looks * *randomSeeds; distinct < all/2 {
		t.Errorf("only %d of %d pictures show anything new", distinct, all)
	}
}
