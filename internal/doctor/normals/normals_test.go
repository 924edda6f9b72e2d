package normals

import (
	"math"
	"testing"
)

var nan, inf = float32(math.NaN()), float32(math.Inf(1))

func TestClassify(t *testing.T) {
	for _, c := range []struct {
		normal [3]float32
		want   Class
	}{
		{[3]float32{0, 0, 1}, Unit},
		{[3]float32{0.58, -0.58, 0.58}, Unit},
		{[3]float32{1, 1.0 / 255, 1.0 / 255}, Unit},
		{[3]float32{0, 1.03, 0}, NonUnit},
		{[3]float32{0, 0.97, 0}, NonUnit},
		{[3]float32{1e-9, 0, 0}, NonUnit},
		{[3]float32{3e38, 3e38, 0}, NonUnit},
		{[3]float32{}, Zero},
		{[3]float32{1e-30, 0, 0}, Zero},
		{[3]float32{nan, 0, 1}, NotFinite},
		{[3]float32{0, -inf, 0}, NotFinite},
	} {
		if got := Classify(c.normal); got != c.want {
			t.Errorf("Classify(%v) = %v, want %v", c.normal, got, c.want)
		}
	}
	if got := Length([3]float32{2, -3, 6}); got != 7 {
		t.Errorf("Length = %v, want 7", got)
	}
}

func TestFacing(t *testing.T) {
	type vectors = [][3]float32
	facingUp := vectors{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}
	up, down := [3]float32{0, 0, 1}, [3]float32{0, 0, -1}
	for _, c := range []struct {
		name             string
		corners, normals vectors
		want             Facing
	}{
		{"with", facingUp, vectors{up, up, up}, Forward},
		{"against", facingUp, vectors{down, down, down}, Backward},
		{"one long normal is outvoted", facingUp, vectors{up, up, {0, 0, -9}}, Forward},
		{"two of three", facingUp, vectors{down, down, up}, Backward},
		{"84 degrees", facingUp, vectors{{1, 0, 0.105}}, Forward},
		{"86 degrees", facingUp, vectors{{1, 0, 0.07}}, InPlane},
		{"99 degrees", facingUp, vectors{{1, 0, -0.158}}, InPlane},
		{"101 degrees", facingUp, vectors{{1, 0, -0.195}}, Backward},
		{"spread round a sharp tip", facingUp, vectors{{1, 0, 0.05}, {-0.5, 0.87, 0.05}, {-0.5, -0.87, 0.05}}, Forward},
		{"cancelling", facingUp, vectors{up, down, {}}, Forward},
		{"no direction", facingUp, vectors{{}, {nan}, {inf}}, Forward},
		{"one direction", facingUp, vectors{{}, {nan}, down}, Backward},
		{"no area", vectors{{0, 0, 0}, {1, 0, 0}, {2, 1e-6, 0}}, vectors{down}, Forward},
		{"tiny", vectors{{0, 0, 0}, {1e-30, 0, 0}, {0, 1e-30, 0}}, vectors{down}, Backward},
		{"corner not a number", vectors{{nan}, {1, 0, 0}, {0, 1, 0}}, vectors{down}, Forward},
		{"concave", vectors{{0, 0, 0}, {2, 1, 0}, {4, 0, 0}, {2, 3, 0}}, vectors{down}, Backward},
	} {
		if got := FrontOf(c.corners).Judge(c.normals); got != c.want {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
	if got := FrontOf(facingUp).Opposite().Judge(vectors{up}); got != Backward {
		t.Errorf("from the other side: got %v", got)
	}
}
