package spare

import (
	"slices"
	"testing"
)

func newPool(budget int) (*Pool[int], *[]int) {
	freed := new([]int)
	return &Pool[int]{Budget: budget, Free: func(value int) { *freed = append(*freed, value) }}, freed
}

func TestTheOldestGoToKeepTheBudget(t *testing.T) {
	pool, freed := newPool(10)
	for value := range 4 {
		pool.Put(value, 4)
	}
	if !slices.Equal(*freed, []int{0, 1}) || !pool.HasRoomFor(2) || pool.HasRoomFor(3) {
		t.Errorf("%v are freed, want 0 and 1, which leaves room for 2 bytes", *freed)
	}
	pool.Put(4, 100)
	if !slices.Equal(*freed, []int{0, 1, 2, 3}) {
		t.Errorf("%v are freed, want all but the newest", *freed)
	}
}

func TestOnlyIdleSparesExpire(t *testing.T) {
	pool, freed := newPool(10)
	pool.Put(1, 1)
	pool.Put(2, 1)
	for range IdleLimit + 1 {
		value, _ := pool.TakeNewest(func(int) bool { return true })
		pool.Put(value, 1)
		pool.Age()
	}
	if !slices.Equal(*freed, []int{1}) {
		t.Errorf("%v are freed, want only the one that was never taken", *freed)
	}
}
