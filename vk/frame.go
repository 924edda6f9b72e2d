package vk

import (
	"math"
	"slices"

	"github.com/glvk/glvk/vk/internal/api"
)

const (
	forever = math.MaxUint64

	// A frame is submitted early once it ties up this many bytes.
	frameWeightLimit = 4 << 20
	// drawWeight is a guess at the bytes that a driver needs to record a draw or a copy.
	drawWeight = 1 << 10

	maxFramesInFlight = 3
	maxWeightInFlight = 32 << 20
	// Frames that tie up less than this are recycled several at a time, since each question to a fence is a system call.
	lightWeight = 1 << 20
)

// A frame is the work between two flushes, and all that must live until the device has done it.
type frame struct {
	submission
	ticket ticket
	holdings
	chunks []*chunk
	weight int

	queryPool api.QueryPool
	queries   []*query // whose samples each slot of the pool counts

	portions portions

	newPipelines int
}

func (f *frame) run() { f.submit() }

// isHeavy reports whether a frame should be submitted early. One that only uploads has no render pass
// to break, so it goes sooner, and a program that loads its textures ties up little memory.
func (f *frame) isHeavy() bool {
	return f.weight >= frameWeightLimit || f.weight >= chunkSize && !f.main.recording
}

// begin starts an operation: it makes sure that there is a frame with room for it.
func (r *renderer) begin() error {
	if f := r.frame; f != nil && (f.isHeavy() || len(f.queries) == queriesPerFrame || f.hasMuchToCompile()) {
		r.submit()
	}
	if err := r.device.lostError(); err != nil || r.frame != nil {
		return err
	}
	r.mark += nextFrame
	if last := len(r.spareFrames) - 1; last >= 0 {
		r.frame, r.spareFrames = r.spareFrames[last], r.spareFrames[:last]
		r.frame.mark = r.mark
		return nil
	}
	f := &frame{holdings: holdings{mark: r.mark}}
	if err := f.init(r.device); err != nil {
		f.destroy()
		return err
	}
	r.frame = f
	return nil
}

// submit starts the current frame. It waits only if the device has fallen far behind.
func (r *renderer) submit() {
	f := r.frame
	if f == nil {
		return
	}
	r.endPass()
	r.frame, r.bound = nil, bindings{}
	f.ticket = r.device.queue.runSoon(f)
	r.inFlight = append(r.inFlight, f)
	r.weightInFlight += f.weight
	r.counters.Submissions++
	if r.weightInFlight < lightWeight {
		if len(r.inFlight) <= maxFramesInFlight {
			return
		}
		r.noteEnded(r.inFlight[:maxFramesInFlight])
	}
	for len(r.inFlight) > 1 {
		mustWait := len(r.inFlight) > maxFramesInFlight || r.weightInFlight > maxWeightInFlight
		if !r.retireOldest(mustWait) {
			break
		}
	}
}

// noteEnded asks about only the last of some frames. A queue signals its fences in order, so that answers for all.
func (r *renderer) noteEnded(frames []*frame) {
	last := frames[len(frames)-1]
	if !r.device.queue.isDone(last.ticket) || !last.waiter.TryLock() {
		return
	}
	defer last.waiter.Unlock()
	if last.running && last.awaitAsWaiter(0) {
		for _, f := range frames {
			f.signalled.Store(true)
		}
	}
}

// retireOldest recycles the oldest frame in flight, if it has ended or wait is set.
func (r *renderer) retireOldest(wait bool) bool {
	f, queue := r.inFlight[0], &r.device.queue
	if !queue.isDone(f.ticket) || !f.await(0) {
		if !wait {
			return false
		}
		r.counters.Waits++
		queue.wait(f.ticket)
		f.await(forever)
	}
	r.collectQueries(f)
	f.portions.ended, f.portions.indices = 0, 0
	r.recycleChunks(f.chunks)
	f.reset()
	f.releaseAll()
	if f.newPipelines > 0 && r.device.instance != nil {
		api.DrainFirstAtExit()
	}
	clear(f.chunks)
	r.weightInFlight -= f.weight
	f.chunks, f.weight, f.newPipelines = f.chunks[:0], 0, 0
	r.inFlight = slices.Delete(r.inFlight, 0, 1)
	r.spareFrames = append(r.spareFrames, f)
	return true
}

func (r *renderer) retireAll() {
	for len(r.inFlight) > 0 {
		r.retireOldest(true)
	}
}

// reclaim frees the memory that earlier frames tie up, and reports whether there may have been any.
func (r *renderer) reclaim() bool {
	some := len(r.inFlight) > 0 || len(r.spareChunks) > 0
	r.retireAll()
	r.freeSpareChunks(0)
	return some
}

// makeRoom is reclaim for the current frame too, which may be all that holds a deleted object.
// It reports whether a new frame has begun.
func (r *renderer) makeRoom() bool {
	r.submit()
	r.reclaim()
	return r.begin() == nil
}

func (f *frame) destroy() {
	f.device.vk.DestroyQueryPool(f.device.handle, f.queryPool)
	f.device.vk.DestroyQueryPool(f.device.handle, f.portions.timestamps)
	f.submission.destroy()
}
