package vk

import (
	"math"

	"github.com/glvk/glvk/vk/internal/api"
)

const (
	forever = math.MaxUint64

	// A submission is submitted early once it ties up this many bytes.
	submissionWeightLimit = 4 << 20
	// drawWeight is a guess at the bytes that a driver needs to record a draw or a copy.
	drawWeight = 1 << 10
)

// A submission is the work between two flushes, and all that must live until the device has done it.
type submission struct {
	commandList
	ticket ticket
	// fenced says that the submission has its fence, or is to get it. Whoever expects to wait for the submission sets it.
	fenced bool
	holdings
	chunks []*chunk
	weight int

	queryPool api.QueryPool
	queries   []querySlot // one for each slot of the pool that is in use

	segments segments

	newPipelines int
}

func (s *submission) run() { s.submit() }

// isHeavy reports whether a submission should be submitted early. One that only uploads has no render pass
// to break, so it goes sooner, and a program that loads its textures ties up little memory.
func (s *submission) isHeavy() bool {
	most := submissionWeightLimit
	if s.device.policy.tiler { // which stores and loads its attachments at each cut
		most *= 4
	}
	return s.weight >= most || s.weight >= chunkSize && !s.main.recording
}

// begin starts an operation: it makes sure that there is a submission with room for it.
func (r *renderer) begin() error {
	if s := r.open; s != nil && (s.isHeavy() || len(s.queries) == queriesPerSubmission || s.hasMuchToCompile()) {
		r.submit()
	}
	if err := r.device.lostError(); err != nil || r.open != nil {
		return err
	}
	r.mark += nextSubmission
	if last := len(r.spareSubmissions) - 1; last >= 0 {
		r.open = r.spareSubmissions[last]
		r.spareSubmissions = r.spareSubmissions[:last]
		r.open.mark = r.mark
		return nil
	}
	s := &submission{holdings: holdings{mark: r.mark}}
	if err := s.init(r.device); err != nil {
		s.destroy()
		return err
	}
	r.open = s
	return nil
}

// recycle takes back a submission that has ended, and all that it held.
func (r *renderer) recycle(s *submission) {
	r.collectQueries(s)
	s.segments.ended = 0
	s.segments.indices = 0
	r.recycleChunks(s.chunks)
	s.reset()
	s.releaseAll()
	if s.newPipelines > 0 && r.device.instance != nil {
		api.DrainFirstAtExit()
	}
	clear(s.chunks)
	s.chunks = s.chunks[:0]
	s.weight = 0
	s.newPipelines = 0
	s.fenced = false
	r.spareSubmissions = append(r.spareSubmissions, s)
}

// reclaim frees the memory that earlier submissions tie up, and reports whether there may have been any.
func (r *renderer) reclaim() bool {
	some := len(r.inFlight) > 0 || len(r.spareChunks) > 0
	r.retireAll()
	r.freeSpareChunks(0)
	return some
}

// makeRoom is reclaim for the current submission too, which may be all that holds a deleted object.
// It reports whether a new submission has begun.
func (r *renderer) makeRoom() bool {
	r.submit()
	r.reclaim()
	return r.begin() == nil
}

func (s *submission) destroy() {
	s.device.vk.DestroyQueryPool(s.device.handle, s.queryPool)
	s.device.vk.DestroyQueryPool(s.device.handle, s.segments.timestamps)
	s.commandList.destroy()
}
