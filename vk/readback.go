package vk

import (
	"sync"

	"github.com/glvk/glvk/internal/core/base/spare"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// A readback is a buffer that a submission fills with the texels of a region.
type readback struct {
	resource
	buffer     *buffer
	size       int // of the buffer
	staging    staging
	renderer   *renderer
	submission int64 // the renderer's count of submissions, once it has submitted the copy
	arrived    bool  // the bytes are as the contract has them
	ofWindow   bool
}

// readbackPool keeps the buffers of finished reads for later ones.
type readbackPool struct {
	mutex  sync.Mutex
	spares spare.Pool[*readback]
}

func (p *readbackPool) init() {
	p.spares = spare.Pool[*readback]{Budget: 64 << 20, Free: func(b *readback) { b.buffer.Release() }}
}

func (p *readbackPool) take(d *Device, size int, use memoryUse) (*readback, error) {
	const uses = api.BufferUsageTransferSrc | api.BufferUsageTransferDst
	size = alignUp(size, 1<<12)
	if b := p.takeSpare(size); b != nil {
		b.retain()
		return b, nil
	}
	memory, err := d.newBuffer(size, uses, use)
	if err != nil {
		p.clear()
		memory, err = d.newBuffer(size, uses, use)
		if err != nil {
			return nil, err
		}
	}
	b := &readback{buffer: memory, size: size}
	b.own(func() { p.give(b) })
	return b, nil
}

// takeSpare returns nil unless a spare is large enough, and not many times too large.
func (p *readbackPool) takeSpare(size int) *readback {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	found, _ := p.spares.TakeNewest(func(b *readback) bool {
		return b.size >= size && b.size/4 <= size
	})
	return found
}

func (p *readbackPool) give(b *readback) {
	b.renderer = nil
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.spares.Put(b, b.size)
}

func (p *readbackPool) age() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.spares.Age()
}

func (p *readbackPool) clear() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.spares.Clear()
}

func (r *renderer) StartRead(src gpu.Region, wish gpu.Format) (gpu.Readback, error) {
	ofWindow := imageOf(src.Plane).spec.TopDown
	err := r.begin()
	if err == nil {
		err = r.readyForTransfer(imageOf(src.Plane))
	}
	if err == nil && imageOf(src.Plane).spec.Samples > 1 {
		src, err = r.resolved(src)
	}
	if err != nil {
		return nil, err
	}
	if format, convert := r.readFormat(src, wish); convert {
		converted, err := r.scratchFor(src.Rect, gpu.ImageSpec{Format: format, Samples: 1})
		if err != nil {
			return nil, err
		}
		r.copyDirectly(converted, src)
		src = converted
	}
	im := imageOf(src.Plane)
	staging := stagingOf(src)
	b, err := r.device.memory.readbacks.take(r.device, staging.readSize(), readBackMemory)
	if err != nil {
		return nil, err
	}
	b.staging = staging
	b.renderer = r
	b.submission = r.counters.Submissions + 1
	b.arrived = false
	r.open.fenced = true
	b.ofWindow = ofWindow
	r.open.holdForSetup(&b.resource)
	r.open.weight += staging.size()
	c := r.transferCommands(im, im)
	c.copyToBuffer(b.buffer.handle, 0, src)
	c.afterTransfer(api.PipelineStageHost|copyDst.stages, api.AccessHostRead|copyDst.access)
	return b, nil
}

func (c *commands) copyToBuffer(buffer api.Buffer, offset int, src gpu.Region) {
	im := imageOf(src.Plane)
	c.transitionTo(im, src.Level, copySrc)
	count, copies := c.stagedCopies(src, offset)
	c.CmdCopyImageToBuffer(im.handle, copySrc.layout, buffer, count, copies)
	c.restoreLayout(im, src.Level, copySrc)
}

// readFormat says whether the device should convert a region before the host reads it, and to what.
func (r *renderer) readFormat(src gpu.Region, wish gpu.Format) (_ gpu.Format, convert bool) {
	im := imageOf(src.Plane)
	features := &r.device.info.Features
	own, named := im.texelFormat()
	if !named {
		return gpu.Color, true
	}
	if wish == own || wish == gpu.AsStored {
		return wish, false
	}
	isPossible := wish.Traits().Drawable && features.Formats[wish].Stored && src.Depth == 1
	return wish, isPossible && features.ShouldConvert(im.spec.Format, src.Width*src.Height)
}

func (r *renderer) Await(started gpu.Readback) (gpu.Rows, error) {
	b := started.(*readback)
	d := r.device
	if !b.arrived {
		if err := r.awaitCopy(b); err != nil {
			return gpu.Rows{}, err
		}
		if !d.memory.isCoherent(b.buffer.memory) {
			whole := api.MappedMemoryRange{Memory: b.buffer.memory.block.handle, Size: api.WholeSize}
			if err := d.vk.InvalidateMappedMemoryRanges(d.handle, 1, &whole); err != nil {
				return gpu.Rows{}, d.creationError(err)
			}
		}
		b.staging.joinDepthAndStencil(b.buffer.bytes)
		b.arrived = true
	}
	return b.staging.rows(b.buffer.bytes), nil
}

func (r *renderer) awaitCopy(b *readback) error {
	submission := b.submission
	if b.renderer != r {
		// The other renderer has flushed, so its work ends before any that this one submits now.
		if err := r.begin(); err != nil {
			return err
		}
		r.open.mainCommands()
		submission = r.counters.Submissions + 1
	}
	if submission > r.counters.Submissions {
		r.submit()
		// No other thread of the share group can know of this read yet, or change its source as it could a texture.
		if b.ofWindow && b.renderer == r {
			r.awaitAll()
		}
	}
	for len(r.inFlight) > 0 && r.counters.Submissions-int64(len(r.inFlight)) < submission {
		r.retireOldest(true)
	}
	return r.device.lostError()
}

func (r *renderer) Read(src gpu.Region, texels []byte) error {
	wish := imageOf(src.Plane).spec.Format
	if wish == gpu.BGRA {
		wish = gpu.Color
	}
	started, err := r.StartRead(src, wish)
	if err != nil {
		return err
	}
	defer started.Release()
	rows, err := r.Await(started)
	if err != nil {
		return err
	}
	for y := range len(rows.Bytes) / rows.Stride {
		copyRow(texels[y*rows.Stride:], rows.Row(y), rows.Format)
	}
	return nil
}
