package text

import (
	"bytes"
	"testing"
)

func TestGlyphIsBottomRowFirst(t *testing.T) {
	const (
		stem = 0b10000000
		foot = 0b11111100
	)
	want := []byte{0, 0, foot, stem, stem, stem, stem, stem, stem, stem, stem, 0, 0}
	if got := Glyph('L'); !bytes.Equal(got, want) {
		t.Errorf("Glyph('L') = %08b, want %08b", got, want)
	}
}

func TestOtherRunesShareAVisibleGlyph(t *testing.T) {
	if !bytes.Equal(Glyph('é'), Glyph('\n')) || bytes.Equal(Glyph('é'), Glyph(' ')) {
		t.Errorf("got %08b and %08b", Glyph('é'), Glyph('\n'))
	}
	if got := Measure("né"); got != 2*Advance {
		t.Errorf("Measure = %d, want two advances", got)
	}
}

func TestGlyphDoesNotAllocate(t *testing.T) {
	if n := testing.AllocsPerRun(10, func() { Glyph('x') }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}
