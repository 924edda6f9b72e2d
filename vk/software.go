package vk

import (
	"sync/atomic"

	"github.com/glvk/glvk/vk/internal/api"
)

// This file has what only a software device needs. None of it runs on a GPU.

func (d *Device) isSoftware() bool {
	return d.adapter.properties.DeviceType == api.PhysicalDeviceTypeCPU
}

// A software device transforms a whole render pass on one thread before its other threads rasterize
// any of it. A timestamp makes them start on what is there. So large passes go in portions with a
// timestamp after each, and all cores work at once, on data that is still in their caches.
type portions struct {
	timestamps api.QueryPool
	ended      uint32
	indices    int // in the current one
}

const (
	portionIndices   = 6 * 3072 // whole points, lines and triangles
	portionsPerFrame = 256
	drawIndices      = 192 // that take as long as starting a draw
)

// nextPortion returns how many of some indices to draw now, and first ends the portion if it is full.
func (r *renderer) nextPortion(indices int, divisible bool) int {
	d := r.device
	f := r.frame
	p := &r.frame.portions
	if !d.features.timestamps || p.ended == portionsPerFrame {
		return indices
	}
	if p.indices >= portionIndices {
		if p.timestamps == 0 {
			info := api.QueryPoolCreateInfo{QueryType: api.QueryTypeTimestamp, QueryCount: portionsPerFrame}
			if d.vk.CreateQueryPool(d.handle, &info, &p.timestamps) != nil {
				return indices
			}
		}
		f.setupCommands().CmdResetQueryPool(p.timestamps, p.ended, 1)
		f.main.CmdWriteTimestamp2(api.PipelineStage2AllGraphics, p.timestamps, p.ended)
		p.ended++
		p.indices = 0
	}
	if divisible && indices >= 3*portionIndices/2 {
		indices = portionIndices
	}
	p.indices += indices + drawIndices
	return indices
}

// countNewPipeline takes a new pipeline as the sign that a program has loaded something. What it freed
// meanwhile, and KeepFreedMemory has kept, then goes back before the compiler needs more.
func (f *frame) countNewPipeline() {
	f.newPipelines++
	if f.newPipelines == 1 && f.device.isSoftware() {
		api.ReturnFreedMemory()
	}
}

// hasMuchToCompile reports whether a frame should be submitted now. A software device compiles
// pipelines when it first runs them, which it can do while more are being built.
func (f *frame) hasMuchToCompile() bool { return f.newPipelines >= 4 && f.device.isSoftware() }

// noteFreed counts memory that a software driver has given back to the C library.
func (d *Device) noteFreed(bytes uint64) {
	if d.isSoftware() {
		d.freed.bytes.Add(bytes)
		d.freed.quietFrames.Store(0)
	}
}

// freedMemory is what the C library may be keeping from the system.
type freedMemory struct {
	bytes       atomic.Uint64
	quietFrames atomic.Uint32
}

// returnFreedMemory follows each submission. It waits for a lull, since a program that frees memory in every frame
// would fault the same pages in again.
func (d *Device) returnFreedMemory() {
	const (
		worthReturning = 16 << 20
		lull           = 8 // frames
	)
	if d.freed.bytes.Load() >= worthReturning && d.freed.quietFrames.Add(1) >= lull {
		d.freed.bytes.Store(0)
		api.ReturnFreedMemory()
	}
}
