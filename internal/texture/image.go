package texture

import (
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/pixel"
)

// An Image is one face of one level of a texture.
type Image struct {
	Spec

	owner       *Object
	face, level int
	storage     *storage // nil if the image is empty
	// blank says that nothing has been written since the image was defined.
	blank bool
	// suited says that every texel written is as the base format samples it, and so needs no swizzle.
	suited bool
	// blocks is a compressed image that is stored decoded, as the program gave it. It is nil once the
	// device has written to the image.
	blocks []byte
}

func (i *Image) interior() Size { return i.Size.Grow(i.owner.Target, -i.Border) }

func (i *Image) isSuited() bool { return i.suited || i.Format.Base.SuitedBy(i.storage.format) }

// mipmapSpec returns what a later level must be to follow from the image.
func (i *Image) mipmapSpec(level int) Spec {
	return Spec{i.Format, i.interior().halve(level-i.level).Grow(i.owner.Target, i.Border), i.Border}
}

// Whole returns the box that holds every texel.
func (i *Image) Whole() Box { return Box{Size: i.Size} }

// Region says where a part of a non-empty image is now. Writing or sampling the texture may move it.
func (i *Image) Region(box Box) gpu.Region { return i.storage.region(i.face, i.level, box) }

// Touch notes that the device is about to write to a non-empty image, by drawing or copying. It has
// been through [Image.Widen].
func (i *Image) Touch() {
	i.wrote(false)
	i.blocks, i.storage.shadow, i.storage.stalls = nil, nil, -1
}

// read waits for all of a non-empty image, as four-byte texels.
func (i *Image) read(d Device) ([]byte, error) {
	rows, err := readRows(d.Renderer(), i.Region(i.Whole()))
	if err != nil || rows.Format == i.Format.Base.Storage() {
		return rows.Bytes, err
	}
	texels := make([]byte, i.Size.Bytes())
	pixel.ToColor(texels, &rows, i.Size[0], i.Size[1]*i.Size[2])
	return texels, nil
}

// ReadBlocks fills blocks with all of a non-empty compressed image.
func (i *Image) ReadBlocks(d Device, blocks []byte) error {
	switch {
	case i.storage.format.Compressed():
		return d.Renderer().Read(i.Region(i.Whole()), blocks)
	case i.blocks != nil:
		copy(blocks, i.blocks)
		return nil
	}
	texels, err := i.read(d)
	if err == nil {
		i.Format.Base.Reduce(texels)
		i.Format.Compression.Encode(blocks, texels, i.Size[0], i.Size[1])
	}
	return err
}
