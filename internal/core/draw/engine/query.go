package engine

import "github.com/glvk/glvk/internal/core/contract/gpu"

// A query or a fence moves no image. So these only flush the translator, and the next draw looks nothing up again.

// BeginQuery returns a query that counts the samples of later draws. The caller releases it.
func (e *Engine) BeginQuery() gpu.Query {
	e.translator.Flush()
	e.count(e.renderer.NewQuery())
	return e.activeQuery
}

// EndQuery stops the counting.
func (e *Engine) EndQuery() {
	e.translator.Flush()
	e.count(nil)
}

// NewFence marks the end of the commands so far.
func (e *Engine) NewFence() gpu.Fence {
	e.translator.Flush()
	return e.renderer.NewFence()
}

func (e *Engine) count(query gpu.Query) {
	e.activeQuery = query
	e.renderer.Count(query)
}

// uncounted does work whose fragments are not the program's.
func (e *Engine) uncounted(work func()) {
	query := e.activeQuery
	if query == nil {
		work()
		return
	}
	e.count(nil)
	work()
	e.count(query)
}

// flushUncounted follows draws whose fragments are not the program's. The draws before them were flushed already.
func (e *Engine) flushUncounted() {
	if e.activeQuery != nil {
		e.uncounted(e.translator.Flush)
	}
}
