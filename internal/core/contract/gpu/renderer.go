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
// only Read, Await, Finish, [Query.Result] and [Fence.Reached] wait for the device. Callers pass valid
// arguments: regions are inside their images and not empty.
type Renderer interface {
	Info() *Info
	Geometry

	// NewImage returns an image whose texels are all zero, or if it is compressed, anything.
	NewImage(ImageSpec) (Image, error)
	NewQuery() Query
	// NewFence marks the end of the work given so far.
	NewFence() Fence
	// Anticipate says that a draw to a target may soon need a pipeline that has a program. It never waits.
	Anticipate(*Target, *Pipeline)
	// DropProgram frees the pipelines that were made for a program. No renderer of the device draws with it again.
	DropProgram(*Program)

	// Draw runs the draws of a batch. No draw samples a level that the target holds.
	Draw(*Target, *Batch) error
	Clear(*Target, Clear) error
	// Count makes later draws add their passing samples to a query. Nil stops the counting.
	Count(Query)

	// MapStaging returns the memory from which a region of a single-sampled colour image that is not TopDown
	// is replaced. The caller fills it with tightly packed texels before the next call, and never reads
	// it. Their format is the image's own, or for one plane of a Drawable image, any that Converts.
	MapStaging(dst Region, format Format) ([]byte, error)
	// Write replaces a region of a single-sampled image with tightly packed texels. They have the
	// image's format, but are Color for a BGRA image.
	Write(dst Region, texels []byte) error
	// InUse reports whether writing to an image now would cut a render pass in two.
	InUse(Image) bool

	// StartRead copies a region to host memory, in the format wished for if that is cheap, and else in
	// the image's own. It resolves a multisampled image: colour by averaging, depth and stencil by
	// taking sample 0.
	StartRead(src Region, wish Format) (Readback, error)
	// Await returns the texels of a read, which another renderer may have started and flushed. They
	// are the caller's until it releases the read.
	Await(Readback) (Rows, error)
	// Read is StartRead and Await for texels as Write takes them.
	Read(src Region, texels []byte) error

	// Copy copies between regions of one size that do not overlap. They have one [Format], or the
	// source's Converts to the destination's. The destination is single-sampled, and then the source
	// is resolved as by Read, or it has the source's sample count and TopDown.
	Copy(dst, src Region) error
	// CopyStencil is Copy for the stencil alone, to a single-sampled image of either depth format. The
	// regions may overlap.
	CopyStencil(dst, src Region) error
	// Downsample fills each level after first, up to last, from the one before it, with a linear
	// filter. It applies to one face of a Cube, and to all of any other image.
	Downsample(image Image, face, first, last int) error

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

// A Buffer is data that draws read: a buffer on the device, or a stream.
type Buffer interface {
	// Release gives up the buffer. It is destroyed once the work that uses it has ended.
	Release()
}

// A Readback is texels on their way to host memory.
type Readback interface {
	// Release gives them up, whether or not they have arrived.
	Release()
}

// A Query counts samples that pass the depth and stencil tests. It starts at zero.
type Query interface {
	// Result flushes if it must, and returns the count. Without wait, ready may be false.
	Result(wait bool) (samples uint64, ready bool)
	Release()
}

// A Fence is a point in a renderer's work. It outlives the renderer.
type Fence interface {
	// Reached flushes if it must, and reports whether the device has done all the work before the point.
	Reached(wait bool) bool
}

// Counters measures the work of a renderer.
type Counters struct {
	Draws, RenderPasses, Submissions, Waits, PipelinesBuilt, BytesUploaded int64
	// CopyRegions counts the regions of copies between images.
	CopyRegions int64
}

// Info describes a device.
type Info struct {
	Name     string
	Features Features
	// Report has lines of the form "Name: value", for a bug report.
	Report string

	MaxImageSize, Max3DImageSize, MaxCubeImageSize int
	// SampleCounts lists the counts above 1 that Color and DepthStencil both support, in rising order.
	SampleCounts []int
	SubpixelBits int
	// MaxColorOutputs is from 4 to limit.DrawBuffers.
	MaxColorOutputs int
	// VaryingSlots is the number of vec4s that a fragment program may read of its vertex's, built-in ones included.
	VaryingSlots               int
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

// emulatedSize bounds the points and lines that glvk makes of triangles, where a device has none so large.
const emulatedSize = 64

// GreatestPointSize returns the size of the largest point that glvk draws on the device.
func (i *Info) GreatestPointSize() float32 {
	if !i.Features.LargePoints {
		return emulatedSize
	}
	return i.MaxPointSize
}

// GreatestLineWidth returns the width of the widest line.
func (i *Info) GreatestLineWidth() float32 { return max(i.MaxLineWidth, emulatedSize) }

// Features says which optional abilities a device has. Callers ask for none that it lacks.
type Features struct {
	GeometryFeatures
	WideLines     bool // [Dynamic.LineWidth] other than 1
	LargePoints   bool // a point size other than 1
	SmoothLines   bool // [Pipeline.SmoothLines]
	LogicOp       bool // [Pipeline.LogicOp]
	AlphaToOne    bool // [Pipeline.AlphaToOne]
	ClipDistances bool // the Feature of that name
	DepthClamp    bool // [Pipeline.DepthClamp]
	// IndependentBlend says that [MoreColors.Opaque] has its effect.
	IndependentBlend bool
	// DepthFilter allows linear filtering of a DepthStencil image without [Sampler.Shadow].
	DepthFilter bool
	// BorderColor allows any [Sampler.BorderColor], not only transparent black, opaque black and
	// opaque white.
	BorderColor bool
	// Anticipates says that [Renderer.Anticipate] has an effect.
	Anticipates bool
	// LODBias and ShadowSamplers allow [Sampler.LODBias] and [Sampler.Shadow].
	LODBias, ShadowSamplers bool

	Formats [FormatCount]FormatSupport
	// HostConverts says that a copy between formats costs more than a loop over the texels, as it does
	// on a software device.
	HostConverts bool
}

// ShouldConvert reports whether some texels of a format are better converted by the device than by the host.
func (f *Features) ShouldConvert(from Format, texels int) bool {
	const worthACopy = 1 << 14
	return f.Formats[from].Converts && !f.HostConverts && texels >= worthACopy
}
