package vk

import (
	"slices"
	"unsafe"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

const queriesPerSubmission = 512

// A query is a sum of Vulkan queries, because one of those cannot outlast its render pass.
type query struct {
	renderer *renderer
	samples  uint64
	// It is ready once this many of the renderer's Vulkan queries are collected: its own and all
	// earlier ones, so that queries become ready in the order in which they end.
	readyAt int64
}

// A querySlot says where the count of one Vulkan query goes.
type querySlot struct {
	query           *query
	samplesPerCount uint64
}

type counting struct {
	query            *query
	running          bool // the submission's last Vulkan query has begun and not ended
	begun, collected int64
	results          *[queriesPerSubmission]uint64
	// released holds queries to use again, oldest first, once their counts have come.
	released []*query
	reused   int
}

func (r *renderer) NewQuery() gpu.Query {
	c := &r.counting
	if c.reused == len(c.released) || c.released[c.reused].readyAt > c.collected {
		return &query{renderer: r, readyAt: c.begun}
	}
	q := c.released[c.reused]
	c.reused++
	if 2*c.reused > len(c.released) {
		c.released = slices.Delete(c.released, 0, c.reused)
		c.reused = 0
	}
	q.samples = 0
	q.readyAt = c.begun
	return q
}

func (r *renderer) Count(q gpu.Query) {
	r.pauseCounting()
	r.counting.query, _ = q.(*query)
	if q != nil {
		r.counting.query.readyAt = r.counting.begun
	}
}

// resumeCounting begins a Vulkan query in the open pass, if draws are to be counted.
func (r *renderer) resumeCounting() error {
	d := r.device
	s := r.open
	q := r.counting.query
	if q == nil || r.counting.running {
		return nil
	}
	if s.queryPool == 0 {
		info := api.QueryPoolCreateInfo{QueryType: api.QueryTypeOcclusion, QueryCount: queriesPerSubmission}
		if err := d.vk.CreateQueryPool(d.handle, &info, &s.queryPool); err != nil {
			return d.creationError(err)
		}
	}
	slot := uint32(len(s.queries))
	if slot == 0 {
		s.setupCommands().CmdResetQueryPool(s.queryPool, 0, queriesPerSubmission)
	}
	s.main.CmdBeginQuery(s.queryPool, slot, api.Bool(d.can.preciseOcclusion)*api.QueryControlPrecise)
	s.queries = append(s.queries, querySlot{q, max(uint64(r.pass.target.SamplesPerCount), 1)})
	r.counting.begun++
	r.counting.running = true
	q.readyAt = r.counting.begun
	return nil
}

func (r *renderer) pauseCounting() {
	if r.counting.running {
		r.counting.running = false
		r.open.main.CmdEndQuery(r.open.queryPool, uint32(len(r.open.queries)-1))
	}
}

// collectQueries adds up the counts of a submission that has ended.
func (r *renderer) collectQueries(s *submission) {
	if len(s.queries) == 0 {
		return
	}
	if r.counting.results == nil {
		r.counting.results = new([queriesPerSubmission]uint64)
	}
	d := r.device
	results := r.counting.results
	clear(results[:len(s.queries)])
	// The queries of a submission that never ran have no results, and waiting for them would never end.
	if d.lostError() == nil && api.EnterDriver() {
		flags := uint32(api.QueryResult64)
		if d.workarounds.lateQueryResults {
			flags |= api.QueryResultWait
		}
		_, err := d.vk.GetQueryPoolResults(d.handle, s.queryPool, 0, uint32(len(s.queries)),
			unsafe.Sizeof(*results), unsafe.Pointer(results), uint64(unsafe.Sizeof(results[0])), flags)
		api.LeaveDriver()
		if err != nil {
			_ = d.lose(err) // every later operation reports it
		}
	}
	for i, slot := range s.queries {
		slot.query.samples += (results[i] + slot.samplesPerCount - 1) / slot.samplesPerCount
	}
	r.counting.collected += int64(len(s.queries))
	s.queries = slices.Delete(s.queries, 0, len(s.queries))
}

func (q *query) Result(wait bool) (samples uint64, ready bool) {
	r := q.renderer
	if r.open != nil && q.readyAt > r.counting.begun-int64(len(r.open.queries)) {
		r.submit()
	}
	for q.readyAt > r.counting.collected {
		if wait {
			r.awaitOldest()
		} else if !r.retireOldest(false) {
			return 0, false
		}
	}
	return q.samples, true
}

func (q *query) Release() {
	if q.renderer.counting.query == q {
		q.renderer.Count(nil)
	}
	const mostKept = 1 << 14
	if c := &q.renderer.counting; len(c.released) < mostKept {
		c.released = append(c.released, q)
	}
}
