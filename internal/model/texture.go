package model

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	_ "image/jpeg" // registers the format
	_ "image/png"  // registers the format
	"path/filepath"

	_ "golang.org/x/image/bmp" // registers the format
)

// maxPixelsPerByte is the best that any of the formats packs: one bit a pixel, deflated 1032 to 1.
const maxPixelsPerByte = 8 * 1032

type texture struct {
	image image.Image
	err   error
}

// applyTexture gives material the texture that the file at referrer names, or warns.
func (b *builder) applyTexture(material *Material, referrer, name string) {
	path := b.files.find(filepath.Dir(referrer), name)
	if path == "" {
		path = b.files.find(filepath.Dir(b.path), name)
	}
	if path == "" {
		b.warn(referrer, "texture "+quote(name)+" is missing")
		return
	}
	t, known := b.files.textures[path]
	if !known {
		var data []byte
		if data, t.err = readFile(path); t.err == nil {
			t.image, t.err = decodeTexture(data, b.options.SkipTextures)
		}
		b.files.textures[path] = t
	}
	if t.err != nil {
		b.warn(path, "the texture is left out: "+t.err.Error())
		return
	}
	material.Texture = t.image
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
	if err := checkTextureSize(config.Width, config.Height, len(data)*maxPixelsPerByte); err != nil || headerOnly {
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
