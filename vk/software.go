package vk

import (
	"sync/atomic"

	"github.com/glvk/glvk/vk/internal/api"
)

// This file carries out the policy for a software device. None of it runs on a GPU.

// A software device transforms a whole render pass on one thread before its other threads rasterize
// any of it. A timestamp makes them start on what is there. So large passes go in segments with a
// timestamp after each, and all cores work at once, on data that is still in their caches.
type segments struct {
	timestamps api.QueryPool
	ended      uint32
	indices    int // in the current one
}

const (
	segmentIndices        = 6 * 3072 // whole points, lines and triangles
	segmentsPerSubmission = 256
	drawIndices           = 192 // that take as long as starting a draw
)

// nextSegment returns how many of some indices to draw now, and first ends the segment if it is full.
func (r *renderer) nextSegment(indices int, divisible bool) int {
	d := r.device
	s := r.open
	p := &r.open.segments
	if !d.policy.segmentedPasses || p.ended == segmentsPerSubmission {
		return indices
	}
	if p.indices >= segmentIndices {
		if p.timestamps == 0 {
			info := api.QueryPoolCreateInfo{QueryType: api.QueryTypeTimestamp, QueryCount: segmentsPerSubmission}
			if d.vk.CreateQueryPool(d.handle, &info, &p.timestamps) != nil {
				return indices
			}
		}
		s.setupCommands().CmdResetQueryPool(p.timestamps, p.ended, 1)
		s.main.CmdWriteTimestamp(api.PipelineStageBottomOfPipe, p.timestamps, p.ended)
		p.ended++
		p.indices = 0
	}
	if divisible && indices >= 3*segmentIndices/2 {
		indices = segmentIndices
	}
	p.indices += indices + drawIndices
	return indices
}

// countNewPipeline takes a new pipeline as the sign that a program has loaded something. What it freed
// meanwhile, and KeepFreedMemory has kept, then goes back before the compiler needs more.
func (s *submission) countNewPipeline() {
	s.newPipelines++
	if s.newPipelines == 1 && s.device.policy.tunedMalloc {
		api.ReturnFreedMemory()
	}
}

// hasMuchToCompile reports whether a submission should be submitted now. A software device compiles
// pipelines when it first runs them, which it can do while more are being built.
func (s *submission) hasMuchToCompile() bool {
	return s.newPipelines >= 4 && s.device.policy.lateCompilation
}

// noteFreed counts memory that a software driver has given back to the C library.
func (d *Device) noteFreed(bytes uint64) {
	if d.policy.tunedMalloc {
		d.freed.bytes.Add(bytes)
		d.freed.quietSubmissions.Store(0)
	}
}

// freedMemory is what the C library may be keeping from the system.
type freedMemory struct {
	bytes            atomic.Uint64
	quietSubmissions atomic.Uint32
}

// returnFreedMemory follows each submission. It waits for a lull, since a program that frees memory in every frame
// would fault the same pages in again.
func (d *Device) returnFreedMemory() {
	const (
		worthReturning = 16 << 20
		lull           = 8 // submissions
	)
	if d.freed.bytes.Load() >= worthReturning && d.freed.quietSubmissions.Add(1) >= lull {
		d.freed.bytes.Store(0)
		api.ReturnFreedMemory()
	}
}
