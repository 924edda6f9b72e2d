package texture

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

// A storage is a device image that holds some of a texture's images.
type storage struct {
	image  gpu.Image
	format gpu.Format
	first  int // the texture's level that is the device image's level 0
	users  int
	renaming
}

// newStorage makes room for some levels, of which the first is as spec says.
func newStorage(d *Device, format gpu.Format, shape gpu.Shape, spec Spec, first, levels int) (*storage, error) {
	size := spec.Size
	if shape == gpu.Cube {
		size[2] = Cube.Faces()
	}
	return storageOf(d, first, gpu.ImageSpec{
		Format:  format,
		Shape:   shape,
		Width:   size[0],
		Height:  size[1],
		Depth:   size[2],
		Levels:  levels,
		Samples: 1,
		Sampled: true,
		SRGB:    spec.Format.SRGB,
	})
}

func storageOf(d *Device, first int, spec gpu.ImageSpec) (*storage, error) {
	image, err := d.engine.Ahead().NewImage(spec)
	if err != nil {
		return nil, err
	}
	return &storage{image: image, format: spec.Format, first: first}, nil
}

// like returns an empty storage that differs only in its format.
func (s *storage) like(d *Device, format gpu.Format) (*storage, error) {
	spec := s.image.Spec()
	spec.Format = format
	return storageOf(d, s.first, spec)
}

func (s *storage) release(d *Device) { d.ReleaseImage(s.image) }

// fits reports whether the storage, which may be nil, has a place for an image at a level, in a format.
func (s *storage) fits(level int, spec Spec, format gpu.Format) bool {
	if s == nil || s.format != format {
		return false
	}
	have := s.image.Spec()
	size := Size{have.Width, have.Height, have.Depth}
	if have.Shape == gpu.Cube {
		size[2] = 1
	}
	hasLevel := level >= s.first && level < s.first+have.Levels
	return hasLevel && have.SRGB == spec.Format.SRGB && size.halve(level-s.first) == spec.Size
}

func (s *storage) region(face, level int, box Box) gpu.Region {
	layer := box.Origin[2]
	if s.image.Spec().Shape == gpu.Cube {
		layer = face
	}
	return gpu.Region{
		Plane: gpu.Plane{Image: s.image, Level: level - s.first, Layer: layer},
		Rect:  gpu.Rect{X: box.Origin[0], Y: box.Origin[1], Width: box.Size[0], Height: box.Size[1]},
		Depth: box.Size[2],
	}
}

// moveTo makes a storage the image's, without copying, and frees the old one after its last user.
func (i *Image) moveTo(d *Device, s *storage) {
	old := i.storage
	i.storage = s
	if s != nil {
		s.users++
		if s != old {
			s.hostCopy = nil // it is of one image
		}
	}
	if old != nil {
		old.users--
		i.owner.dropIfUnused(d, old)
	}
	i.owner.version++
}

func (o *Object) dropIfUnused(d *Device, s *storage) {
	if s.users > 0 {
		return
	}
	s.release(d)
	if o.chain == s {
		o.chain = nil
	}
}

// Define makes or replaces an image, whose texels are then undefined. They will probably come in a given
// format. On an error the old image stays.
func (o *Object) Define(d *Device, face, level int, spec Spec, given gpu.Format) (*Image, error) {
	if old := o.Image(face, level); old != nil && old.Spec != spec && level == o.BaseLevel {
		o.widened, o.adopted = false, false // the name now serves another texture
	}
	s, err := o.place(d, face, level, spec, o.chooseFormat(d.info, spec, given))
	if err != nil {
		return nil, err
	}
	return o.define(d, face, level, spec, s), nil
}

func (o *Object) define(d *Device, face, level int, spec Spec, s *storage) *Image {
	index := level*o.Target.Faces() + face
	for len(o.images) <= index {
		o.images = append(o.images, nil)
	}
	if o.images[index] == nil {
		o.images[index] = &Image{owner: o, face: face, level: level}
	}
	image := o.images[index]
	image.Spec = spec
	image.blank = true
	image.suited = false
	image.blocks = nil
	image.moveTo(d, s)
	return image
}

// place chooses the storage of a new image.
func (o *Object) place(d *Device, face, level int, spec Spec, format gpu.Format) (*storage, error) {
	old := o.Image(face, level)
	// A level joins those that are there already, if their format holds any pixels.
	isPlainColor := spec.Format.Storage == gpu.Color && spec.Format.Compression == pixel.Uncompressed
	hasPlainLevels := o.chain != nil && o.chain.format.IsByteColor() && len(o.images) > 1
	if isPlainColor && hasPlainLevels && o.chain.fits(level, spec, o.chain.format) {
		format = o.chain.format
	}
	switch {
	case spec.Size.Empty():
		return nil, nil
	case spec.Border == 0 && o.chain.fits(level, spec, format):
		return o.chain, nil
	case old != nil && old.storage.fits(level, spec, format):
		return old.storage, nil
	case spec.Border == 0 && (o.chain == nil || level <= o.chain.first || level == o.BaseLevel):
		last := level
		if o.mipmapped() || o.GenerateMipmap || level > 0 {
			last += spec.Size.levels() - 1
		}
		err := o.startChain(d, format, spec, level, last)
		return o.chain, err
	}
	shape := gpu.TwoD
	if o.Target == Volume {
		shape = gpu.Volume
	}
	return newStorage(d, format, shape, spec, level, 1)
}

// startChain makes room for the levels from first, which is as spec says, to last.
func (o *Object) startChain(d *Device, format gpu.Format, spec Spec, first, last int) error {
	chain, err := newStorage(d, format, o.Target.shape(), spec, first, last-first+1)
	if err == nil {
		o.chain = chain
	}
	return err
}

// joinChain moves a base image without a border to a chain that has room for its mipmaps up to last.
func (o *Object) joinChain(d *Device, base *Image, last int) error {
	format := base.storage.format
	roomy := func(s *storage) bool {
		return s.fits(base.level, base.Spec, format) && s.fits(last, base.mipmapSpec(last), format) && s.image.Spec().Shape == o.Target.shape()
	}
	switch {
	case roomy(base.storage):
		o.chain = base.storage
	case !roomy(o.chain):
		if err := o.startChain(d, format, base.Spec, base.level, base.level+base.Size.levels()-1); err != nil {
			return err
		}
	}
	return o.copyToChain(d, base)
}

func (o *Object) copyToChain(d *Device, image *Image) error {
	if image.storage == o.chain {
		return nil
	}
	err := d.engine.InOrder().Copy(o.chain.region(image.face, image.level, image.Whole()), image.Region(image.Whole()))
	if err != nil {
		o.dropIfUnused(d, o.chain)
		return err
	}
	image.moveTo(d, o.chain)
	return nil
}

// gather brings the images of a complete texture without borders into its chain.
func (o *Object) gather(d *Device, base *Image, last int) error {
	if slices.ContainsFunc(o.span(base, last), func(i *Image) bool { return i.storage.format != base.storage.format }) {
		if err := o.widen(d); err != nil {
			return err
		}
	}
	if err := o.joinChain(d, base, last); err != nil {
		return err
	}
	for _, image := range o.span(base, last) {
		if err := o.copyToChain(d, image); err != nil {
			return err
		}
	}
	return nil
}

// span returns the images of a complete texture from the base level to last.
func (o *Object) span(base *Image, last int) []*Image {
	return o.images[base.level*o.Target.Faces() : (last+1)*o.Target.Faces()]
}
