package model

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
)

// cube returns OBJ text for a cube whose sides share no indices. The sides that are listed are turned over.
func cube(center Vector, half float64, outwards bool, turned ...int) (text string) {
	for side := range 6 {
		sign := float64(1 - side%2*2)
		for _, at := range [][2]float64{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}} {
			var p [3]float64
			p[side/2] = sign * half
			p[(side/2+1)%3] = at[0] * half
			p[(side/2+2)%3] = sign * at[1] * half
			text += fmt.Sprintln("v", center.X+p[0], center.Y+p[1], center.Z+p[2])
		}
		if outwards != slices.Contains(turned, side) {
			text += "f -4 -3 -2 -1\n"
		} else {
			text += "f -1 -2 -3 -4\n"
		}
	}
	return text
}

func moebiusStrip() (text string) {
	const steps = 12
	for i := range steps {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / steps)
		up, out := math.Sincos(math.Pi * float64(i) / steps)
		text += fmt.Sprintln("v", (3+out)*cos, (3+out)*sin, up) + fmt.Sprintln("v", (3-out)*cos, (3-out)*sin, -up)
		if i > 0 {
			text += "f -4 -3 -1 -2\n"
		}
	}
	return text + "f -2 -1 1 2\n"
}

func TestWinding(t *testing.T) {
	var here Vector
	withoutLastSide := func(text string) string { return text[:strings.LastIndex(text, "f ")] }
	var tunnel string // a ring of cubes, whose box holds what stands in its hole
	for _, at := range [][2]float64{{-5, 0}, {5, 0}, {0, -5}, {0, 5}} {
		tunnel += cube(Vector{X: at[0], Y: at[1]}, 2, true)
	}
	const corner = "v 0 0 0\nv 9 0 0\nv 0 9 0\nv 0 0 9\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n"
	type verdict struct{ Reversed, InsideOut, Open, NonManifold int }
	for name, c := range map[string]struct {
		text string
		want verdict
	}{
		"good":                      {cube(here, 1, true), verdict{}},
		"negative zero":             {strings.Replace(cube(Vector{X: 1, Y: 1, Z: 1}, 1, true), " 0", " -0", 3), verdict{}},
		"first side reversed":       {cube(here, 1, true, 0), verdict{Reversed: 2}},
		"inside out":                {cube(here, 1, false), verdict{InsideOut: 12}},
		"far from the origin":       {cube(Vector{X: 5e9, Y: 5e9, Z: 5e9}, 0.5, false), verdict{InsideOut: 12}},
		"inside out but for a side": {cube(here, 1, false, 3), verdict{Reversed: 2, InsideOut: 12}},
		"half and half":             {cube(here, 1, true, 0, 1, 2), verdict{Reversed: 6}},
		"an open box has no inside": {withoutLastSide(cube(here, 1, false)), verdict{Open: 4}},
		"cavity":                    {cube(here, 1, false) + cube(here, 2, true), verdict{}},
		"cavity that touches":       {cube(Vector{X: 1}, 1, false) + cube(here, 2, true), verdict{}},
		"part within a part":        {cube(here, 2, true) + cube(here, 1, true), verdict{}},
		"hollow and inside out":     {cube(here, 2, false) + cube(here, 1, true), verdict{InsideOut: 24}},
		"only the shell inside out": {cube(here, 2, false) + cube(here, 1, false), verdict{InsideOut: 12}},
		"island in a cavity":        {cube(here, 3, true) + cube(here, 2, false) + cube(here, 1, true), verdict{}},
		"inside-out island":         {cube(here, 3, true) + cube(here, 2, false) + cube(here, 1, false), verdict{InsideOut: 12}},
		"beside a larger":           {tunnel + cube(here, 1, false), verdict{InsideOut: 12}},
		"in a larger one's box":     {corner + cube(Vector{X: 7, Y: 7, Z: 7}, 1, false), verdict{InsideOut: 12}},
		"through a larger's wall":   {corner + cube(Vector{X: 3, Y: 3, Z: 3}, 1, false), verdict{InsideOut: 12}},
		"touching along an edge":    {cube(here, 1, true) + cube(Vector{X: 2, Y: 2}, 1, false), verdict{InsideOut: 12, NonManifold: 1}},
		"two-sided sheet":           {"v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\nf 4 3 2 1\n", verdict{}},
		"a face given twice":        {"v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\nf 1 2 3\nf 1 1 2\n", verdict{}},
		"one-sided":                 {moebiusStrip(), verdict{Open: 24}},
	} {
		m := parse(t, c.text)
		r := m.Check()
		expect(t, name, verdict{r.Counts[Reversed], r.Counts[InsideOut], r.OpenEdges, r.NonManifoldEdges}, c.want)
		expect(t, name+", mended", m.Mended(r, 40).Check().Counts, counts{})
	}
}

func TestReportNamesTheFirstFaces(t *testing.T) {
	r := parse(t, cube(Vector{}, 1, false, 1)).Check()
	expect(t, "reversed", r.First[Reversed], []Origin{{2, 10}})
	expect(t, "inside out", r.First[InsideOut], []Origin{{1, 5}, {2, 10}, {3, 15}, {4, 20}, {5, 25}})
}

func TestNormalsBreakATie(t *testing.T) {
	r := parse(t, "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvn 0 0 1\nf 3//1 2//1 1//1\nf 1//1 3//1 4//1\n").Check()
	expect(t, "reversed", r.First[Reversed], []Origin{{1, 6}})
}

func TestMendingKeepsWhatIsGood(t *testing.T) {
	const triangle = "v 0 0 0\nv 1 0 0\nv 0 1 0\nvn 0.6 0 0.8\nvn 0 3 4\nvn 0 0 0\nvn 0 0 -1\nvn 0 1 0\n"
	up := [3]float32{0, 0, 1}
	for face, want := range map[string][3][3]float32{
		"f 1//1 2//2 3//3\n": {{0.6, 0, 0.8}, {0, 0.6, 0.8}, up},
		"f 1//4 2//4 3//4\n": {up, up, up},
		"f 1//5 2//5 3//5\n": {up, up, up},
		"f 1 2 3\n":          {up, up, up},
	} {
		m := parse(t, triangle+face)
		expectNear(t, face, m.Mended(m.Check(), 40).normalsOf(0), want)
		expect(t, "the original", m.normalsOf(0), parse(t, triangle+face).normalsOf(0))
	}
	m := parse(t, "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nvn 0.6 0 0.8\nf 1//1 2//1 3//1\nf 1 4 2\nf 1 3 4\nf 2 4 3\n")
	expectNear(t, "turned over with its triangle", m.Mended(m.Check(), 40).normalsOf(0)[0], [3]float32{-0.6, 0, -0.8})
}
