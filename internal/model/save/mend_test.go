package save

import (
	"fmt"
	"math"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/model"
)

// A face is a polygon, counter-clockwise as seen from outside the matter.
type face []model.Vector

// blob returns a lumpy sphere, or a lumpy ring, within radius of center.
func blob(random *rand.Rand, center model.Vector, radius float64, isRing bool) (faces []face) {
	around, across := 8+random.IntN(8), 6+random.IntN(6)
	points := map[[2]int]model.Vector{}
	at := func(i, j int) model.Vector {
		i %= around
		if isRing {
			j %= across
		} else if j == 0 || j == across {
			i = 0
		}
		if _, known := points[[2]int{i, j}]; !known {
			sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(around))
			up, out := math.Sincos(math.Pi * (float64(j)/float64(across) - 0.5))
			if isRing {
				up, out = math.Sincos(2 * math.Pi * float64(j) / float64(across))
				up, out = 0.3*up, 0.7+0.3*out
			}
			points[[2]int{i, j}] = center.Plus(model.Vector{X: out * cos, Y: out * sin, Z: up}.Times(radius * (0.95 + 0.05*random.Float64())))
		}
		return points[[2]int{i, j}]
	}
	for i := range around {
		for j := range across {
			quad := slices.Compact(face{at(i, j), at(i+1, j), at(i+1, j+1), at(i, j+1)})
			if len(quad) == 4 && random.IntN(2) == 0 {
				faces = append(faces, quad[:3], face{quad[0], quad[2], quad[3]})
			} else {
				faces = append(faces, quad)
			}
		}
	}
	return faces
}

func turned(f face) face {
	f = slices.Clone(f)
	slices.Reverse(f[1:]) // the first corner stays, and so do the triangles of a quad
	return f
}

// randomSolids returns some solids side by side, right and then spoilt. A sphere may be hollow.
func randomSolids(random *rand.Rand) (right, spoilt []face) {
	for i := range 1 + random.IntN(3) {
		center := model.Vector{X: 3 * float64(i), Y: random.Float64()}
		isRing := random.IntN(2) == 0
		faces := blob(random, center, 1, isRing)
		if !isRing && random.IntN(2) == 0 {
			for _, f := range blob(random, center, 0.5, random.IntN(2) == 0) {
				faces = append(faces, turned(f))
			}
		}
		insideOut := random.IntN(2) == 0
		share := 0.25 * random.Float64()
		for _, f := range faces {
			right = append(right, f)
			if random.Float64() < share != insideOut {
				f = turned(f)
			}
			spoilt = append(spoilt, f)
		}
	}
	random.Shuffle(len(spoilt), func(i, j int) { spoilt[i], spoilt[j] = spoilt[j], spoilt[i] })
	return right, spoilt
}

// objText gives each face vertices of its own, and one of the normals.
func objText(faces []face, normal func() string) string {
	var text strings.Builder
	for _, f := range faces {
		fmt.Fprintln(&text, "vn", normal())
		statement := "f"
		for i, p := range f {
			fmt.Fprintln(&text, "v", float32(p.X), float32(p.Y), float32(p.Z))
			statement += fmt.Sprintf(" %d//-1", i-len(f))
		}
		fmt.Fprintln(&text, statement)
	}
	return text.String()
}

// orientedTriangles describes each triangle in a way that depends on its winding, but not on which corner is first.
func orientedTriangles(m *model.Model) (descriptions []string) {
	for _, t := range m.Triangles {
		var corners []string
		for _, c := range t {
			p := m.Positions[c.Position]
			corners = append(corners, fmt.Sprint(float32(p.X), float32(p.Y), float32(p.Z)))
		}
		first := slices.Index(corners, slices.Min(corners))
		descriptions = append(descriptions, strings.Join(slices.Concat(corners[first:], corners[:first]), ", "))
	}
	slices.Sort(descriptions)
	return descriptions
}

func TestSpoiltSolidsAreMendedInEveryFormat(t *testing.T) {
	for seed := range uint64(25) {
		random := rand.New(rand.NewPCG(seed, 14))
		right, spoilt := randomSolids(random)
		want := orientedTriangles(parse(objText(right, func() string { return "0 0 0" })))
		m := parse(objText(spoilt, func() string {
			return []string{"0 0 0", "nan 0 0", "0 0 1", "0 -3 0", "0.6 0 -0.8"}[random.IntN(5)]
		}))
		mended := m.Mended(m.Check(), 180*random.Float64())
		for _, extension := range extensions {
			path := filepath.Join(t.TempDir(), "mended"+extension)
			again, _ := roundTrip(path, mended)
			if report := again.Check(); report.Counts != [model.FaultKinds]int{} || report.OpenEdges+report.NonManifoldEdges > 0 {
				t.Errorf("seed %d, %s: faults %v, %d open edges", seed, extension, report.Counts, report.OpenEdges)
			}
			if !slices.Equal(orientedTriangles(again), want) {
				t.Errorf("seed %d, %s: the triangles are not the original ones", seed, extension)
			}
			if seed < 2 {
				expectAssimpOpens(t, path, len(want))
			}
		}
	}
}
