package vk

import (
	"math"

	"github.com/glvk/glvk/vk/internal/api"
)

const (
	forever = math.MaxUint64

	// A frame is submitted early once it ties up this many bytes.
	frameWeightLimit = 4 << 20
	// drawWeight is a guess at the bytes that a driver needs to record a draw or a copy.
	drawWeight = 1 << 10
)

// A frame is the work between two flushes, and all that must live until the device has done it.
type frame struct {
	submission
	ticket ticket
	// fenced says that the frame has its fence, or is to get it. Whoever expects to wait for the frame sets it.
	fenced bool
	holdings
	chunks []*chunk
	weight int

	queryPool api.QueryPool
	queries   []querySlot // one for each slot of the pool that is in use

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
		r.frame = r.spareFrames[last]
		r.spareFrames = r.spareFrames[:last]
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

// recycle takes back a frame that has ended, and all that it held.
func (r *renderer) recycle(f *frame) {
	r.collectQueries(f)
	f.portions.ended = 0
	f.portions.indices = 0
	r.recycleChunks(f.chunks)
	f.reset()
	f.releaseAll()
	if f.newPipelines > 0 && r.device.instance != nil {
		api.DrainFirstAtExit()
	}
	clear(f.chunks)
	f.chunks = f.chunks[:0]
	f.weight = 0
	f.newPipelines = 0
	f.fenced = false
	r.spareFrames = append(r.spareFrames, f)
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
