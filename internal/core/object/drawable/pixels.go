package drawable

import (
	"image"

	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// ReadPixels waits for the colours of the buffer that is drawn to, or of the front buffer. They are bytes of RGBA, and
// the bottom row comes first.
func (d *Drawable) ReadPixels(r gpu.Renderer, ofFront bool, pixels []byte) error {
	d.syncUsers()
	buffer := d.Drawn
	if ofFront {
		buffer = d.Front
	}
	source, err := buffer(r)
	if err != nil {
		return err
	}
	return r.Read(gpu.Whole(source), pixels)
}

// Picture is ReadPixels for an image, whose top row comes first.
func (d *Drawable) Picture(r gpu.Renderer, ofFront bool) (*image.NRGBA, error) {
	picture := image.NewNRGBA(image.Rect(0, 0, d.width, d.height))
	if err := d.ReadPixels(r, ofFront, picture.Pix); err != nil {
		return nil, err
	}
	row := func(y int) []byte { return picture.Pix[y*picture.Stride:][:picture.Stride] }
	saved := make([]byte, picture.Stride)
	for upper := range d.height / 2 {
		lower := d.height - 1 - upper
		copy(saved, row(upper))
		copy(row(upper), row(lower))
		copy(row(lower), saved)
	}
	return picture, nil
}

// WriteFront replaces the front buffer with pixels as ReadPixels gives them, and flushes.
func (d *Drawable) WriteFront(r gpu.Renderer, pixels []byte) error {
	d.syncUsers()
	front, err := d.Front(r)
	if err != nil {
		return err
	}
	if err := r.Write(gpu.Whole(front), pixels); err != nil {
		return err
	}
	return r.Flush()
}
