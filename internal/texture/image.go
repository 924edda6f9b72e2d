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
	// expanded says that every texel is as [pixel.Base.Expand] leaves it, and so needs no swizzle.
	expanded bool
	// blocks is a compressed image as the program gave it, or nil once the device has written to it.
	blocks []byte
}

func (i *Image) interior() Size { return i.Size.Grow(i.owner.Target, -i.Border) }

// mipmapSpec returns what a later level must be to follow from the image.
func (i *Image) mipmapSpec(level int) Spec {
	return Spec{i.Format, i.interior().halve(level-i.level).Grow(i.owner.Target, i.Border), i.Border}
}

// Whole returns the box that holds every texel.
func (i *Image) Whole() Box { return Box{Size: i.Size} }

// Region says where a part of a non-empty image is now. Sampling the texture may move it.
func (i *Image) Region(box Box) gpu.Region { return i.storage.region(i.face, i.level, box) }

// Touch notes that the device is about to write to the image, by drawing or copying.
func (i *Image) Touch() {
	i.expanded, i.blocks = false, nil
	i.owner.version++
}

// KeepsTexels reports whether [Image.Write] leaves its argument as it is.
func (i *Image) KeepsTexels() bool {
	return i.Format.Base.Missing() == 0 && i.Format.Compression == pixel.Uncompressed
}

// Write replaces a part of the image with unpacked texels, which it may change. In a compressed
// image the part is made of whole blocks.
func (i *Image) Write(d Device, box Box, texels []byte) error {
	if compression := i.Format.Compression; compression != pixel.Uncompressed {
		blocks := make([]byte, compression.Size(box.Size[0], box.Size[1]))
		compression.Encode(blocks, texels, box.Size[0], box.Size[1])
		return i.WriteBlocks(d, box, blocks, texels)
	}
	i.Format.Base.Expand(texels)
	return i.upload(d, box, texels)
}

// WriteBlocks replaces a part of a compressed image. It decodes into scratch, which has the box's size.
func (i *Image) WriteBlocks(d Device, box Box, blocks, scratch []byte) error {
	compression, width, height := i.Format.Compression, box.Size[0], box.Size[1]
	compression.Decode(scratch, blocks, width, height)
	if err := i.upload(d, box, scratch); err != nil {
		return err
	}
	if i.blocks == nil && box == i.Whole() {
		i.blocks = make([]byte, compression.Size(width, height))
	}
	if i.blocks != nil {
		compression.Paste(i.blocks, i.Size[0], blocks, box.Origin[0], box.Origin[1], width, height)
	}
	return nil
}

func (i *Image) upload(d Device, box Box, texels []byte) error {
	if err := d.Renderer().Write(i.Region(box), texels); err != nil {
		return err
	}
	i.expanded = i.expanded || box == i.Whole()
	i.owner.version++
	return nil
}

// Read fills texels with all of a non-empty image, as table 6.1 assigns its components.
func (i *Image) Read(d Device, texels []byte) error {
	err := d.Renderer().Read(i.Region(i.Whole()), texels)
	i.Format.Base.Reduce(texels)
	return err
}

// ReadBlocks fills blocks with all of a non-empty compressed image.
func (i *Image) ReadBlocks(d Device, blocks []byte) error {
	if i.blocks != nil {
		copy(blocks, i.blocks)
		return nil
	}
	texels := make([]byte, i.Size.Bytes())
	if err := i.Read(d, texels); err != nil {
		return err
	}
	i.Format.Compression.Encode(blocks, texels, i.Size[0], i.Size[1])
	return nil
}
