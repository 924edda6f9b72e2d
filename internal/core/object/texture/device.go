package texture

import (
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/base/spare"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

// An Engine is the owner of a context's renderer, as textures need it.
type Engine interface {
	// InOrder returns the renderer, which by then has every earlier draw of the context.
	InOrder() gpu.Renderer
	// Ahead returns the renderer for work on images that no draw of this epoch uses.
	Ahead() gpu.Renderer
	// Release frees an image, once the draws of every context that may use it have been handed over.
	Release(gpu.Image)
	// IsShared reports whether other contexts share the textures.
	IsShared() bool
}

// A Device is the way from textures to the renderer of one context. Other packages can only pass it on.
type Device struct {
	// ClampToEdge treats CLAMP as CLAMP_TO_EDGE, as much old hardware did. It is the same for all that share textures.
	ClampToEdge bool

	engine Engine
	info   *gpu.Info
	// epoch is never 0. When it changes, the renderer has every earlier draw.
	epoch   uint64
	spares  spare.Pool[spareImage]
	scratch spare.Scratch
}

// NewDevice returns the device of a context.
func NewDevice(engine Engine, info *gpu.Info) *Device {
	d := &Device{engine: engine, info: info, epoch: 1}
	d.spares.Budget = spareBudget
	d.spares.Free = func(s spareImage) { engine.Release(s.image) }
	return d
}

// EndEpoch says that the renderer has been handed every draw so far.
func (d *Device) EndEpoch() { d.epoch++ }

// ReleaseImage frees an image that pending draws may still name.
func (d *Device) ReleaseImage(image gpu.Image) { d.engine.Release(image) }

// Age counts a frame, and frees the spare images that have long been idle.
func (d *Device) Age() { d.spares.Age() }

// Trim drops the host memory that only a huge image has needed.
func (d *Device) Trim() { d.scratch.Trim() }

// Close frees the spare images.
func (d *Device) Close() { d.spares.Clear() }

// scratchBytes holds anything, and is valid until the next call.
func (d *Device) scratchBytes(size int) []byte {
	return raw.Bytes(d.scratch.Words(size / pixel.TexelSize))
}
