package vk

import (
	"unsafe"

	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// recentPipelines spares a renderer the device's lock, and the hashing of a whole key. It holds what it has.
type recentPipelines struct {
	places [512]*pipeline
	drops  uint64 // the device's count when the dropped ones were last forgotten
}

// place hashes the parts of a key in which pipelines commonly differ.
func (all *recentPipelines) place(key *pipelineKey) **pipeline {
	const golden = 0x9e3779b97f4a7c15
	s := &key.Shader
	hash := (uint64(s.Features)<<24 ^ s.Modes ^ uint64(address(key.Programs[0])<<8+address(key.Programs[1]))) * golden
	hash = (hash>>32 ^ hash ^ uint64(s.Lights)<<32 ^ uint64(s.Units[0].Sampling+s.Units[1].Sampling<<4+s.Units[0].Color)) * golden
	hash = (hash>>32 ^ hash ^ uint64(key.Blend.SrcColor)<<24 ^ uint64(key.Blend.DstColor)<<16 ^ uint64(key.Topology)<<8 ^ uint64(key.Inputs[gpu.InputColor])) * golden
	return &all.places[hash>>55]
}

func address(p *gpu.Program) uintptr { return uintptr(unsafe.Pointer(p)) }

// findPipeline returns a pipeline that the frame holds.
func (r *renderer) findPipeline(key *pipelineKey) (*pipeline, error) {
	place := r.recentPipelines.place(key)
	if recent := *place; recent != nil && recent.key == *key {
		r.frame.hold(&recent.resource)
		return recent, nil
	}
	p, isNew, err := r.device.pipelines.find(key, r.frame)
	if isNew {
		r.frame.countNewPipeline()
		r.counters.PipelinesBuilt++
	}
	if err != nil || p.general {
		return p, err
	}
	if *place != nil {
		(*place).Release()
	}
	p.retain()
	*place = p
	return p, nil
}

func (all *recentPipelines) forgetDropped(table *pipelineTable) {
	drops := table.drops.Load()
	if drops == all.drops {
		return
	}
	all.drops = drops
	for i, recent := range all.places {
		if recent != nil && recent.dropped.Load() {
			recent.Release()
			all.places[i] = nil
		}
	}
}

func (all *recentPipelines) release() {
	for _, recent := range all.places {
		if recent != nil {
			recent.Release()
		}
	}
}
