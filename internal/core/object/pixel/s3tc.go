package pixel

import (
	"encoding/binary"

	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// Compression is one of the S3TC block formats, or none.
type Compression uint8

// The block formats.
const (
	Uncompressed Compression = iota
	DXT1
	DXT1Alpha
	DXT3
	DXT5
)

// BlockSide is the width and height of a block, in texels.
const BlockSide = 4

type (
	texel = [TexelSize]byte
	tile  = [BlockSide * BlockSide]texel // the texels of one block, row by row
)

// Format returns the format whose texels are the blocks.
func (c Compression) Format() gpu.Format { return gpu.DXT1 + gpu.Format(c-DXT1) }

func compressionOf(format gpu.Format) Compression { return DXT1 + Compression(format-gpu.DXT1) }

func (c Compression) blockSize() int { return c.Format().Traits().BlockBytes }

func blocksIn(texels int) int { return (texels + BlockSide - 1) / BlockSide }

// Size returns the number of bytes in a compressed image.
func (c Compression) Size(width, height int) int {
	return blocksIn(width) * blocksIn(height) * c.blockSize()
}

// Paste copies the blocks of a part into those of a whole image. X and y are multiples of BlockSide.
func (c Compression) Paste(whole []byte, wholeWidth int, part []byte, x, y, width, height int) {
	size := c.Size(width, 1)
	for row := range blocksIn(height) {
		start := (y/BlockSide+row)*c.Size(wholeWidth, 1) + c.Size(x, 1)
		copy(whole[start:], part[row*size:][:size])
	}
}

// Decode turns blocks into tightly packed Color texels.
func (c Compression) Decode(texels, blocks []byte, width, height int) {
	var t tile
	for y := 0; y < height; y += BlockSide {
		for x := 0; x < width; x += BlockSide {
			c.decodeBlock(&t, blocks)
			blocks = blocks[c.blockSize():]
			for row := range min(BlockSide, height-y) {
				to := texels[TexelSize*((y+row)*width+x):]
				for column := range min(BlockSide, width-x) {
					*(*texel)(to[TexelSize*column:]) = t[BlockSide*row+column]
				}
			}
		}
	}
}

func (c Compression) decodeBlock(t *tile, block []byte) {
	colors := block[c.blockSize()-8:]
	palette := c.colorPalette(binary.LittleEndian.Uint16(colors), binary.LittleEndian.Uint16(colors[2:]))
	codes := binary.LittleEndian.Uint32(colors[4:])
	for i := range t {
		t[i] = palette[(codes>>(2*i))&3]
	}
	alphas := binary.LittleEndian.Uint64(block)
	switch c {
	case DXT3:
		for i := range t {
			t[i][alpha] = byte((alphas>>(4*i))&15) * 17 // 15 becomes 255
		}
	case DXT5:
		levels := alphaPalette(block[0], block[1])
		for i := range t {
			t[i][alpha] = levels[(alphas>>(16+3*i))&7]
		}
	}
}

func from565(color uint16) texel {
	r := byte(color >> 11)
	g := byte(color >> 5 & 63)
	b := byte(color & 31)
	return texel{r<<3 | r>>2, g<<2 | g>>4, b<<3 | b>>2, 255}
}

// mix interpolates from a to b by the fraction step/steps, and rounds.
func mix(a, b byte, step, steps int) byte {
	return byte((int(a)*(steps-step) + int(b)*step + steps/2) / steps)
}

// colorPalette returns the four colours that a block's codes choose from.
func (c Compression) colorPalette(first, second uint16) [4]texel {
	a, b := from565(first), from565(second)
	palette := [4]texel{a, b}
	for i := range a {
		if first > second || c >= DXT3 {
			palette[2][i] = mix(a[i], b[i], 1, 3)
			palette[3][i] = mix(a[i], b[i], 2, 3)
		} else {
			palette[2][i] = mix(a[i], b[i], 1, 2)
		}
	}
	if c == DXT1 {
		palette[3][alpha] = 255
	}
	return palette
}

// alphaPalette returns the eight alphas that a DXT5 block's codes choose from.
func alphaPalette(first, second byte) [8]byte {
	palette := [8]byte{first, second, 7: 255}
	steps := 5
	if first > second {
		steps = 7
	}
	for step := 1; step < steps; step++ {
		palette[step+1] = mix(first, second, step, steps)
	}
	return palette
}
