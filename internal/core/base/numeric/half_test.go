package numeric_test

import (
	"math"
	"testing"

	"github.com/glvk/glvk/internal/core/base/numeric"
)

func TestValuesOfTheSpecification(t *testing.T) {
	for bits, value := range map[uint16]float32{
		0x0000: 0, 0x3c00: 1, 0xc000: -2, 0x3555: 1365.0 / 4096, 0x7bff: 65504, 0x0400: 1.0 / (1 << 14), 0x0001: 1.0 / (1 << 24),
		0x7c00: float32(math.Inf(1)), 0xfc00: float32(math.Inf(-1)),
	} {
		if got := numeric.FromHalf(bits); got != value {
			t.Errorf("%#04x is %v, want %v", bits, got, value)
		}
	}
}

func TestEveryHalfSurvivesAndTiesGoToEven(t *testing.T) {
	for bits := range uint16(0x7c00) {
		value := numeric.FromHalf(bits)
		next := min(numeric.FromHalf(bits+1), 65536)
		if numeric.ToHalf(value) != bits || numeric.ToHalf(-value) != bits|0x8000 {
			t.Fatalf("%#04x comes back as %#04x", bits, numeric.ToHalf(value))
		}
		if got, want := numeric.ToHalf((value+next)/2), bits+bits&1; got != want {
			t.Fatalf("the tie after %#04x goes to %#04x", bits, got)
		}
	}
	if nan := numeric.FromHalf(numeric.ToHalf(float32(math.NaN()))); !math.IsNaN(float64(nan)) {
		t.Errorf("NaN becomes %v", nan)
	}
}
