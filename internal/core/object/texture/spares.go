package texture

import "github.com/glvk/glvk/internal/core/contract/gpu"

// This file keeps the device images that renaming has left, for all the textures of one context.

const spareBudget = 16 << 20

type spareImage struct {
	image gpu.Image
	spec  gpu.ImageSpec
	epoch uint64 // in which it was left
	// owner is nil if any texture may have the image. In a share group, other contexts may still have draws that name
	// it. It then serves only the texture that left it, so that those draws never see another texture's picture.
	owner *storage
}

// costOf counts a tiny image as the memory and the descriptors that it ties up.
func costOf(spec gpu.ImageSpec) int { return max(spec.Bytes(), 16<<10) }

// takeSpare returns an image like a storage's that no draw of this frame uses, or nil if the budget allows none.
func (d *Device) takeSpare(like *storage) gpu.Image {
	r := d.engine.Ahead()
	spec := like.image.Spec()
	oldest, found := d.spares.Oldest(func(s spareImage) bool {
		return s.spec == spec && (s.owner == nil || s.owner == like)
	})
	if found && oldest.epoch != d.epoch && !r.InUse(oldest.image) {
		d.spares.Take(oldest)
		return oldest.image
	}
	if !d.spares.HasRoomFor(costOf(spec)) {
		return nil
	}
	image, err := r.NewImage(spec)
	if err != nil {
		return nil
	}
	return image
}

func (d *Device) putSpare(owner *storage, image gpu.Image) {
	s := spareImage{image: image, spec: image.Spec(), epoch: d.epoch}
	if d.engine.IsShared() {
		s.owner = owner
	}
	d.spares.Put(s, costOf(s.spec))
}
