package pixel

import (
	"bytes"
	"testing"
)

func TestBlocksDecodeAsTheExtensionSays(t *testing.T) {
	const codes = 0b11_10_01_00
	whiteThenBlack := []byte{0xff, 0xff, 0, 0, codes, 0, 0, 0}
	blackThenWhite := []byte{0, 0, 0xff, 0xff, codes, 0, 0, 0}
	grey := func(level, alpha byte) []byte { return []byte{level, level, level, alpha} }
	for _, c := range []struct {
		compression Compression
		block       []byte
		want        [][]byte
	}{
		{DXT1, whiteThenBlack, [][]byte{grey(255, 255), grey(0, 255), grey(170, 255), grey(85, 255)}},
		{DXT1, blackThenWhite, [][]byte{grey(0, 255), grey(255, 255), grey(128, 255), grey(0, 255)}},
		{DXT1Alpha, blackThenWhite, [][]byte{grey(0, 255), grey(255, 255), grey(128, 255), grey(0, 0)}},
		{DXT3, append([]byte{0x10, 0xf2, 7: 0}, blackThenWhite...), [][]byte{grey(0, 0), grey(255, 17), grey(85, 34), grey(170, 255)}},
		{DXT5, append([]byte{70, 0, 0b10_001_000, 0b111_0, 7: 0}, whiteThenBlack...), [][]byte{grey(255, 70), grey(0, 0), grey(170, 60), grey(85, 10)}},
		{DXT5, append([]byte{0, 50, 0b10_001_010, 0b111_1, 7: 0}, whiteThenBlack...), [][]byte{grey(255, 10), grey(0, 50), grey(170, 0), grey(85, 255)}},
	} {
		got := make([]byte, 4*TexelSize)
		c.compression.Decode(got, c.block, 4, 1)
		if want := bytes.Join(c.want, nil); !bytes.Equal(got, want) {
			t.Errorf("block %x: got %v, want %v", c.block, got, want)
		}
	}
}

func TestEncodingKeepsASmoothImage(t *testing.T) {
	const width, height = 22, 9
	var texels []byte
	for y := range height {
		for x := range width {
			texels = append(texels, byte(10*x), byte(250-9*x), byte(2*y), byte(25*y))
		}
	}
	for compression, alphaTolerance := range map[Compression]int{DXT1: 255, DXT1Alpha: 127, DXT3: 8, DXT5: 6} {
		blocks := make([]byte, compression.Size(width, height))
		decoded := make([]byte, len(texels))
		compression.Encode(blocks, texels, width, height)
		compression.Decode(decoded, blocks, width, height)
		for i := range texels {
			tolerance := [TexelSize]int{10, 10, 10, alphaTolerance}[i%TexelSize]
			if decoded[i|3] == 0 && compression == DXT1Alpha && i%TexelSize != 3 {
				continue // a transparent texel is black
			}
			if difference := int(decoded[i]) - int(texels[i]); max(difference, -difference) > tolerance {
				t.Fatalf("compression %d: byte %d is %d, was %d", compression, i, decoded[i], texels[i])
			}
		}
	}
}

func TestPasteReplacesWholeBlocks(t *testing.T) {
	whole := make([]byte, DXT1.Size(10, 8))
	DXT1.Paste(whole, 10, bytes.Repeat([]byte{1}, 8), 8, 4, 2, 4)
	if want := append(make([]byte, 40), bytes.Repeat([]byte{1}, 8)...); !bytes.Equal(whole, want) {
		t.Errorf("got %v, want %v", whole, want)
	}
}
