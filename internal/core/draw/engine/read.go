package engine

import (
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/draw/paint"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

// A Source is the part of a rectangle that lies in a buffer of the read framebuffer.
type Source struct {
	gpu.Region
	// Format is that of the buffer.
	Format pixel.Internal
	// SkipX and SkipY count the rectangle's columns and rows before that part.
	SkipX, SkipY int

	kind pixel.Kind
}

// source returns a rectangle of the buffer that holds a kind of pixel, which the view has.
func (v *view) source(kind pixel.Kind, rect gpu.Rect) Source {
	inside := rect.Intersect(gpu.Rect{Width: v.Width, Height: v.Height})
	return Source{
		Region: v.region(kind, inside),
		Format: v.buffers.Format(kind),
		SkipX:  inside.X - rect.X,
		SkipY:  inside.Y - rect.Y,
		kind:   kind,
	}
}

// strayChannels has a bit for each channel of the source's image that does not hold what reading should give.
func (s *Source) strayChannels() uint8 { return s.Format.Base.Stray(s.Format.Storage) }

// ReadSource refuses a read framebuffer that cannot give pixels of a kind.
func (e *Engine) ReadSource(kind pixel.Kind, rect gpu.Rect) (Source, bool) {
	return e.readSource(kind, rect, false)
}

// readSource may take a multisampled framebuffer object, as it does a window, which the specification forbids.
func (e *Engine) readSource(kind pixel.Kind, rect gpu.Rect, resolves bool) (Source, bool) {
	v, ok := e.readView()
	if !ok {
		return Source{}, false
	}
	isMultisampledObject := e.bound.Read.Object != nil && v.samples > 0
	if !v.buffers.Has(kind) || isMultisampledObject && !resolves {
		e.onError(Refusal(enum.INVALID_OPERATION))
		return Source{}, false
	}
	source := v.source(kind, rect)
	if kind == pixel.DepthStencil && v.separateStencil.Image != nil && !source.Empty() {
		stencil := v.region(pixel.Stencil, source.Rect)
		source.Region, ok = e.stage(source.Region, paint.Use{})
		ok = ok && e.check(e.renderer.CopyStencil(source.Region, stencil))
	}
	return source, ok
}

// A Read is texels on their way from the device, and how to pack them. It is finished or dropped once.
type Read struct {
	Rectangle pixel.Rectangle

	readback gpu.Readback
	base     pixel.Base
}

// Drop gives up the texels.
func (r *Read) Drop() { r.readback.Release() }

// StartRead begins to read a region of an image with a base format. It does not wait.
func (e *Engine) StartRead(region gpu.Region, base pixel.Base, r pixel.Rectangle, operations pixel.Operations) (Read, bool) {
	wish, isNative := r.Native(operations)
	if !isNative {
		wish = gpu.AsStored // the host makes a pass over the texels anyway
	}
	readback, err := e.changeImages().StartRead(region, wish)
	return Read{Rectangle: r, readback: readback, base: base}, e.check(err)
}

// FinishRead waits for the texels of a read, which any engine of the group may have started, and packs them.
func (e *Engine) FinishRead(read *Read, memory []byte, operations pixel.Operations) bool {
	defer read.Drop()
	rows, err := e.renderer.Await(read.readback)
	if err == nil {
		read.Rectangle.PackRows(memory, &rows, read.base, operations)
	}
	return e.check(err)
}

// fetch waits for the pixels of a source that is not empty, as the texels of a Drawable format. They lie in the
// engine's scratch memory.
func (e *Engine) fetch(source *Source, format gpu.Format, operations pixel.Operations) (_ pixel.Rectangle, texels []byte, ok bool) {
	r := pixel.NewRectangle(pixel.Texels(source.kind, format), pixel.TightStore(), source.Width, source.Height)
	read, ok := e.StartRead(source.Region, source.Format.Base, r, operations)
	if !ok {
		return r, nil, false
	}
	texels = raw.Bytes(e.scratch.Words(r.Size()/pixel.TexelSize + 1))[:r.Size()]
	operations.Unclamped = true
	return r, texels, e.FinishRead(&read, texels, operations)
}

// stage copies a region to a temporary texture, which is valid until the next call.
func (e *Engine) stage(source gpu.Region, use paint.Use) (staged gpu.Region, ok bool) {
	staged, err := e.staging.Copy(e.changeImages(), source, use)
	return staged, e.check(err)
}

// stageForSampling is stage for a texture that gives the pixels as they are read, when it is sampled as the returned
// [gpu.Unit.Sampling] says.
func (e *Engine) stageForSampling(source *Source, use paint.Use) (_ gpu.Image, sampling uint32, ok bool) {
	staged, ok := e.stage(source.Region, use)
	if !ok {
		return nil, 0, false
	}
	swizzle := gpu.SwizzleRGBA
	if source.Format.Base == enum.RGB {
		swizzle = gpu.SwizzleRGB1
	} else if source.kind == pixel.Color {
		e.fillChannels(staged, source.strayChannels())
	}
	sampling = uint32(gpu.SampleTwoD)<<gpu.UnitKind | uint32(swizzle)<<gpu.UnitSwizzle
	if source.kind == pixel.Color && source.Format.IsFloat() {
		sampling |= 1 << gpu.UnitUnbounded
	}
	return staged.Image, sampling, true
}

func clampedTexture(image gpu.Image, linear bool) gpu.Texture {
	sampler := gpu.Sampler{MagLinear: linear, MinLinear: linear, Wrap: [3]gpu.Wrap{gpu.ClampToEdge, gpu.ClampToEdge}}
	return gpu.Texture{Image: image, Levels: 1, Sampler: sampler}
}
