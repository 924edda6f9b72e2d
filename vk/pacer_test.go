package vk

import (
	"testing"
	"time"
)

// swapAll has one thread swap each window in turn, on a clock of its own, and returns the time taken.
func swapAll(windows []pacer, start time.Time, frames int, work time.Duration) time.Duration {
	now := start
	for range frames {
		for i := range windows {
			windows[i].swapAt(now.Add(work))
			now = windows[i].due
		}
	}
	return now.Sub(start)
}

func TestEachWindowOfAThreadSwapsSixtyTimesASecond(t *testing.T) {
	for count := 1; count <= 4; count++ {
		windows := make([]pacer, count)
		start := time.Unix(1, 0)
		for _, idle := range []time.Duration{0, time.Minute} {
			if took := swapAll(windows, start.Add(idle), 61, time.Millisecond); (took - time.Second).Abs() > refreshPeriod/2 {
				t.Errorf("after %v of rest, 60 more frames in %d windows take %v", idle, count, took)
			}
		}
	}
}

func TestSlowFramesAreNotPaced(t *testing.T) {
	if took := swapAll(make([]pacer, 1), time.Unix(1, 0), 50, 20*time.Millisecond); took != time.Second {
		t.Errorf("50 frames of 20 ms take %v", took)
	}
}
