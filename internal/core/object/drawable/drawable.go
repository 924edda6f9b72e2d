// Package drawable holds the buffers of a window, pbuffer or pixmap: GL's default framebuffer.
//
// The buffers are glvk's own images, which a presenter copies to the screen. So drawing to the front
// buffer, reading it and resizing need nothing from a swapchain.
package drawable

import (
	"errors"

	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// Config lists the buffers of a drawable. Colour has 8 bits a channel, depth 24, stencil 8 and
// accumulation 16.
type Config struct {
	DoubleBuffered, Alpha, Depth, Stencil, Accum bool
	// SRGB says that drawing can encode colours as sRGB. OpenGL ES has no switch for that, and does with AlwaysSRGB.
	SRGB, AlwaysSRGB bool
	// Samples is the count that the program knows of: 0, or one of the device's.
	Samples int
	// ForcedSamples is the count that the player asks for. If it is greater the images have it, and the program must not
	// be able to tell.
	ForcedSamples int
}

// StoredSamples returns the sample count of the images, or 0 if they are not multisampled.
func (c *Config) StoredSamples() int { return max(c.Samples, c.ForcedSamples) }

// A Drawable is used by one goroutine at a time, and by any context of its device.
// Its images are made on first use.
type Drawable struct {
	Config
	// Presenter shows the front buffer. It is nil offscreen.
	Presenter gpu.Presenter
	// Accumulation holds four values for each pixel, or is nil until the first use.
	Accumulation []float32
	// Users lists the contexts that draw to the drawable.
	Users []User

	width, height             int
	front, back, depthStencil gpu.Image
	// A swap exchanges the two colour images. Old programs expect the back buffer to keep its picture, so unless the
	// next frame begins by clearing it, restoreBack brings that back. It may leave the front buffer stale instead.
	backIsStale, frontIsStale bool
	unclearedFrames           int // in a row
	usesFront                 bool
	frontChanged              bool
	borrowed                  bool
}

// A User may hold draws that name the drawable's images.
type User interface {
	// Sync hands them on, and forgets the images.
	Sync()
}

func (d *Drawable) syncUsers() {
	for _, user := range d.Users {
		user.Sync()
	}
}

// New returns a drawable of at least one pixel.
func New(config Config, width, height int) *Drawable {
	return &Drawable{Config: config, width: max(width, 1), height: max(height, 1)}
}

// Size returns the width and height in pixels.
func (d *Drawable) Size() (width, height int) { return d.width, d.height }

// Borrow makes another owner's image the front buffer of a single-buffered drawable, which takes its
// size. The image is TopDown. Nil gives it back.
func (d *Drawable) Borrow(image gpu.Image) {
	d.syncUsers()
	if image != nil {
		if spec := image.Spec(); spec.Width != d.width || spec.Height != d.height {
			d.Release()
			d.width, d.height = spec.Width, spec.Height
		}
	}
	if d.front != nil && !d.borrowed {
		d.front.Release()
	}
	d.front = image
	d.borrowed = image != nil
}

// Resize changes the size. Pixels that remain keep their distance from the top left corner.
func (d *Drawable) Resize(r gpu.Renderer, width, height int) error {
	limit := r.Info().MaxImageSize
	width = min(max(width, 1), limit)
	height = min(max(height, 1), limit)
	if width == d.width && height == d.height {
		return nil
	}
	d.syncUsers()
	old := *d
	defer old.Release()
	d.width, d.height = width, height
	d.front = nil
	d.back = nil
	d.depthStencil = nil
	d.Accumulation = nil
	d.borrowed = false
	return errors.Join(d.carry(r, &d.front, old.front), d.carry(r, &d.back, old.back),
		d.carry(r, &d.depthStencil, old.depthStencil))
}

// carry fills a slot with a new image that has the top left part of an old one.
func (d *Drawable) carry(r gpu.Renderer, slot *gpu.Image, old gpu.Image) error {
	if old == nil {
		return nil
	}
	spec := old.Spec()
	image, err := d.image(r, slot, spec.Format)
	if err != nil {
		return err
	}
	width := min(d.width, spec.Width)
	height := min(d.height, spec.Height)
	return r.Copy(topLeft(image, width, height), topLeft(old, width, height))
}

func topLeft(image gpu.Image, width, height int) gpu.Region {
	rect := gpu.Rect{Y: image.Spec().Height - height, Width: width, Height: height}
	return gpu.Region{Plane: gpu.Plane{Image: image}, Rect: rect, Depth: 1}
}

func (d *Drawable) image(r gpu.Renderer, slot *gpu.Image, format gpu.Format) (gpu.Image, error) {
	if *slot != nil {
		return *slot, nil
	}
	image, err := r.NewImage(gpu.ImageSpec{
		Format:  format,
		Width:   d.width,
		Height:  d.height,
		Depth:   1,
		Levels:  1,
		Samples: max(d.StoredSamples(), 1),
		TopDown: true,
		SRGB:    d.SRGB && format == gpu.Color,
	})
	if err == nil {
		*slot = image
	}
	return image, err
}

// Front returns the front buffer.
func (d *Drawable) Front(r gpu.Renderer) (gpu.Image, error) {
	d.usesFront = true
	front, err := d.image(r, &d.front, gpu.Color)
	if err == nil && d.frontIsStale && d.back != nil {
		err = r.Copy(gpu.Whole(front), gpu.Whole(d.back))
	}
	d.frontIsStale = d.frontIsStale && err != nil
	return front, err
}

// Back returns the back buffer of a double-buffered drawable.
func (d *Drawable) Back(r gpu.Renderer) (gpu.Image, error) {
	if d.backIsStale && d.front != nil {
		if err := d.restoreBack(r); err != nil {
			return nil, err
		}
	}
	d.backIsStale = false
	return d.image(r, &d.back, gpu.Color)
}

// restoreBack gives the back buffer the picture that was swapped. Many games never clear their colours, and never look at
// the front buffer. They draw on in the same image, which saves a copy of every sample.
func (d *Drawable) restoreBack(r gpu.Renderer) error {
	const framesThatCopy = 2
	if d.unclearedFrames >= framesThatCopy && !d.usesFront && d.Presenter != nil {
		d.front, d.back = d.back, d.front
		d.frontIsStale = true
		return nil
	}
	d.unclearedFrames++
	back, err := d.image(r, &d.back, gpu.Color)
	if err != nil {
		return err
	}
	return r.Copy(gpu.Whole(back), gpu.Whole(d.front))
}

// Drawn returns the buffer that drawing goes to by default: the back buffer, or the only one.
func (d *Drawable) Drawn(r gpu.Renderer) (gpu.Image, error) {
	if d.DoubleBuffered {
		return d.Back(r)
	}
	return d.Front(r)
}

// DiscardBack says that every pixel of the back buffer is about to be replaced.
func (d *Drawable) DiscardBack() {
	if d.backIsStale {
		d.backIsStale = false
		d.unclearedFrames = 0
	}
}

// DepthStencil returns the depth and stencil buffer, or nil if the drawable has neither.
func (d *Drawable) DepthStencil(r gpu.Renderer) (gpu.Image, error) {
	if !d.Depth && !d.Stencil {
		return nil, nil
	}
	return d.image(r, &d.depthStencil, gpu.DepthStencil)
}

// TouchFront notes that the front buffer was drawn to, so that the next Flush shows it.
func (d *Drawable) TouchFront() { d.frontChanged = true }

// Swap makes the back buffer the front buffer and shows it. With one buffer it is Flush.
func (d *Drawable) Swap(r gpu.Renderer) error {
	d.syncUsers()
	if d.DoubleBuffered {
		if _, err := d.Back(r); err != nil {
			return err
		}
		d.front, d.back = d.back, d.front
		d.backIsStale = true
		d.frontIsStale = false
		d.frontChanged = true
	}
	return d.present(r, d.DoubleBuffered)
}

// ShowAgain repeats the last swap's picture.
func (d *Drawable) ShowAgain(r gpu.Renderer) error {
	if d.frontIsStale {
		if _, err := d.Front(r); err != nil {
			return err
		}
	}
	d.frontChanged = true
	return d.present(r, d.DoubleBuffered)
}

// Flush starts the renderer's work, and shows the front buffer if it has changed.
func (d *Drawable) Flush(r gpu.Renderer) error { return d.present(r, false) }

func (d *Drawable) present(r gpu.Renderer, swap bool) error {
	if !d.frontChanged || d.Presenter == nil || d.front == nil {
		return r.Flush()
	}
	d.frontChanged = false
	return d.Presenter.Present(r, d.front, swap)
}

// Release frees the images. A later use makes new, empty ones.
func (d *Drawable) Release() {
	d.syncUsers()
	if d.borrowed {
		d.front = nil
	}
	for _, image := range []gpu.Image{d.front, d.back, d.depthStencil} {
		if image != nil {
			image.Release()
		}
	}
	d.front = nil
	d.back = nil
	d.depthStencil = nil
	d.Accumulation = nil
	d.borrowed = false
}
