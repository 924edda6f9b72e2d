package framebuffer

import (
	"math"

	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/drawable"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

// A Description says what a framebuffer has, with one choice of colour buffer.
type Description struct {
	Width, Height int
	// A format is zero for a buffer that is not there.
	ColorFormat, DepthFormat, StencilFormat pixel.Internal
	HasDepth, HasStencil                    bool
	// StoredSamples is the count that the images have, and Samples the one that the program knows of.
	StoredSamples, Samples int
}

// Describe takes a framebuffer that need not be complete.
func (b *Binding) Describe(buffer uint32) Description {
	switch {
	case b.Object != nil:
		return b.Object.describe(buffer)
	case b.Window != nil:
		return describeWindow(b.Window, buffer)
	}
	return Description{}
}

func (o *Object) describe(buffer uint32) Description {
	depth := &o.Attachments[DepthPoint]
	stencil := &o.Attachments[StencilPoint]
	d := Description{
		Width:         math.MaxInt32,
		Height:        math.MaxInt32,
		ColorFormat:   o.Color(buffer).Surface().Format,
		DepthFormat:   depth.Surface().Format,
		StencilFormat: stencil.Surface().Format,
		HasDepth:      depth.IsAttached(),
		HasStencil:    stencil.IsAttached(),
	}
	for i := range o.Attachments {
		if s := o.Attachments[i].Surface(); s.Width > 0 {
			d.Width = min(d.Width, s.Width)
			d.Height = min(d.Height, s.Height)
			d.Samples = s.Samples
		}
	}
	d.StoredSamples = d.Samples
	return d
}

func describeWindow(window *drawable.Drawable, buffer uint32) Description {
	d := Description{
		DepthFormat:   windowDepthStencilFormat(window),
		StencilFormat: windowDepthStencilFormat(window),
		HasDepth:      window.Depth,
		HasStencil:    window.Stencil,
		StoredSamples: window.StoredSamples(),
		Samples:       window.Samples,
	}
	d.Width, d.Height = window.Size()
	if buffer != enum.NONE {
		d.ColorFormat = WindowColorFormat(window)
	}
	return d
}

// WindowColorFormat returns the format of a window's colour buffers.
func WindowColorFormat(window *drawable.Drawable) pixel.Internal {
	if window.Alpha {
		return pixel.Internal{Base: enum.RGBA, SRGB: window.SRGB}
	}
	return pixel.Internal{Base: enum.RGB, SRGB: window.SRGB}
}

func windowDepthStencilFormat(window *drawable.Drawable) pixel.Internal {
	format := pixel.Internal{Storage: gpu.DepthStencil}
	switch {
	case window.Depth && window.Stencil:
		format.Base = enum.DEPTH_STENCIL
	case window.Depth:
		format.Base = enum.DEPTH_COMPONENT
	case window.Stencil:
		format.Base = enum.STENCIL_INDEX
	}
	return format
}

// Has reports whether there is a buffer for each part of a kind of pixel.
func (d *Description) Has(kind pixel.Kind) bool {
	switch {
	case kind.IsColor():
		return d.ColorFormat.Base != 0
	case kind.HasDepth() && !d.HasDepth:
		return false
	}
	return !kind.HasStencil() || d.HasStencil
}

// HasAlpha reports whether the colour buffer stores alpha.
func (d *Description) HasAlpha() bool {
	return d.Has(pixel.Color) && d.ColorFormat.Base.Missing()&gpu.AlphaChannel == 0
}

// Format returns that of the buffer which holds a kind of pixel.
func (d *Description) Format(kind pixel.Kind) pixel.Internal {
	switch {
	case kind.IsColor():
		return d.ColorFormat
	case kind == pixel.Stencil:
		return d.StencilFormat
	}
	return d.DepthFormat
}
