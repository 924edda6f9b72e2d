package model

import (
	"encoding/binary"
	"errors"
	"image"
	"image/color"
	"slices"
)

const (
	tgaHeaderSize = 18
	tgaLongestRun = 128

	// Image types.
	tgaMapped     = 1
	tgaTrueColor  = 2
	tgaGray       = 3
	tgaCompressed = 8

	// Bits of the descriptor.
	tgaRightToLeft = 0x10
	tgaTopToBottom = 0x20
)

var (
	errUnknownImage = errors.New("it is not a PNG, JPEG, BMP or TGA image")
	errShortTGA     = errors.New("the TGA image ends early")
)

// A tgaImage is a TGA file whose header has been checked.
type tgaImage struct {
	kind, descriptor     byte
	compressed           bool
	width, height        int
	pixelSize, entrySize int // in bytes
	firstEntry           int
	palette, pixels      []byte
}

func readTGAHeader(data []byte) (*tgaImage, error) {
	if len(data) < tgaHeaderSize {
		return nil, errUnknownImage
	}
	field := func(offset int) int { return int(binary.LittleEndian.Uint16(data[offset:])) }
	idSize := int(data[0])
	hasPalette := data[1]
	bits := data[16]
	entryBits := data[7]
	t := &tgaImage{
		kind:       data[2] &^ tgaCompressed,
		compressed: data[2]&tgaCompressed != 0,
		descriptor: data[17],
		width:      field(12),
		height:     field(14),
		firstEntry: field(3),
		pixelSize:  (int(bits) + 7) / 8,
		entrySize:  (int(entryBits) + 7) / 8,
	}
	colorDepths := []byte{15, 16, 24, 32}
	valid := false
	switch t.kind {
	case tgaTrueColor:
		valid = slices.Contains(colorDepths, bits)
	case tgaGray:
		valid = bits == 8 || bits == 16
	case tgaMapped:
		valid = bits == 8 && hasPalette == 1 && slices.Contains(colorDepths, entryBits)
	}
	if !valid || hasPalette > 1 {
		return nil, errUnknownImage
	}
	paletteStart := tgaHeaderSize + idSize
	pixelStart := paletteStart
	if hasPalette == 1 {
		entries := field(5)
		pixelStart += entries * t.entrySize
	}
	if pixelStart > len(data) {
		return nil, errShortTGA
	}
	t.palette = data[paletteStart:pixelStart]
	t.pixels = data[pixelStart:]
	room := len(t.pixels) / t.pixelSize
	if t.compressed {
		room = len(t.pixels) / (1 + t.pixelSize) * tgaLongestRun
	}
	return t, checkTextureSize(t.width, t.height, room)
}

func (t *tgaImage) decode() (image.Image, error) {
	pixels, err := t.expand()
	if err != nil {
		return nil, err
	}
	decoded := image.NewNRGBA(image.Rect(0, 0, t.width, t.height))
	visible := false
	for i := range t.width * t.height {
		x, y := i%t.width, i/t.width
		if t.descriptor&tgaRightToLeft != 0 {
			x = t.width - 1 - x
		}
		if t.descriptor&tgaTopToBottom == 0 {
			y = t.height - 1 - y
		}
		pixel := pixels[i*t.pixelSize:][:t.pixelSize]
		if t.kind == tgaMapped {
			entry := (int(pixel[0]) - t.firstEntry) * t.entrySize
			if entry < 0 || entry >= len(t.palette) {
				return nil, errors.New("a pixel of the TGA image is not in its palette")
			}
			pixel = t.palette[entry:][:t.entrySize]
		}
		c := t.color(pixel)
		decoded.SetNRGBA(x, y, c)
		visible = visible || c.A != 0
	}
	// Many writers leave the alpha channel at zero when they have no use for it.
	if !visible {
		for i := 3; i < len(decoded.Pix); i += 4 {
			decoded.Pix[i] = 255
		}
	}
	return decoded, nil
}

// expand undoes the run-length encoding.
func (t *tgaImage) expand() ([]byte, error) {
	if !t.compressed {
		return t.pixels, nil
	}
	size := t.width * t.height * t.pixelSize
	pixels := make([]byte, 0, size)
	for packets := t.pixels; len(pixels) < size; {
		if len(packets) == 0 {
			return nil, errShortTGA
		}
		count := int(packets[0]&0x7f) + 1
		isRun := packets[0]&0x80 != 0
		stored := count * t.pixelSize
		repeats := 1
		if isRun {
			stored = t.pixelSize
			repeats = count
		}
		if 1+stored > len(packets) {
			return nil, errShortTGA
		}
		for range repeats {
			pixels = append(pixels, packets[1:1+stored]...)
		}
		packets = packets[1+stored:]
	}
	return pixels, nil
}

func (t *tgaImage) color(pixel []byte) color.NRGBA {
	switch {
	case t.kind == tgaGray && len(pixel) == 1:
		return color.NRGBA{R: pixel[0], G: pixel[0], B: pixel[0], A: 255}
	case t.kind == tgaGray:
		return color.NRGBA{R: pixel[0], G: pixel[0], B: pixel[0], A: pixel[1]}
	case len(pixel) == 2:
		packed := binary.LittleEndian.Uint16(pixel)
		channel := func(shift int) uint8 { return uint8(((packed >> shift) & 31) * 255 / 31) }
		return color.NRGBA{R: channel(10), G: channel(5), B: channel(0), A: 255}
	case len(pixel) == 3:
		return color.NRGBA{R: pixel[2], G: pixel[1], B: pixel[0], A: 255}
	default:
		return color.NRGBA{R: pixel[2], G: pixel[1], B: pixel[0], A: pixel[3]}
	}
}
