package texture

import (
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/pixel"
)

// A storage is a device image that holds some of a texture's images.
type storage struct {
	image gpu.Image
	first int // the texture's level that is the device image's level 0
	users int
}

func newStorage(d Device, format gpu.Format, shape gpu.Shape, size Size, first, levels int) (*storage, error) {
	if shape == gpu.Cube {
		size[2] = Cube.Faces()
	}
	image, err := d.Renderer().NewImage(gpu.ImageSpec{Format: format, Shape: shape,
		Width: size[0], Height: size[1], Depth: size[2], Levels: levels, Samples: 1, Sampled: true})
	if err != nil {
		return nil, err
	}
	return &storage{image: image, first: first}, nil
}

// fits reports whether the storage, which may be nil, has a place for an image at a level.
func (s *storage) fits(level int, spec Spec) bool {
	if s == nil {
		return false
	}
	have := s.image.Spec()
	size := Size{have.Width, have.Height, have.Depth}
	if have.Shape == gpu.Cube {
		size[2] = 1
	}
	return have.Format == spec.Format.Base.Storage() && level >= s.first && level < s.first+have.Levels &&
		size.halve(level-s.first) == spec.Size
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
func (i *Image) moveTo(s *storage) {
	old := i.storage
	if i.storage = s; s != nil {
		s.users++
	}
	if old != nil {
		old.users--
		i.owner.dropIfUnused(old)
	}
	i.owner.version++
}

func (o *Object) dropIfUnused(s *storage) {
	if s.users > 0 {
		return
	}
	s.image.Release()
	if o.chain == s {
		o.chain = nil
	}
}

// Define makes or replaces an image, whose texels are then undefined. On an error the old one stays.
func (o *Object) Define(d Device, face, level int, spec Spec) (*Image, error) {
	s, err := o.place(d, face, level, spec)
	if err != nil {
		return nil, err
	}
	d.Renderer() // earlier draws may sample the storage that is about to go
	image := o.define(face, level, spec, s)
	if compression := spec.Format.Compression; compression != pixel.Uncompressed {
		image.blocks = make([]byte, compression.Size(spec.Size[0], spec.Size[1]))
	}
	return image, nil
}

func (o *Object) define(face, level int, spec Spec, s *storage) *Image {
	index := level*o.Target.Faces() + face
	for len(o.images) <= index {
		o.images = append(o.images, nil)
	}
	if o.images[index] == nil {
		o.images[index] = &Image{owner: o, face: face, level: level}
	}
	image := o.images[index]
	image.Spec = spec
	image.moveTo(s)
	image.Touch()
	return image
}

// place chooses the storage of a new image.
func (o *Object) place(d Device, face, level int, spec Spec) (*storage, error) {
	old := o.Image(face, level)
	switch {
	case spec.Size.Empty():
		return nil, nil
	case spec.Border == 0 && o.chain.fits(level, spec):
		return o.chain, nil
	case old != nil && old.storage.fits(level, spec):
		return old.storage, nil
	case spec.Border == 0 && (o.chain == nil || level <= o.chain.first || level == o.BaseLevel):
		last := level
		if o.mipmapped() || o.GenerateMipmap || level > 0 {
			last += spec.Size.levels() - 1
		}
		err := o.startChain(d, spec, level, last)
		return o.chain, err
	}
	shape := gpu.Flat
	if o.Target == Volume {
		shape = gpu.Volume
	}
	return newStorage(d, spec.Format.Base.Storage(), shape, spec.Size, level, 1)
}

// startChain makes room for the levels from first, which is as spec says, to last.
func (o *Object) startChain(d Device, spec Spec, first, last int) error {
	chain, err := newStorage(d, spec.Format.Base.Storage(), o.Target.shape(), spec.Size, first, last-first+1)
	if err == nil {
		o.chain = chain
	}
	return err
}

// joinChain moves a base image without a border to a chain that has room for its mipmaps up to last.
func (o *Object) joinChain(d Device, base *Image, last int) error {
	roomy := func(s *storage) bool {
		return s.fits(base.level, base.Spec) && s.fits(last, base.mipmapSpec(last)) && s.image.Spec().Shape == o.Target.shape()
	}
	switch {
	case roomy(base.storage):
		o.chain = base.storage
	case !roomy(o.chain):
		if err := o.startChain(d, base.Spec, base.level, base.level+base.Size.levels()-1); err != nil {
			return err
		}
	}
	return o.copyToChain(d, base)
}

func (o *Object) copyToChain(d Device, image *Image) error {
	if image.storage == o.chain {
		return nil
	}
	err := d.Renderer().Copy(o.chain.region(image.face, image.level, image.Whole()), image.Region(image.Whole()))
	if err != nil {
		o.dropIfUnused(o.chain)
		return err
	}
	image.moveTo(o.chain)
	return nil
}

// gather brings the images of a complete texture without borders into its chain.
func (o *Object) gather(d Device, base *Image, last int) error {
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
