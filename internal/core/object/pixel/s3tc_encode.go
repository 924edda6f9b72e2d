package pixel

import (
	"encoding/binary"
	"math"

	"github.com/glvk/glvk/internal/core/base/matrix"
)

// Encode turns tightly packed Color texels into blocks. Each block's endpoints are the two colours
// that lie farthest apart along its principal axis.
func (c Compression) Encode(blocks, texels []byte, width, height int) {
	var t tile
	for y := 0; y < height; y += BlockSide {
		for x := 0; x < width; x += BlockSide {
			for i := range t {
				column := min(x+i%BlockSide, width-1)
				row := min(y+i/BlockSide, height-1)
				t[i] = texel(texels[TexelSize*(row*width+column):])
			}
			switch c {
			case DXT3:
				binary.LittleEndian.PutUint64(blocks, explicitAlphas(&t))
			case DXT5:
				binary.LittleEndian.PutUint64(blocks, interpolatedAlphas(&t))
			}
			binary.LittleEndian.PutUint64(blocks[c.blockSize()-8:], c.encodeColors(&t))
			blocks = blocks[c.blockSize():]
		}
	}
}

func explicitAlphas(t *tile) (block uint64) {
	for i := range t {
		fourBits := (uint64(t[i][alpha]) + 8) / 17
		block |= fourBits << (4 * i)
	}
	return block
}

func interpolatedAlphas(t *tile) uint64 {
	low, high := byte(255), byte(0)
	for i := range t {
		low = min(low, t[i][alpha])
		high = max(high, t[i][alpha])
	}
	block := uint64(high) | uint64(low)<<8
	if span := int(high - low); span > 0 {
		codeOfStep := [8]uint64{0, 2, 3, 4, 5, 6, 7, 1}
		for i := range t {
			step := (7*int(high-t[i][alpha]) + span/2) / span
			block |= codeOfStep[step] << (16 + 3*i)
		}
	}
	return block
}

func (c Compression) transparent(t texel) bool { return c == DXT1Alpha && t[alpha] < 128 }

func (c Compression) encodeColors(t *tile) uint64 {
	var storage tile
	visible := storage[:0]
	for _, color := range t {
		if !c.transparent(color) {
			visible = append(visible, color)
		}
	}
	a, b := extremes(visible)
	first := max(to565(a), to565(b))
	second := min(to565(a), to565(b))
	choices := 4
	if len(visible) < len(t) || first == second {
		first, second = second, first // this order makes code 3 transparent or black
		choices = 3
	}
	palette := c.colorPalette(first, second)
	block := uint64(first) | uint64(second)<<16
	for i, color := range t {
		code := 3
		if !c.transparent(color) {
			code = nearest(palette[:choices], color)
		}
		block |= uint64(code) << (32 + 2*i)
	}
	return block
}

func to565(t texel) uint16 {
	reduce := func(c channel, maxValue uint16) uint16 { return (uint16(t[c])*maxValue + 127) / 255 }
	return reduce(red, 31)<<11 | reduce(green, 63)<<5 | reduce(blue, 31)
}

func nearest(palette []texel, color texel) (best int) {
	least := math.MaxInt
	for code, candidate := range palette {
		r := int(candidate[red]) - int(color[red])
		g := int(candidate[green]) - int(color[green])
		b := int(candidate[blue]) - int(color[blue])
		if distance := r*r + g*g + b*b; distance < least {
			best = code
			least = distance
		}
	}
	return best
}

func toVector(t texel) matrix.Vector {
	return matrix.Vector{float32(t[red]), float32(t[green]), float32(t[blue])}
}

// extremes returns the first and last of the colours along their principal axis.
func extremes(colors []texel) (first, last texel) {
	axis := principalAxis(colors)
	low := float32(math.MaxFloat32)
	high := float32(-math.MaxFloat32)
	for _, color := range colors {
		position := axis.Dot(toVector(color))
		if position < low {
			low = position
			first = color
		}
		if position > high {
			high = position
			last = color
		}
	}
	return first, last
}

// principalAxis runs a few steps of power iteration on the covariance matrix. Its length is arbitrary.
func principalAxis(colors []texel) matrix.Vector {
	var sum matrix.Vector
	var covariance [3]matrix.Vector
	for _, color := range colors {
		v := toVector(color)
		for i := range v {
			sum[i] += v[i]
			covariance[i] = matrix.Vector{
				covariance[i][0] + v[i]*v[0],
				covariance[i][1] + v[i]*v[1],
				covariance[i][2] + v[i]*v[2],
			}
		}
	}
	widest := 0
	for i := range covariance {
		for j := range covariance[i] {
			covariance[i][j] -= sum[i] * sum[j] / float32(max(len(colors), 1))
		}
		if covariance[i][i] > covariance[widest][widest] {
			widest = i
		}
	}
	axis := covariance[widest]
	for range 2 {
		axis = matrix.Vector{covariance[0].Dot(axis), covariance[1].Dot(axis), covariance[2].Dot(axis)}
	}
	return axis
}
