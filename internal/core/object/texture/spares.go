package texture

import (
	"github.com/glvk/glvk/internal/core/base/spare"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// Spares holds the device images that renaming has left, for all the textures of one context.
type Spares struct {
	pool spare.Pool[leftImage]
	// IsShared says that other contexts may still have draws that name a spare. It then serves only the texture
	// that left it, so that those draws see a newer picture at worst, and never another texture's.
	IsShared bool
}

type leftImage struct {
	image gpu.Image
	spec  gpu.ImageSpec
	epoch uint64   // in which it was left
	owner *storage // nil if any texture may have it
}

// NewSpares returns an empty pool.
func NewSpares(d Device) *Spares {
	return &Spares{pool: spare.Pool[leftImage]{
		Budget: 16 << 20,
		Free:   func(left leftImage) { d.Release(left.image) },
	}}
}

// costOf counts a tiny image as the memory and the descriptors that it ties up.
func costOf(spec gpu.ImageSpec) int { return max(spec.Bytes(), 16<<10) }

// take returns an image like a storage's that no draw of this frame uses, or nil if the budget allows none.
func (s *Spares) take(d Device, like *storage) gpu.Image {
	r := d.Ahead()
	spec := like.image.Spec()
	oldest, found := s.pool.Oldest(func(left leftImage) bool {
		return left.spec == spec && (left.owner == nil || left.owner == like)
	})
	if found && oldest.epoch != d.Epoch() && !r.InUse(oldest.image) {
		s.pool.Take(oldest)
		return oldest.image
	}
	if !s.pool.HasRoomFor(costOf(spec)) {
		return nil
	}
	image, err := r.NewImage(spec)
	if err != nil {
		return nil
	}
	return image
}

func (s *Spares) put(d Device, owner *storage, image gpu.Image) {
	left := leftImage{image: image, spec: image.Spec(), epoch: d.Epoch()}
	if s.IsShared {
		left.owner = owner
	}
	s.pool.Put(left, costOf(left.spec))
}

// Age counts a frame, and frees the spares that have long been idle.
func (s *Spares) Age() { s.pool.Age() }

// Release frees all the spares.
func (s *Spares) Release() { s.pool.Clear() }
