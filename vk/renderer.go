package vk

import (
	"sync"

	"github.com/glvk/glvk/internal/core/base/recent"
	"github.com/glvk/glvk/internal/core/base/spare"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// renderer records the work of one GL context.
type renderer struct {
	device    *Device
	alignment int // of every reservation
	counters  gpu.Counters

	open             *submission // nil until an operation begins
	mark             mark        // of the latest submission
	inFlight         []*submission
	weightInFlight   int
	spareSubmissions []*submission
	spareChunks      []*chunk

	pass     pass
	bound    bindings
	counting counting

	recentPipelines recentPipelines
	textureSets     *textureSets
	placeholders    [bindingsPerUnit]*image
	scratch         spare.Pool[*image]
	framebuffers    spare.Pool[*framebuffer]

	presenters  []*Presenter // that have had a picture since the last Finish
	callersLock sync.Locker  // see yield.go

	arguments drawArguments
}

// NewRenderer returns a renderer for one GL context. That of a lost device does nothing, like the older ones.
func (d *Device) NewRenderer() (gpu.Renderer, error) {
	alignment := max(int(d.adapter.properties.Limits.MinUniformBufferOffsetAlignment), vec4Size)
	r := &renderer{device: d, alignment: alignment, mark: firstMark()}
	r.recentPipelines.cache = make(recent.Cache[*pipeline], 512)
	r.scratch = spare.Pool[*image]{Budget: scratchBudget, Free: (*image).Release}
	r.framebuffers = spare.Pool[*framebuffer]{Budget: mostFramebuffers, Free: (*framebuffer).Release}
	return r, nil
}

func (r *renderer) Info() *gpu.Info { return &r.device.info }

func (r *renderer) Counters() gpu.Counters { return r.counters }

func (r *renderer) Flush() error {
	r.send()
	return r.device.lostError()
}

func (r *renderer) Finish() error {
	r.submit()
	r.awaitAll()
	r.finishPictures()
	return r.device.lostError()
}

func (r *renderer) Close() {
	_ = r.Finish() // a lost device's objects are freed all the same
	r.freeSpareChunks(0)
	for _, s := range r.spareSubmissions {
		s.destroy()
	}
	r.scratch.Clear()
	r.framebuffers.Clear()
	for _, im := range r.placeholders {
		if im != nil {
			im.Release()
		}
	}
	r.recentPipelines.release()
	if r.textureSets != nil {
		r.textureSets.Release()
	}
	*r = renderer{
		device:          r.device,
		alignment:       r.alignment,
		mark:            r.mark,
		recentPipelines: r.recentPipelines,
		scratch:         r.scratch,
		framebuffers:    r.framebuffers,
		counters:        r.counters,
		counting:        counting{collected: r.counting.collected},
	}
}
