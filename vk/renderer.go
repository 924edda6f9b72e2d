package vk

import (
	"sync"

	"github.com/glvk/glvk/internal/core/gpu"
)

// renderer records the work of one GL context.
type renderer struct {
	device    *Device
	alignment int // of every reservation
	counters  gpu.Counters

	frame          *frame // nil until an operation begins
	mark           mark   // of the latest frame
	inFlight       []*frame
	weightInFlight int
	spareFrames    []*frame
	spareChunks    []*chunk

	pass     pass
	bound    bindings
	counting counting

	recentPipelines recentPipelines
	textureSets     *textureSets
	placeholders    [bindingsPerUnit]*image
	scratch         []*image

	presenters  []*Presenter // that have had a picture since the last Finish
	callersLock sync.Locker  // see yield.go

	arguments drawArguments
}

// NewRenderer returns a renderer for one GL context.
func (d *Device) NewRenderer() (gpu.Renderer, error) {
	if err := d.lostError(); err != nil {
		return nil, err
	}
	alignment := max(int(d.adapter.properties.Limits.MinUniformBufferOffsetAlignment), vec4Size)
	return &renderer{device: d, alignment: alignment, mark: firstMark()}, nil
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
	for _, f := range r.spareFrames {
		f.destroy()
	}
	for _, im := range append(r.scratch, r.placeholders[:]...) {
		if im != nil {
			im.Release()
		}
	}
	r.recentPipelines.release()
	if r.textureSets != nil {
		r.textureSets.Release()
	}
	*r = renderer{device: r.device, alignment: r.alignment, mark: r.mark, counters: r.counters, counting: counting{collected: r.counting.collected}}
}
