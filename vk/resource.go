package vk

import "sync/atomic"

// A resource is a Vulkan object that its owner and any submissions that use it hold together.
type resource struct {
	references atomic.Int32
	destroy    func()
	mark       atomic.Uint64 // of the submission that held it last
}

// own gives the resource its first reference.
func (r *resource) own(destroy func()) {
	r.references.Store(1)
	r.destroy = destroy
}

func (r *resource) retain() { r.references.Add(1) }

// Release drops one reference. The last destroys the object.
func (r *resource) Release() {
	if r.references.Add(-1) == 0 {
		r.destroy()
	}
}
