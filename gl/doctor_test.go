package gl_test

import (
	"bytes"
	"encoding/json"
	"log/slog"
	"math"
	"strings"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/test/rendertest"
)

type report struct {
	Msg, Finding, Remedy string
	Frame, Count         int
}

// examine runs a program for the second and third of three frames, and returns the doctor's reports.
func examine(t *testing.T, program func(*gl.Context)) (reports []report) {
	var log bytes.Buffer
	c := newDry(t, settings.Settings{Doctor: true, Logger: slog.New(slog.NewJSONHandler(&log, nil))})
	lightFrom(c.Context, 0, 0, 1)
	for range 2 {
		c.driver.EndFrame()
		c.LoadIdentity()
		program(c.Context)
	}
	c.driver.EndFrame()
	for decoder := json.NewDecoder(&log); decoder.More(); {
		reports = append(reports, report{})
		if err := decoder.Decode(&reports[len(reports)-1]); err != nil {
			t.Fatal(err)
		}
	}
	return reports
}

func TestEachFindingAndItsTwin(t *testing.T) {
	// lit returns a program that draws a square with a normal, after some set-up.
	lit := func(x, y, z float32, setUp ...func(*gl.Context)) func(*gl.Context) {
		return func(c *gl.Context) {
			for _, step := range setUp {
				step(c)
			}
			c.Normal3f(x, y, z)
			cover(c)
		}
	}
	on := func(capability gl.Enum) func(*gl.Context) { return func(c *gl.Context) { c.Enable(capability) } }
	scale := func(x, y, z float32) func(*gl.Context) { return func(c *gl.Context) { c.Scalef(x, y, z) } }
	clockwise := func(c *gl.Context) { c.FrontFace(gl.CW) }
	unlit := func(c *gl.Context) { c.Disable(gl.LIGHTING) }
	nan := float32(math.NaN())

	for _, test := range []struct {
		finding       string
		count         int
		program, twin func(*gl.Context)
	}{
		{"non-unit-normals", 4, lit(0, 0, 2), lit(0, 0, 2, on(gl.NORMALIZE))},
		{"non-unit-normals", 4, lit(0, 0, 2, on(gl.RESCALE_NORMAL), scale(2, 2, 2)), lit(0, 0, 2, scale(2, 2, 2))},
		{"scaled-normals", 4, lit(0, 0, 1, scale(2, 2, 2)), lit(0, 0, 1, scale(2, 2, 2), on(gl.RESCALE_NORMAL))},
		{"scaled-normals", 4, lit(0, 0, 1, scale(1, 1, 2)), lit(0, 0, 1, scale(2, 2, 1))},
		{"uneven-rescale", 4, lit(0.6, 0, 0.8, scale(3, 1, 1), on(gl.RESCALE_NORMAL)), lit(0.6, 0, 0.8, scale(3, 3, 3), on(gl.RESCALE_NORMAL))},
		{"zero-normals", 4, lit(0, 0, 0, on(gl.NORMALIZE)), lit(0, 0, 0, unlit)},
		{"nan-normals", 4, lit(nan, 0, 1), func(c *gl.Context) { c.Normal3f(nan, 0, 1); c.Rectf(0, 0, 0, 1) }},
		{"against-winding", 1, lit(0, 0, -1), lit(0, 0, -1, clockwise)},
		{"against-winding", 1, lit(0, 0, 1, on(gl.CULL_FACE), scale(-1, 1, 1)), lit(0, 0, 1, on(gl.CULL_FACE), scale(-1, 1, 1), clockwise)},
		{"against-winding", 6, func(c *gl.Context) { clockwise(c); on(gl.CULL_FACE)(c); cube(c) }, func(c *gl.Context) { clockwise(c); cube(c) }},
		{"against-winding", 1, func(c *gl.Context) { lit(0, 0, 1)(c); lit(0, 0, -1)(c) }, func(c *gl.Context) { lit(0, 0, 1)(c); c.Rectf(1, 0, 0, 1) }},
		{"scaled-normals", 4, lit(0, 0, 1, scale(1, 1, 0.5)), lit(0, 0, 1, scale(0, 0, 1))},
		{"no-normal", 4, cover, func(c *gl.Context) { polygon(c, gl.LINES, 0, 0, 1, 1) }},
		{"no-normal", 4, cover, lit(0, 0, 1)},
		{"no-normal", 4, drawCoverArrays, func(c *gl.Context) {
			c.EnableClientState(gl.NORMAL_ARRAY)
			c.NormalPointer(gl.BYTE, 0, fourTimes[int8](127))
			drawCoverArrays(c)
		}},
		{"scaled-normals", 4, func(c *gl.Context) { compile(c, 1, func() { lit(0, 0, 1, scale(2, 2, 2))(c) }); c.CallList(1) },
			func(c *gl.Context) { compile(c, 1, func() { lit(0, 0, 1, scale(2, 2, 2))(c) }) }},
		{"gl-error", 2, func(c *gl.Context) { c.PopMatrix(); c.PopMatrix() }, func(c *gl.Context) { c.PushMatrix(); c.PopMatrix() }},
	} {
		reports := examine(t, test.program)
		if len(reports) != 1 || reports[0].Finding != test.finding || reports[0].Frame != 2 || reports[0].Count != test.count || reports[0].Remedy == "" {
			t.Errorf("%s: the reports are %+v", test.finding, reports)
		}
		if reports := examine(t, test.twin); len(reports) != 0 {
			t.Errorf("the twin of %s gets %+v", test.finding, reports)
		}
	}
}

func TestErrorsAreReportedWithTheirCalls(t *testing.T) {
	reports := examine(t, func(c *gl.Context) {
		compile(c, 1, func() { c.Lightf(gl.LIGHT0, gl.SPOT_CUTOFF, -1) })
		c.CallList(1)
		c.Enable(1)
	})
	if len(reports) != 2 || !strings.Contains(reports[0].Msg, "glLightf raised GL_INVALID_VALUE") ||
		!strings.Contains(reports[1].Msg, "glEnable raised GL_INVALID_ENUM") {
		t.Errorf("the reports are %+v", reports)
	}
}

func TestHUDDrawsOverTheCornerAndKeepsTheState(t *testing.T) {
	c := rendertest.New(t, 500, 130, rendertest.Options{Settings: settings.Settings{HUD: true}})
	c.Color3f(1, 0, 0)
	c.Rectf(-1, -1, 1, 1)
	c.Driver.EndFrame()
	picture := c.Picture()
	text := 0
	for i := range 200 * 60 {
		if rendertest.ColorAt(picture, i%200, i/200)[1] > 0.9 {
			text++
		}
	}
	if text < 500 || text > 4000 {
		t.Errorf("the HUD has %d pixels of text", text)
	}
	c.ExpectRect(0, 0, 500, 20, pureRed)
	c.Rectf(-1, -1, 1, 1)
	c.ExpectRect(0, 0, 500, 130, pureRed)
}

func TestHelpersAreBlamedForTheirOwnErrors(t *testing.T) {
	for name, fail := range map[string]func(c *gl.Context){
		"LookAt raised":   func(c *gl.Context) { c.LookAt([3]float32{}, [3]float32{}, [3]float32{}) },
		"TexImage raised": func(c *gl.Context) { c.TexImage(gl.TEXTURE_2D, 0, nil) },
	} {
		if reports := examine(t, fail); len(reports) != 1 || !strings.Contains(reports[0].Msg, name) {
			t.Errorf("want %q, got %+v", name, reports)
		}
	}
}
