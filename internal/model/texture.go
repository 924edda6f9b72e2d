package model

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"image"
	_ "image/jpeg" // registers the format
	_ "image/png"  // registers the format
	"path/filepath"

	_ "golang.org/x/image/bmp" // registers the format
)

// maxPixelsPerByte is the highest compression that any of the formats reaches: one bit a pixel, deflated 1032 to 1.
const maxPixelsPerByte = 8 * 1032

// otherMaps is the entry of [Model.Unread] for the textures that fixed-function lighting has no use for.
const otherMaps = "maps other than the colour texture"

// A Texture is an image file.
type Texture struct {
	image.Image        // nil under [Options.SkipTextures]
	File        []byte // as it was read
	Format      string // "png", "jpeg", "bmp" or "tga"
	translucent bool
}

// textureNamed returns the texture that the file at referrer names, or warns and returns nil.
func (b *builder) textureNamed(referrer, name string) *Texture {
	path := b.files.find(filepath.Dir(referrer), name)
	if path == "" {
		path = b.files.find(filepath.Dir(b.Path), name)
	}
	if path == "" {
		b.warn(referrer, "texture "+missing(name))
		return nil
	}
	if _, known := b.files.textures[path]; !known {
		data, err := readFile(path)
		b.files.textures[path] = b.newTexture(path, data, err)
	}
	return b.files.textures[path]
}

// newTexture takes the result of reading an image file. If anything is wrong, it warns and returns nil.
func (b *builder) newTexture(path string, data []byte, err error) *Texture {
	t := &Texture{File: data}
	if err == nil {
		t.Image, err = decodeTexture(data, b.options.SkipTextures)
	}
	if err != nil {
		b.warn(path, "the texture is left out: "+err.Error())
		return nil
	}
	_, format, _ := image.DecodeConfig(bytes.NewReader(data))
	t.Format = cmp.Or(format, "tga")
	t.translucent = t.Image != nil && isTranslucent(t.Image)
	return t
}

// isTranslucent reports whether over a quarter of the visible texels are partly transparent, as in glass.
// Foliage is not translucent: its texels are clear or opaque, except along the edges.
func isTranslucent(picture image.Image) bool {
	const (
		samplesAcross = 64
		nearlyClear   = 0x0800
		nearlySolid   = 0xf800
	)
	bounds := picture.Bounds()
	visible := 0
	partial := 0
	for i := range samplesAcross * samplesAcross {
		x := i % samplesAcross * bounds.Dx() / samplesAcross
		y := i / samplesAcross * bounds.Dy() / samplesAcross
		if _, _, _, alpha := picture.At(bounds.Min.X+x, bounds.Min.Y+y).RGBA(); alpha > nearlyClear {
			visible++
			if alpha < nearlySolid {
				partial++
			}
		}
	}
	return 4*partial > visible
}

// applyTexture gives a material a texture, which may be nil. It is for formats that do not say what a texture's
// alpha means, and so guesses that from the texels.
func applyTexture(material *Material, t *Texture) {
	material.Texture = t
	if t == nil {
		return
	}
	if t.translucent {
		material.TextureAlpha = AlphaBlends
	}
	// Exporters write black where the texture is to replace the colour, but GL multiplies the two.
	if diffuse := &material.Diffuse; max(diffuse[0], diffuse[1], diffuse[2]) == 0 {
		*diffuse = Color{1, 1, 1, diffuse[3]}
	}
}

func decodeTexture(data []byte, headerOnly bool) (image.Image, error) {
	config, _, err := image.DecodeConfig(bytes.NewReader(data))
	if errors.Is(err, image.ErrFormat) { // TGA has no signature, so it is what remains
		header, err := readTGAHeader(data)
		if err != nil || headerOnly {
			return nil, err
		}
		return header.decode()
	}
	if err != nil {
		return nil, err
	}
	// A larger file has room for any allowed image. Capping its size keeps the product within 32 bits.
	const enoughBytes = MaxTextureSide*MaxTextureSide/maxPixelsPerByte + 1
	roomForPixels := min(len(data), enoughBytes) * maxPixelsPerByte
	if err := checkTextureSize(config.Width, config.Height, roomForPixels); err != nil || headerOnly {
		return nil, err
	}
	decoded, _, err := image.Decode(bytes.NewReader(data))
	return decoded, err
}

func checkTextureSize(width, height, roomForPixels int) error {
	switch {
	case min(width, height) < 1 || max(width, height) > MaxTextureSide:
		return fmt.Errorf("it is %d by %d pixels, and a side must be from 1 to %d", width, height, MaxTextureSide)
	case width*height > roomForPixels:
		return fmt.Errorf("its header claims %d by %d pixels, more than the file holds", width, height)
	}
	return nil
}
