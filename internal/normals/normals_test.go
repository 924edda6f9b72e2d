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

func TestAgainstWinding(t *testing.T) {
	type three = [3][3]float32
	facingUp := three{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}
	up, down, grazing := [3]float32{0, 0, 1}, [3]float32{0, 0, -1}, [3]float32{1, 0, -0.1}
	for _, c := range []struct {
		name             string
		corners, normals three
		want             bool
	}{
		{"with", facingUp, three{up, up, up}, false},
		{"against", facingUp, three{down, down, down}, true},
		{"one long normal is outvoted", facingUp, three{up, up, {0, 0, -9}}, false},
		{"two of three", facingUp, three{down, down, up}, true},
		{"grazing", facingUp, three{grazing, grazing, grazing}, false},
		{"no direction", facingUp, three{{}, {nan}, {inf}}, false},
		{"one direction", facingUp, three{{}, {nan}, down}, true},
		{"no area", three{{0, 0, 0}, {1, 0, 0}, {2, 1e-6, 0}}, three{down, down, down}, false},
		{"tiny", three{{0, 0, 0}, {1e-30, 0, 0}, {0, 1e-30, 0}}, three{down, down, down}, true},
		{"corner not a number", three{{nan}, {1, 0, 0}, {0, 1, 0}}, three{down, down, down}, false},
	} {
		if got := AgainstWinding(c.corners, c.normals); got != c.want {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}
