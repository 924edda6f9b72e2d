package gl_test

import (
	"encoding/base64"
	"fmt"
	"image/png"
	"log/slog"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/doctor/callsite"
	"github.com/glvk/glvk/internal/test/rendertest"
)

// sides draws a cube, and calls one function before each side's vertices and another after them.
func sides(c *gl.Context, before, after func(normal [3]float64)) {
	c.Begin(gl.QUADS)
	for face := range 6 {
		axis := face / 2
		sign := float64(1 - 2*(face%2))
		var normal [3]float64
		normal[axis] = sign
		before(normal)
		v := normal
		for _, corner := range [4][2]float64{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}} {
			v[(axis+1)%3], v[(axis+2)%3] = corner[0]*sign, corner[1]
			c.Vertex3dv(v)
		}
		after(normal)
	}
	c.End()
}

// tube draws a strip round the z axis, with a smooth normal before or after each vertex.
func tube(c *gl.Context, late bool) {
	c.Begin(gl.QUAD_STRIP)
	for i := range 18 {
		sin, cos := math.Sincos(float64(i/2) * math.Pi / 4)
		if !late {
			c.Normal3d(cos, sin, 0)
		}
		c.Vertex3d(cos, sin, float64(1-i%2))
		if late {
			c.Normal3d(cos, sin, 0)
		}
	}
	c.Normal3d(0, 0, 1)
	c.End()
}

func ground(c *gl.Context) {
	c.Begin(gl.QUADS)
	for _, corner := range [4][2]float32{{-1, 1}, {1, 1}, {1, -1}, {-1, -1}} {
		c.Vertex3f(corner[0], 0, corner[1])
	}
	c.End()
}

func TestDoctorNamesTheCause(t *testing.T) {
	nothing := func([3]float64) {}
	for name, test := range map[string]struct {
		want    string
		program func(*gl.Context)
	}{
		"ground after a cube": {"stale-normal", func(c *gl.Context) { cube(c); ground(c) }},
		"ground after a list": {"stale-normal", func(c *gl.Context) { compile(c, 1, func() { cube(c) }); c.CallList(1); ground(c) }},
		"ground after arrays": {"stale-normal", func(c *gl.Context) { c.Normal3f(0, 0, 1); drawCoverArrays(c); ground(c) }},
		"forgotten":           {"stale-normal", func(c *gl.Context) { cube(c); sides(c, nothing, nothing) }},
		"forgotten in a list": {"stale-normal", func(c *gl.Context) {
			compile(c, 1, func() { c.Normal3f(0, 1, 0); ground(c); sides(c, nothing, nothing) })
			c.CallList(1)
		}},
		"late":            {"late-normal", func(c *gl.Context) { sides(c, nothing, c.Normal3dv) }},
		"late and smooth": {"late-normal", func(c *gl.Context) { cube(c); c.Translatef(1, 0, 0); tube(c, true) }},
		"inwards": {"against-winding", func(c *gl.Context) {
			sides(c, func(n [3]float64) { c.Normal3d(-n[0], -n[1], -n[2]) }, nothing)
		}},
		"rough, not reversed": {"", func(c *gl.Context) {
			for _, z := range []float32{0.8, 0.8, -0.8} {
				c.Normal3f(0.6, 0, z)
				cover(c)
			}
		}},
		"right":                    {"", func(c *gl.Context) { sides(c, c.Normal3dv, nothing); tube(c, false) }},
		"one normal for two":       {"", func(c *gl.Context) { c.Normal3f(0, 1, 0); ground(c); c.Translatef(1, 0, 0); ground(c) }},
		"grass lit as the ground":  {"", func(c *gl.Context) { c.Normal3f(0, 1, 0); cover(c); cover(c) }},
		"an inherited normal fits": {"", func(c *gl.Context) { cube(c); c.Rectf(1, 0, 0, 1) }},
	} {
		var found []string
		for _, r := range examine(t, test.program) {
			found = append(found, r.Finding)
		}
		if strings.Join(found, " ") != test.want {
			t.Errorf("%s: the findings are %q, want %q", name, found, test.want)
		}
	}
}

// nextLine returns the place of the line after its call.
func nextLine() string {
	_, file, line, _ := runtime.Caller(1)
	return fmt.Sprintf("%s:%d", filepath.Base(file), line+1)
}

func TestDoctorReportsEachSiteOnce(t *testing.T) {
	var want []string
	reports := examine(t, func(c *gl.Context) {
		c.Normal3f(0, 0, 2)
		compile(c, 1, func() { cover(c); c.PopMatrix() })
		for range 3 {
			want = []string{nextLine()}
			c.Begin(gl.POINTS)
			c.Vertex2f(0, 0)
			c.End()
			want = append(want, nextLine(), nextLine())
			c.CallList(1)
			want = append(want, nextLine())
			c.Enable(1)
		}
	})
	var got []string
	for _, r := range reports {
		if place, _, _ := strings.Cut(r.Msg, ": doctor: in gl_test.TestDoctorReportsEachSiteOnce.func1: "); place != r.Msg {
			got = append(got, filepath.Base(place))
		}
	}
	if !slices.Equal(got, want) {
		t.Errorf("the places are %q, want %q: %+v", got, want, reports)
	}
}

// A fakeHost names every address after a function with a hostile name.
type fakeHost struct{ printed []string }

func (h *fakeHost) Print(lines string) { h.printed = append(h.printed, lines) }

func (h *fakeHost) Describe(address uintptr) []callsite.Place {
	return []callsite.Place{{Function: "<script>\x1b", File: "/a&b.c", Line: int(address)}}
}

func TestDoctorBoundsItsReports(t *testing.T) {
	host := &fakeHost{}
	log := &strings.Builder{}
	c := newDry(t, settings.Settings{Doctor: true, Host: host, Logger: slog.New(slog.NewTextHandler(log, nil))})
	for line := range uintptr(1000) {
		c.driver.SetCaller(callsite.Site{line + 1})
		c.PopMatrix()
		c.driver.EndFrame()
	}
	const first = "/a&b.c:1: doctor: in <script>?: glPopMatrix raised GL_STACK_UNDERFLOW\n    remedy: give each pop its push\n" +
		"    finding: gl-error; frame: 1; count: 1; of: calls"
	if len(host.printed) != 20 || host.printed[0] != first || strings.Count(log.String(), "the rest are left out") != 1 {
		t.Errorf("%d reports, the first %q, and the log %q", len(host.printed), host.printed[0], log)
	}
}

func TestDoctorsPageMarksTheGeometry(t *testing.T) {
	// Wine 8 cannot remove a folder of t.TempDir.
	path := filepath.Join(os.TempDir(), fmt.Sprintf("glvk-report-%d.html", os.Getpid()))
	t.Cleanup(func() { _ = os.Remove(path) })
	c := rendertest.New(t, 100, 100, rendertest.Options{Settings: settings.Settings{Doctor: true, DoctorReport: path, Host: &fakeHost{}}})
	c.Driver.SetCaller(callsite.Site{7})
	lightFrom(c.Context, 0, 0, 1)
	c.Normal3f(0, 0, 1)
	c.Rectf(-1, -1, 0, 0)
	c.Normal3f(0, 0, 0)
	c.Rectf(0.5, 0.5, 9, 9)
	c.Driver.EndFrame()
	content, err := os.ReadFile(path)
	pictures := regexp.MustCompile(`src="data:image/png;base64,([^"]*)"`).FindAllSubmatch(content, -1)
	if page := string(content); err != nil || len(pictures) != 1 || strings.Contains(page, "<script") || !strings.Contains(page, "&lt;script&gt;? at /a&amp;b.c:7") {
		t.Fatalf("%v: %s", err, page)
	}
	picture, err := png.Decode(base64.NewDecoder(base64.StdEncoding, strings.NewReader(string(pictures[0][1]))))
	if err != nil {
		t.Fatal(err)
	}
	rendertest.ExpectAt(t, picture, 20, 80, rendertest.Color{1, 1, 1, 1})
	rendertest.ExpectAt(t, picture, 20, 20, rendertest.Color{0, 0, 0, 1})
	rendertest.ExpectAt(t, picture, 88, 12, rendertest.Color{120.0 / 255, 0, 94.0 / 255, 1})
	rendertest.ExpectAt(t, picture, 69, 12, rendertest.Color{1, 0, 200.0 / 255, 1})
}

// Between Begin and End nearly every command fails, and must then be named, whether or not it is generated.
func TestEveryFailingCommandIsNamed(t *testing.T) {
	c := newDry(t)
	named := 0
	var message string
	c.Enable(gl.DEBUG_OUTPUT)
	c.DebugMessageCallback(func(m gl.DebugMessage) { message = m.Text })
	context := reflect.ValueOf(c.Context)
	others := []string{"LookAt", "Perspective", "Project", "UnProject", "TexImage", "ShowNormals", "GetAttachedObjectsARB", "BlendEquationSeparateEXT"}
	for i := range context.NumMethod() {
		name := context.Type().Method(i).Name
		method := context.Method(i)
		var arguments []reflect.Value
		for j := range method.Type().NumIn() {
			if !method.Type().IsVariadic() || j+1 < method.Type().NumIn() {
				arguments = append(arguments, reflect.Zero(method.Type().In(j)))
			}
		}
		if slices.Contains(others, name) {
			continue
		}
		c.Begin(gl.POINTS)
		message = ""
		method.Call(arguments)
		if message != "" {
			named++
			if !strings.HasPrefix(message, "gl"+name+" raised") {
				t.Errorf("%s: %s", name, message)
			}
		}
		c.End()
	}
	if named < 300 {
		t.Errorf("only %d commands failed", named)
	}
}

func TestShownNormalsStayUnderLaterGeometry(t *testing.T) {
	c := rendertest.New(t, 200, 200)
	lightFrom(c.Context, 0, 1, 0)
	c.ShowNormals(true)
	c.Normal3f(0, 1, 0)
	c.Rectf(-0.1, -0.1, 0.1, 0.1)
	c.Rectf(-1, -1, 1, 1)
	c.ExpectRect(80, 80, 40, 40, rgba{1, 1, 1, 1})
}
