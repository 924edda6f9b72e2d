package vk

import "sync/atomic"

// A mark is the tag that a submission leaves on each resource that it holds, so that holding it again costs one comparison.
// From the top it has the number of the renderer, that of the submission, and a bit for use by the main commands.
type mark uint64

const (
	usedInMain     mark = 1
	nextSubmission mark = 2
	rendererShift       = 40
)

var renderersMade atomic.Uint64

// firstMark returns a mark that no other renderer has.
func firstMark() mark { return mark(renderersMade.Add(1) << rendererShift) }

// holdings is the resources that a submission keeps alive. One that renderers use by turns may be listed twice.
type holdings struct {
	mark mark
	held []holding
}

type holding struct {
	resource *resource
	inMain   bool
}

func (h *holdings) hold(r *resource) {
	if mark(r.mark.Load()) != h.mark|usedInMain {
		h.add(r, true)
	}
}

// holdForSetup reports whether the setup commands may use a resource: the main ones have not yet.
func (h *holdings) holdForSetup(r *resource) bool {
	last := mark(r.mark.Load())
	if last&^usedInMain == h.mark {
		return last == h.mark
	}
	inMain := false
	if last != 0 && last>>rendererShift != h.mark>>rendererShift { // it may have replaced ours
		for _, held := range h.held {
			inMain = inMain || held.resource == r && held.inMain
		}
	}
	h.add(r, inMain)
	return !inMain
}

func (h *holdings) add(r *resource, inMain bool) {
	r.retain()
	h.held = append(h.held, holding{r, inMain})
	if inMain {
		r.mark.Store(uint64(h.mark | usedInMain))
	} else {
		r.mark.Store(uint64(h.mark))
	}
}

func (h *holdings) releaseAll() {
	for _, held := range h.held {
		held.resource.Release()
	}
	clear(h.held)
	h.held = h.held[:0]
}
