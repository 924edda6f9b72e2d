package vk

import "slices"

// This file follows frames from their submission to their end. A fence costs up to three system calls, and
// answers for all that the queue got before it. So light frames go without one, and the next fence tells of
// their end: that of a later frame, or of a picture on its way to a window.

const (
	maxFencesInFlight = 3
	maxFramesInFlight = 2*framesPerFence - 1
	maxWeightInFlight = 32 << 20

	// A frame gets a fence once there are this many without one, or they tie up this many bytes.
	framesPerFence = 4
	weightPerFence = 1 << 20
)

// submit starts the current frame, for a caller who may wait for it.
func (r *renderer) submit() {
	if r.frame != nil {
		r.frame.fenced = true
		r.send()
	}
}

// send starts the current frame. It waits only if the device has fallen far behind.
func (r *renderer) send() {
	f := r.frame
	if f == nil {
		return
	}
	r.endPass()
	r.frame = nil
	r.bound = bindings{}
	r.retireKnownEnded()
	r.inFlight = append(r.inFlight, f)
	r.weightInFlight += f.weight
	r.counters.Submissions++
	r.ageSpares()
	f.fenced = f.fenced || len(f.queries) > 0 || r.isFenceDue()
	f.unfenced = !f.fenced
	f.ticket = r.device.queue.runSoon(f)
	if !f.fenced {
		return
	}
	for r.fencesInFlight() > 1 {
		if mustWait := !r.hasRoomFor(0); !r.retireOldest(mustWait) {
			break
		}
	}
}

func (r *renderer) fencesInFlight() (count int) {
	for _, f := range r.inFlight {
		if f.fenced {
			count++
		}
	}
	return count
}

// hasRoomFor reports whether some more frames, each with a fence, may be in flight.
func (r *renderer) hasRoomFor(frames int) bool {
	return r.fencesInFlight()+frames <= maxFencesInFlight && len(r.inFlight)+frames <= maxFramesInFlight && r.weightInFlight <= maxWeightInFlight
}

func (r *renderer) isFenceDue() bool {
	frames, weight := 0, 0
	for _, f := range slices.Backward(r.inFlight) {
		if f.fenced {
			break
		}
		frames, weight = frames+1, weight+f.weight
	}
	return frames >= framesPerFence || weight >= weightPerFence
}

// fenceLatest makes sure that the last frame in flight has its fence.
func (r *renderer) fenceLatest() {
	if n := len(r.inFlight); n > 0 && !r.inFlight[n-1].fenced {
		f := r.inFlight[n-1]
		f.fenced = true
		f.ticket = r.device.queue.runSoon((*fenceJob)(&f.submission))
	}
}

// witness returns the frame whose fence tells of the end of the oldest.
func (r *renderer) witness() *frame {
	if r.fencesInFlight() == 0 {
		r.fenceLatest()
	}
	return r.inFlight[slices.IndexFunc(r.inFlight, func(f *frame) bool { return f.fenced })]
}

// retireOldest recycles the frames up to the oldest fence, if they have ended or wait is set.
func (r *renderer) retireOldest(wait bool) bool {
	if r.retireKnownEnded() {
		return true
	}
	f := r.witness()
	queue := &r.device.queue
	if !queue.isDone(f.ticket) || !f.await(0) {
		if !wait {
			return false
		}
		r.counters.Waits++
		queue.wait(f.ticket)
		f.await(forever)
	}
	for last := false; !last; {
		last = r.inFlight[0] == f
		r.inFlight[0].await(forever)
		r.retireFirst()
	}
	return true
}

// retireKnownEnded recycles the frames that other fences have answered for, and reports whether there were any.
func (r *renderer) retireKnownEnded() (some bool) {
	for len(r.inFlight) > 0 {
		if f := r.inFlight[0]; !r.device.queue.isDone(f.ticket) || !f.isKnownEnded() || !f.await(0) {
			break
		}
		r.retireFirst()
		some = true
	}
	return some
}

func (r *renderer) retireFirst() {
	f := r.inFlight[0]
	r.weightInFlight -= f.weight
	r.inFlight = slices.Delete(r.inFlight, 0, 1)
	r.recycle(f)
}

func (r *renderer) retireAll() {
	for len(r.inFlight) > 0 {
		r.retireOldest(true)
	}
}
