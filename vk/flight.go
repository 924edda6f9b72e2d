package vk

import "slices"

// This file tracks submissions until the device has finished them. A fence costs up to three system calls, and
// covers all that the queue got before it. So light submissions go without one, and rely on the next fence: that of
// a later submission, or of a picture's copy to a window.

const (
	maxFencesInFlight      = 3
	maxSubmissionsInFlight = 2*submissionsPerFence - 1
	maxWeightInFlight      = 32 << 20

	// A submission gets a fence once there are this many without one, or they tie up this many bytes.
	submissionsPerFence = 4
	weightPerFence      = 1 << 20
)

// submit starts the current submission, for a caller who may wait for it.
func (r *renderer) submit() {
	if r.open != nil {
		r.open.fenced = true
		r.send()
	}
}

// send starts the current submission. It waits only if the device has fallen far behind.
func (r *renderer) send() {
	s := r.open
	if s == nil {
		return
	}
	r.endPass()
	r.open = nil
	r.bound = bindings{}
	r.retireKnownEnded()
	r.inFlight = append(r.inFlight, s)
	r.weightInFlight += s.weight
	r.counters.Submissions++
	r.ageSpares()
	s.fenced = s.fenced || len(s.queries) > 0 || r.isFenceDue()
	s.unfenced = !s.fenced
	s.ticket = r.device.queue.runSoon(s)
	if !s.fenced {
		return
	}
	for r.fencesInFlight() > 1 {
		mustWait := !r.hasRoomFor(0)
		if !r.retireOldest(mustWait) {
			break
		}
	}
}

func (r *renderer) fencesInFlight() (count int) {
	for _, s := range r.inFlight {
		if s.fenced {
			count++
		}
	}
	return count
}

// hasRoomFor reports whether some more submissions, each with a fence, may be in flight.
func (r *renderer) hasRoomFor(more int) bool {
	return r.fencesInFlight()+more <= maxFencesInFlight &&
		len(r.inFlight)+more <= maxSubmissionsInFlight &&
		r.weightInFlight <= maxWeightInFlight
}

func (r *renderer) isFenceDue() bool {
	count, weight := 0, 0
	for _, s := range slices.Backward(r.inFlight) {
		if s.fenced {
			break
		}
		count++
		weight += s.weight
	}
	return count >= submissionsPerFence || weight >= weightPerFence
}

// fenceLatest makes sure that the last submission in flight has its fence.
func (r *renderer) fenceLatest() {
	if n := len(r.inFlight); n > 0 && !r.inFlight[n-1].fenced {
		s := r.inFlight[n-1]
		s.fenced = true
		s.ticket = r.device.queue.runSoon((*fenceJob)(&s.commandList))
	}
}

// oldestFenced returns the first submission in flight that has a fence. It adds one if none has.
func (r *renderer) oldestFenced() *submission {
	if r.fencesInFlight() == 0 {
		r.fenceLatest()
	}
	return r.inFlight[slices.IndexFunc(r.inFlight, func(s *submission) bool { return s.fenced })]
}

// retireOldest recycles the submissions up to the oldest fence, if they have ended or wait is set.
func (r *renderer) retireOldest(wait bool) bool {
	if r.retireKnownEnded() {
		return true
	}
	s := r.oldestFenced()
	queue := &r.device.queue
	if !queue.isDone(s.ticket) || !s.await(0) {
		if !wait {
			return false
		}
		r.counters.Waits++
		queue.wait(s.ticket)
		s.await(forever)
	}
	for range slices.Index(r.inFlight, s) + 1 {
		r.inFlight[0].await(forever)
		r.retireFirst()
	}
	return true
}

// retireKnownEnded recycles the submissions that other fences have covered, and reports whether there were any.
func (r *renderer) retireKnownEnded() (some bool) {
	for len(r.inFlight) > 0 {
		s := r.inFlight[0]
		isKnownEnded := r.device.queue.isDone(s.ticket) && s.isKnownEnded()
		if !isKnownEnded || !s.await(0) {
			break
		}
		r.retireFirst()
		some = true
	}
	return some
}

func (r *renderer) retireFirst() {
	s := r.inFlight[0]
	r.weightInFlight -= s.weight
	r.inFlight = slices.Delete(r.inFlight, 0, 1)
	r.recycle(s)
}

func (r *renderer) retireAll() {
	for len(r.inFlight) > 0 {
		r.retireOldest(true)
	}
}
