package vk

import "github.com/glvk/glvk/internal/core/contract/gpu"

// A fence is reached with the end of a submission. It does not cut the submission short until someone asks about it.
type fence struct {
	renderer   *renderer
	submission int64 // the renderer's count of submissions, once it has submitted that submission
}

func (r *renderer) NewFence() gpu.Fence {
	if r.open == nil {
		r.fenceLatest()
		return fence{r, r.counters.Submissions}
	}
	r.open.fenced = true
	return fence{r, r.counters.Submissions + 1}
}

func (f fence) Reached(wait bool) bool {
	r := f.renderer
	if f.submission > r.counters.Submissions {
		r.submit()
	}
	for r.counters.Submissions-int64(len(r.inFlight)) < f.submission {
		if wait {
			r.awaitOldest()
		} else if !r.retireOldest(false) {
			return false
		}
	}
	return true
}
