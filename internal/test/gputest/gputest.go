// Package gputest is a renderer that draws nothing. Tests use it to see what reaches a device, and
// benchmarks to time glvk without one.
package gputest

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
)

// A Renderer counts its draws, and reads every texel as zero.
type Renderer struct {
	// OnDraw, if set, sees each batch.
	OnDraw func(*gpu.Batch)
	// Live counts the images, buffers and queries that have not been released.
	Live         int
	counters     gpu.Counters
	staged       []byte
	spareStreams []*Buffer
}

var info = gpu.Info{
	Name:             "no device",
	MaxImageSize:     4096,
	Max3DImageSize:   256,
	MaxCubeImageSize: 4096,
	SampleCounts:     []int{4},
	SubpixelBits:     4,
	MaxPointSize:     64,
	MaxLineWidth:     8,
	MaxAnisotropy:    16,
	MaxLODBias:       2,
	VaryingSlots:     28,
	MaxColorOutputs:  limit.DrawBuffers,
	Features: gpu.Features{
		GeometryFeatures: GPU,
		WideLines:        true,
		LargePoints:      true,
		SmoothLines:      true,
		LogicOp:          true,
		AlphaToOne:       true,
		LODBias:          true,
		ShadowSamplers:   true,
		BorderColor:      true,
		DepthClamp:       true,
		Formats:          everyFormat(),
	},
}

func everyFormat() (formats [gpu.FormatCount]gpu.FormatSupport) {
	for i := range formats {
		plain := !gpu.Format(i).Compressed()
		formats[i] = gpu.FormatSupport{Stored: true, SRGB: true, Filters: true, Blends: true, Converts: plain, Downsamples: plain}
	}
	return formats
}

// A resource stands for an image, a buffer, a read or a query.
type resource struct {
	renderer *Renderer
	spec     gpu.ImageSpec
}

func (r *resource) Spec() gpu.ImageSpec        { return r.spec }
func (r *resource) Result(bool) (uint64, bool) { return 0, true }
func (r *resource) Reached(bool) bool          { return true }
func (r *resource) Release()                   { r.renderer.Live-- }

func (r *Renderer) resource(spec gpu.ImageSpec) *resource {
	r.Live++
	return &resource{r, spec}
}

// Draw implements [gpu.Renderer], as do all the methods.
func (r *Renderer) Draw(_ *gpu.Target, batch *gpu.Batch) error {
	r.counters.Draws += int64(len(batch.Draws))
	r.counters.BytesUploaded += int64(batch.Bytes)
	if r.OnDraw != nil {
		r.OnDraw(batch)
	}
	return nil
}

// Read counts as a wait.
func (r *Renderer) Read(_ gpu.Region, texels []byte) error {
	clear(texels)
	return r.Finish()
}

// MapStaging counts the bytes.
func (r *Renderer) MapStaging(dst gpu.Region, format gpu.Format) ([]byte, error) {
	size := format.Size(dst.Width, dst.Height, dst.Depth)
	r.counters.BytesUploaded += int64(size)
	r.staged = slices.Grow(r.staged[:0], size)
	return r.staged[:size], nil
}

// StartRead always reads in the image's own format.
func (r *Renderer) StartRead(src gpu.Region, _ gpu.Format) (gpu.Readback, error) {
	return r.resource(gpu.ImageSpec{
		Format: src.Image.Spec().Format,
		Width:  src.Width,
		Height: src.Height,
		Depth:  src.Depth,
	}), nil
}

// Await counts as a wait.
func (r *Renderer) Await(read gpu.Readback) (gpu.Rows, error) {
	s := read.(*resource).spec
	return gpu.Rows{
		Bytes:  make([]byte, s.Format.Size(s.Width, s.Height, s.Depth)),
		Format: s.Format,
		Stride: s.Format.RowSize(s.Width),
	}, r.Finish()
}

// Finish counts as a wait.
func (r *Renderer) Finish() error {
	r.counters.Waits++
	return nil
}

//revive:disable:exported The interface documents them.

func (r *Renderer) Info() *gpu.Info                                { return &info }
func (r *Renderer) NewImage(spec gpu.ImageSpec) (gpu.Image, error) { return r.resource(spec), nil }
func (r *Renderer) NewQuery() gpu.Query                            { return r.resource(gpu.ImageSpec{}) }
func (r *Renderer) NewFence() gpu.Fence                            { return &resource{} }
func (r *Renderer) Clear(*gpu.Target, gpu.Clear) error             { return nil }
func (r *Renderer) Anticipate(*gpu.Target, *gpu.Pipeline)          {}
func (r *Renderer) DropProgram(*gpu.Program)                       {}
func (r *Renderer) Count(gpu.Query)                                {}
func (r *Renderer) Write(gpu.Region, []byte) error                 { return nil }
func (r *Renderer) InUse(gpu.Image) bool                           { return false }
func (r *Renderer) Copy(_, _ gpu.Region) error                     { return nil }
func (r *Renderer) CopyStencil(_, _ gpu.Region) error              { return nil }
func (r *Renderer) Downsample(gpu.Image, int, int, int) error      { return nil }
func (r *Renderer) Flush() error                                   { return nil }
func (r *Renderer) Counters() gpu.Counters                         { return r.counters }
func (r *Renderer) Close()                                         {}
