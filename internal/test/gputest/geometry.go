package gputest

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
)

// GPU holds the geometry features of a typical desktop GPU.
var GPU = gpu.GeometryFeatures{
	LastVertex:      true,
	TriangleFans:    true,
	ConstantInputs:  true,
	LinePolygons:    true,
	CheapDraws:      true,
	InputFormats:    1<<gpu.InputFormats - 1,
	ProgramUniforms: limit.UniformVectors,
}

// A Buffer is a buffer or a stream in host memory.
type Buffer struct {
	Bytes    []byte
	IsStream bool
	renderer *Renderer
}

// Release keeps a stream for the next NewStream, as a device would.
func (b *Buffer) Release() {
	b.renderer.Live--
	if b.IsStream {
		b.renderer.spareStreams = append(b.renderer.spareStreams, b)
	}
}

// NewBuffer implements [gpu.Geometry], as do the other methods here.
func (r *Renderer) NewBuffer(data []byte) (gpu.Buffer, error) {
	r.Live++
	r.counters.BytesUploaded += int64(len(data))
	return &Buffer{Bytes: slices.Clone(data), renderer: r}, nil
}

// WriteBuffer counts its bytes.
func (r *Renderer) WriteBuffer(b gpu.Buffer, offset int, data []byte) error {
	r.counters.BytesUploaded += int64(copy(b.(*Buffer).Bytes[offset:], data))
	return nil
}

// NewStream allocates only if no released stream is large enough.
func (r *Renderer) NewStream(size int) (gpu.Buffer, []byte, error) {
	r.Live++
	for i, b := range slices.Backward(r.spareStreams) {
		if len(b.Bytes) >= size {
			r.spareStreams = slices.Delete(r.spareStreams, i, i+1)
			return b, b.Bytes, nil
		}
	}
	b := &Buffer{Bytes: make([]byte, max(size, gpu.StreamSize)), IsStream: true, renderer: r}
	return b, b.Bytes, nil
}
