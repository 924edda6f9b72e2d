package vk

import "github.com/glvk/glvk/internal/core/base/spare"

// ageSpares follows each submission. It frees what the renderer has kept for later and no longer uses.
func (r *renderer) ageSpares() {
	d := r.device
	r.scratch.Age()
	r.framebuffers.Age()
	d.memory.readbacks.age()
	d.memory.bounceBuffers.age()
	r.recentPipelines.forgetDropped(&d.pipelines.pipelineTable)
	if r.counters.Submissions%spare.IdleLimit == 0 {
		d.memory.freeIdleBlocks()
		if r.textureSets != nil && r.textureSets.isMostlyStale() {
			r.textureSets.Release()
			r.textureSets = nil
		}
	}
	d.returnFreedMemory()
}
