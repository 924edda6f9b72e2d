package texture

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/pixel"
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
	return Spec{Format: i.Format, Size: i.interior().halve(level-i.level).Grow(i.owner.Target, i.Border), Border: i.Border}
}

// Whole returns the box that holds every texel.
func (i *Image) Whole() Box { return Box{Size: i.Size} }

// Region says where a part of a non-empty image is now. Writing or sampling the texture may move it.
func (i *Image) Region(box Box) gpu.Region { return i.storage.region(i.face, i.level, box) }

// Touch notes that the device is about to write to a non-empty image, by drawing or copying. It has
// been through [Image.Widen].
func (i *Image) Touch() {
	i.wrote(false)
	i.blocks = nil
	i.storage.hostCopy = nil
	i.storage.stalls = -1
}

// readPixels waits for a region of an image with a base format, as tightly packed pixels.
func readPixels(r gpu.Renderer, region gpu.Region, base pixel.Base, layout pixel.Layout) ([]byte, error) {
	rows, err := readRows(r, region)
	if err != nil {
		return nil, err
	}
	rectangle := tightRectangle(layout, Size{region.Width, region.Height, region.Depth})
	pixels := make([]byte, rectangle.Size())
	rectangle.PackRows(pixels, &rows, base, pixel.Operations{Unclamped: true})
	return pixels, nil
}

func tightRectangle(layout pixel.Layout, size Size) pixel.Rectangle {
	return pixel.Rectangle{Layout: layout, Store: pixel.TightStore(), Width: size[0], Height: size[1], Depth: size[2]}
}

// ReadBlocks fills blocks with all of a non-empty compressed image.
func (i *Image) ReadBlocks(d *Device, blocks []byte) error {
	switch {
	case i.storage.format.Compressed():
		return d.engine.InOrder().Read(i.Region(i.Whole()), blocks)
	case i.blocks != nil:
		copy(blocks, i.blocks)
		return nil
	}
	texels, err := readPixels(d.engine.InOrder(), i.Region(i.Whole()), i.Format.Base, pixel.Texels(pixel.Color, gpu.Color))
	if err == nil {
		i.Format.Compression.Encode(blocks, texels, i.Size[0], i.Size[1])
	}
	return err
}
