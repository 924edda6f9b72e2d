package model

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
)

// faceOBJ writes one face through the given corners.
func faceOBJ(corners []Vector) string {
	var vertices, face strings.Builder
	for i, p := range corners {
		fmt.Fprintln(&vertices, "v", p.X, p.Y, p.Z)
		fmt.Fprint(&face, " ", i+1)
	}
	return vertices.String() + "f" + face.String() + "\n"
}

// expectExactCover checks that the triangles' areas add up to the face's, which overlap would spoil.
func expectExactCover(t *testing.T, corners []Vector) {
	t.Helper()
	var face Vector
	for i, p := range corners {
		face = face.Plus(p.Cross(corners[(i+1)%len(corners)]))
	}
	m := parse(t, faceOBJ(corners))
	sum := 0.0
	for _, triangle := range m.Triangles {
		a := m.Positions[triangle[0].Position]
		b := m.Positions[triangle[1].Position]
		c := m.Positions[triangle[2].Position]
		sum += b.Minus(a).Cross(c.Minus(a)).Length()
	}
	if len(m.Triangles) != len(corners)-2 || math.Abs(sum/face.Length()-1) > 1e-9 || m.Warnings != nil {
		t.Fatalf("%d corners: %d triangles cover %v of the face; warnings %q", len(corners), len(m.Triangles), sum/face.Length(), m.Warnings)
	}
}

func TestConcaveFaces(t *testing.T) {
	for _, outline := range [][][2]float64{
		{{0, 0}, {2, 1}, {4, 0}, {2, 3}},                                                 // a dart
		{{0, 0}, {1, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 1}, {1, 2}, {0, 2}, {0, 1}},         // straight and repeated corners
		{{0, 0}, {3, 0}, {3, 3}, {0, 3}, {0, 0}, {1, 1}, {1, 2}, {2, 2}, {2, 1}, {1, 1}}, // a hole
	} {
		for start := range outline {
			var corners []Vector
			for i := range outline {
				p := outline[(start+i)%len(outline)]
				corners = append(corners, Vector{X: p[0], Y: p[1]})
			}
			expectExactCover(t, corners)
		}
	}
}

func TestRandomStarsInRandomPlanes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	direction := func() Vector {
		return Vector{X: random.NormFloat64(), Y: random.NormFloat64(), Z: random.NormFloat64()}
	}
	for _, count := range append(random.Perm(100), 5000) {
		u := direction()
		v := direction()
		corners := make([]Vector, count+4)
		for i := range corners {
			sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(len(corners)))
			corners[i] = u.Times(cos).Plus(v.Times(sin)).Times(0.1 + random.Float64())
		}
		expectExactCover(t, corners)
	}
}

func TestCheckNormalsAtAnySizeAndPlace(t *testing.T) {
	const faces = "vn 0 0 1\nvn 0 0 0\nvn 0 0 2\nvn 0 0 -1\nvn -1.#IND00 -nan(ind) 0\n" +
		"f 1//1 2//1 3//1\nf 1 2 3//1\nf 1//2 2//2 3//1\nf 1//3 2//1 3//1\nf 1//4 2//4 3//4\nf 1//3 3//3 2//3\nf 1//5 2//1 3//1\nvn 0 1 0\nf 1//6 2//6 3//6\n"
	for _, vertices := range []string{
		"v 0 0 0\nv 1 0 0\nv 0 1 0\n",
		"v 0 0 0\nv 1e-250 0 0\nv 0 1e-250 0\n",
		"v -1e308 -1e308 0\nv 1e308 -1e308 0\nv 0 1e308 0\n",
		"v 5e9 5e9 5e9\nv 5000000000.001 5e9 5e9\nv 5e9 5000000000.001 5e9\n",
	} {
		m := parse(t, vertices+faces)
		expect(t, vertices, m.Check().Counts, counts{Missing: 1, Zero: 1, NotFinite: 1, NonUnit: 2, Flipped: 2, InPlane: 1})
		expect(t, vertices, m.FaceNormal(0), Vector{Z: 1})
	}
}

func TestSmootherKeepsCreases(t *testing.T) {
	// Three sides of a cube, with no shared indices, meet at the origin. One is cut in two there.
	m := parse(t, "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n"+
		"v 0 0 0\nv 0 1 0\nv 0 0 1\nf -3 -2 -1\nv 0 0 0\nv 0 0 1\nv 1 0 0\nf -3 -2 -1\nf 1 1 1\n")
	for crease, want := range map[float64]Vector{89: {Z: 1}, 90: Vector{X: 1, Y: 1, Z: 1}.Unit()} {
		smoother := NewSmoother(m, crease)
		if got := smoother.Normal(0, 0); got.Minus(want).Length() > 1e-6 {
			t.Errorf("crease %v: got %v, want %v", crease, got, want)
		}
		if got := smoother.Normal(len(m.Triangles)-1, 0); math.Abs(got.Length()-1) > 1e-6 {
			t.Errorf("a triangle with no area has normal %v", got)
		}
	}
}
