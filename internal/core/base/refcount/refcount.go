// Package refcount counts the references to a GL object: its name, its bindings and its attachments.
//
// A deleted texture, renderbuffer or framebuffer lives on until the last of them is gone.
package refcount

// Count is embedded in an object.
type Count struct{ references int }

// AddReferences changes the count, and returns it. Only [Set] and [Drop] call it.
func (c *Count) AddReferences(n int) int {
	c.references += n
	return c.references
}

// An Object is a pointer to something that embeds a Count, and needs a device to free its memory.
type Object[Device any] interface {
	comparable
	AddReferences(n int) int
	Release(Device)
}

// Set puts an object, or nil, in a slot, and drops the one that was there.
func Set[Device any, T Object[Device]](device Device, slot *T, object T) {
	var none T
	if object != none {
		object.AddReferences(1)
	}
	old := *slot
	*slot = object
	Drop(device, old)
}

// Drop ends one reference to an object, which may be nil.
func Drop[Device any, T Object[Device]](device Device, object T) {
	var none T
	if object != none && object.AddReferences(-1) == 0 {
		object.Release(device)
	}
}
