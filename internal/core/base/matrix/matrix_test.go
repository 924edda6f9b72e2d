package matrix

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestTransformationsAreProducts(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	var m, other Matrix
	for i := range m {
		m[i], other[i] = random.Float32(), random.Float32()
	}
	for name, test := range map[string]struct {
		factor Matrix
		apply  func(*Matrix)
	}{
		"SetProduct": {other, func(m *Matrix) { m.SetProduct(m, &other) }},
		"Translate":  {Matrix{0: 1, 5: 1, 10: 1, 12: 2, 3, 4, 1}, func(m *Matrix) { m.Translate(2, 3, 4) }},
		"Scale":      {Matrix{0: 2, 5: 3, 10: 4, 15: 1}, func(m *Matrix) { m.Scale(2, 3, 4) }},
		"Rotate":     {Matrix{1: 1, 6: 1, 8: 1, 15: 1}, func(m *Matrix) { m.Rotate(120, 2, 2, 2) }},
	} {
		got := m
		test.apply(&got)
		for i, element := range got {
			if want := m.Apply([4]float32(test.factor[i&^3:]))[i%4]; math.Abs(float64(element-want)) > 1e-6 {
				t.Errorf("%s: element %d is %v, want %v", name, i, element, want)
			}
		}
	}
}

func TestSincosIsWithinOneUnitInTheLastPlace(t *testing.T) {
	for i := -40000; i <= 40000; i++ {
		for _, radians := range []float32{float32(float64(i) * math.Pi / 180), float32(i) * 3.1} {
			sin, cos := sincos(radians)
			for _, pair := range [][2]float64{{float64(sin), math.Sin(float64(radians))}, {float64(cos), math.Cos(float64(radians))}} {
				if math.Abs(pair[0]-pair[1]) > math.Abs(pair[1])/(1<<23) {
					t.Fatalf("at %v: got %v, want %v", radians, pair[0], pair[1])
				}
			}
		}
	}
}
