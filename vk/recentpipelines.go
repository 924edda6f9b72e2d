package vk

import (
	"unsafe"

	"github.com/glvk/glvk/internal/core/base/recent"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// recentPipelines saves a renderer the device's lock, and the hashing of a whole key. It holds a reference to each entry.
type recentPipelines struct {
	cache recent.Cache[*pipeline]
	drops uint64 // the device's count when the dropped ones were last forgotten
}

// hash covers the parts of a key in which pipelines commonly differ.
func (key *pipelineKey) hash() (h recent.Hash) {
	s := &key.Shader
	programs := address(key.Programs[0])<<8 + address(key.Programs[1])
	textures := s.Units[0].Sampling + s.Units[1].Sampling<<4 + s.Units[0].Color
	blend := uint64(key.Blend.SrcColor)<<8 | uint64(key.Blend.DstColor)
	h = h.With(uint64(s.Features)<<24 ^ s.Modes ^ uint64(programs))
	h = h.With(uint64(s.Lights)<<32 | uint64(textures))
	return h.With(blend<<16 | uint64(key.Topology)<<8 | uint64(key.Inputs[gpu.InputColor]))
}

func address(p *gpu.Program) uintptr { return uintptr(unsafe.Pointer(p)) }

// findPipeline returns a pipeline that the submission holds.
func (r *renderer) findPipeline(key *pipelineKey) (*pipeline, error) {
	slot := r.recentPipelines.cache.Slot(key.hash())
	if cached := *slot; cached != nil && cached.key == *key {
		r.open.hold(&cached.resource)
		return cached, nil
	}
	p, isNew, err := r.device.pipelines.find(key, r.open)
	if isNew {
		r.open.countNewPipeline()
		r.counters.PipelinesBuilt++
	}
	if err != nil || p.standsIn {
		return p, err
	}
	if *slot != nil {
		(*slot).Release()
	}
	p.retain()
	*slot = p
	return p, nil
}

func (r *recentPipelines) forgetDropped(table *pipelineTable) {
	drops := table.drops.Load()
	if drops == r.drops {
		return
	}
	r.drops = drops
	for i, cached := range r.cache {
		if cached != nil && cached.dropped.Load() {
			cached.Release()
			r.cache[i] = nil
		}
	}
}

func (r *recentPipelines) release() {
	for _, cached := range r.cache {
		if cached != nil {
			cached.Release()
		}
	}
	clear(r.cache)
}
