// Package canvas joins a device, a GL context and a drawable, for a Go program that has one of each.
//
// Package glvk and the picture tests are built on it. It knows no window system.
package canvas

import (
	"fmt"
	"image"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/core/object/drawable"
	"github.com/glvk/glvk/vk"
)

// A Canvas owns its parts.
type Canvas struct {
	Device *vk.Device
	// Renderer belongs to the driver, whose Sync precedes any other use.
	Renderer gpu.Renderer
	Driver   *gl.Driver
	Drawable *drawable.Drawable
}

// FullConfig has every buffer.
var FullConfig = drawable.Config{DoubleBuffered: true, Alpha: true, Depth: true, Stencil: true, Accum: true, SRGB: true}

// New takes over a device, even if it fails. The drawable gets the device's nearest sample count to
// the config's, and is not yet bound.
func New(device *vk.Device, s settings.Settings, config drawable.Config, width, height int) (*Canvas, error) {
	renderer, err := device.NewRenderer()
	if err != nil {
		device.Close()
		return nil, err
	}
	config.Samples = device.Info().NearestSamples(config.Samples)
	config.ForcedSamples = device.Info().NearestSamples(config.ForcedSamples)
	c := &Canvas{Device: device, Renderer: renderer, Driver: gl.NewDriver(renderer, nil, s), Drawable: drawable.New(config, width, height)}
	if err := c.CheckSize(width, height); err != nil {
		c.Close()
		return nil, err
	}
	return c, nil
}

// CheckSize reports a size that the device cannot draw.
func (c *Canvas) CheckSize(width, height int) error {
	if limit := c.Device.Info().MaxImageSize; min(width, height) < 1 || max(width, height) > limit {
		return fmt.Errorf("the size is %dx%d, but each side must be from 1 to %d", width, height, limit)
	}
	return nil
}

// Pixels returns the back buffer, or the only one, with its top row first.
func (c *Canvas) Pixels() (*image.NRGBA, error) { return c.Drawable.Picture(c.Renderer, false) }

// Close finishes the work and frees everything, the drawable's presenter included.
func (c *Canvas) Close() {
	c.Driver.Close()
	if presenter, ok := c.Drawable.Presenter.(*vk.Presenter); ok {
		presenter.Close()
	}
	c.Drawable.Release()
	c.Device.Close()
}
