package gl

import (
	"iter"

	"github.com/glvk/glvk/internal/core/object/texture"
)

// references counts the name, the bindings and the attachments of an object. A deleted texture,
// renderbuffer or framebuffer lives on until the last of them is gone.
type references struct{ count int }

func (r *references) add(n int) int {
	r.count += n
	return r.count
}

type counted interface {
	comparable
	add(n int) int
	release(texture.Device)
}

// rebind puts an object, or nil, in a slot, and drops the one that was there.
func rebind[T counted](device texture.Device, slot *T, object T) {
	var none T
	if object != none {
		object.add(1)
	}
	old := *slot
	*slot = object
	drop(device, old)
}

// drop ends one reference to an object, which may be nil.
func drop[T counted](device texture.Device, object T) {
	var none T
	if object != none && object.add(-1) == 0 {
		object.release(device)
	}
}

// dropAll ends the references that names hold.
func dropAll[T counted](device texture.Device, objects iter.Seq2[uint32, T]) {
	for _, object := range objects {
		drop(device, object)
	}
}
