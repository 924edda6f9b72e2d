package gl

import "math"

// names is the name space of one kind of object. A name is free, reserved, or has an object.
// The zero value is empty, and name 0 is never given out.
type names[T any] struct {
	objects map[uint32]*T // nil for a name that is only reserved
	// low repeats the objects with small names, which most programs have, for a quicker look-up.
	low    []*T
	last   uint32
	labels labels
}

const lowNames = 1 << 16

// lookUp returns nil if the name has no object.
func (n *names[T]) lookUp(name uint32) *T {
	if name < uint32(len(n.low)) {
		return n.low[name]
	}
	return n.objects[name]
}

// inUse reports whether a name is reserved or has an object.
func (n *names[T]) inUse(name uint32) bool {
	_, found := n.objects[name]
	return found
}

func (n *names[T]) set(name uint32, object *T) {
	if n.objects == nil {
		n.objects = map[uint32]*T{}
	}
	n.objects[name] = object
	if name < lowNames {
		n.low = append(n.low, make([]*T, max(int(name)+1-len(n.low), 0))...)
		n.low[name] = object
	}
}

// remove frees a name, and returns the object that it had, if any.
func (n *names[T]) remove(name uint32) *T {
	object := n.objects[name]
	delete(n.objects, name)
	delete(n.labels, name)
	if name < uint32(len(n.low)) {
		n.low[name] = nil
	}
	return object
}

// removeRange frees some consecutive names, and gives each one's object, or nil, to a function.
func (n *names[T]) removeRange(first uint32, count int, removed func(*T)) {
	count = int(min(int64(count), math.MaxUint32-int64(first)+1))
	if count <= len(n.objects) {
		for i := range count {
			removed(n.remove(first + uint32(i)))
		}
		return
	}
	for name := range n.objects {
		if name >= first && name-first < uint32(count) {
			removed(n.remove(name))
		}
	}
}

// generate reserves free names.
func (n *names[T]) generate(out []uint32) {
	for i := range out {
		out[i] = n.reserve(1)
	}
}

// reserve reserves consecutive free names, and returns the first.
func (n *names[T]) reserve(count int) uint32 {
	for free := 0; free < count; {
		n.last++
		free++
		if n.last == 0 || n.inUse(n.last) {
			free = 0
		}
	}
	for i := range count {
		n.set(n.last-uint32(i), nil)
	}
	return n.last - uint32(count-1)
}

// all yields each object with its name.
func (n *names[T]) all(yield func(uint32, *T) bool) {
	for name, object := range n.objects {
		if object != nil && !yield(name, object) {
			return
		}
	}
}
