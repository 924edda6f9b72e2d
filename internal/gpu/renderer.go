package gpu

import "errors"

var (
	// ErrOutOfMemory means that one operation did not happen. The renderer stays usable.
	ErrOutOfMemory = errors.New("out of device memory")
	// ErrLost means that the device is gone. Every later operation does nothing.
	ErrLost = errors.New("the Vulkan device was lost")
)

// A Renderer runs the work of one GL context, in the order given. One goroutine uses it at a time.
//
// Images and buffers belong to the device. Any of its renderers may use one, once the renderer that
// last wrote it has flushed. No method keeps a slice or a pointer argument after it returns, and
// only Read, Finish and [Query.Result] wait for the device. Callers pass valid arguments: regions
// are inside their images and not empty.
type Renderer interface {
	Info() *Info

	// NewImage returns an image whose texels are all zero.
	NewImage(ImageSpec) (Image, error)
	// NewBuffer returns an immutable copy of data in device-local memory, for vertices and indices.
	NewBuffer(data []byte) (Buffer, error)
	NewQuery() Query

	// Draw runs the draws of a batch. No draw samples a level that the target holds.
	Draw(*Target, *Batch) error
	Clear(*Target, Clear) error
	// Count makes later draws add their passing samples to a query. Nil stops the counting.
	Count(Query)

	// Write replaces a region of a single-sampled image with tightly packed texels.
	Write(dst Region, texels []byte) error
	// Read fills texels with a region, tightly packed. It resolves a multisampled image: colour by
	// averaging, depth and stencil by taking sample 0.
	Read(src Region, texels []byte) error
	// Copy copies between regions of one size and [Format] that do not overlap. The destination is
	// single-sampled, and then the source is resolved as by Read, or it has the source's sample
	// count and TopDown.
	Copy(dst, src Region) error
	// Downsample fills each level after first, up to last, from the one before it, with a linear
	// filter. It applies to one layer of a Color image.
	Downsample(image Image, layer, first, last int) error

	// Flush starts the work given so far. Finish also waits for it.
	Flush() error
	Finish() error

	// Counters returns the totals since the renderer was made.
	Counters() Counters
	// Close finishes the work and frees the renderer.
	Close()
}

// A Presenter shows finished pictures, in a window or elsewhere.
type Presenter interface {
	// Present shows a TopDown Color image as the renderer's work so far leaves it, and flushes. Only a swap,
	// which ends a frame, may wait for the display.
	Present(r Renderer, image Image, swap bool) error
}

// A Buffer is vertex or index data on the device.
type Buffer interface {
	// Release gives up the buffer. It is destroyed once the work that uses it has ended.
	Release()
}

// A Query counts samples that pass the depth and stencil tests. It starts at zero.
type Query interface {
	// Result flushes if it must, and returns the count. Without wait, ready may be false.
	Result(wait bool) (samples uint64, ready bool)
	Release()
}

// Counters measures the work of a renderer.
type Counters struct {
	Draws, RenderPasses, Submissions, Waits, PipelinesBuilt, BytesUploaded int64
}

// Info describes a device.
type Info struct {
	Name     string
	Features Features

	MaxImageSize, Max3DImageSize, MaxCubeImageSize int
	// SampleCounts lists the counts above 1 that Color and DepthStencil both support, in rising order.
	SampleCounts               []int
	SubpixelBits               int
	MaxPointSize, MaxLineWidth float32
	MaxAnisotropy, MaxLODBias  float32
}

// NearestSamples returns the least sample count that meets a wish, or else the greatest. It is 0
// for a wish below 2, and on a device without multisampling.
func (i *Info) NearestSamples(wish int) (samples int) {
	for _, count := range i.SampleCounts {
		if samples < wish && wish > 1 {
			samples = count
		}
	}
	return samples
}

// Features says which optional abilities a device has. Callers ask for none that it lacks.
type Features struct {
	WideLines     bool // [Dynamic.LineWidth] other than 1
	LargePoints   bool // a point size other than 1
	SmoothLines   bool // [Pipeline.SmoothLines]
	LogicOp       bool // [Pipeline.LogicOp]
	AlphaToOne    bool // [Pipeline.AlphaToOne]
	ClipDistances bool // the Feature of that name
	// DepthFilter allows linear filtering of a DepthStencil image without [Sampler.Shadow].
	DepthFilter bool
	// BorderColor allows any [Sampler.BorderColor], not only transparent black, opaque black and
	// opaque white.
	BorderColor bool
}
