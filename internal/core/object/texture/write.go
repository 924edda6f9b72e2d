package texture

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

// Pixels is a rectangle in a program's memory, with the operations that apply to it.
type Pixels struct {
	pixel.Rectangle
	Memory     []byte
	Operations pixel.Operations
}

// Format returns the format whose texels the pixels are, or else Color.
func (p *Pixels) Format() gpu.Format {
	format, _ := p.Native(p.Operations)
	return format
}

// Upload replaces a region of a colour image with the pixels, in one pass over them. The image has
// their format or is Drawable.
func (p *Pixels) Upload(r gpu.Renderer, region gpu.Region) error {
	format := region.Image.Spec().Format
	own, native := p.Native(p.Operations)
	if native && region.Depth == 1 && r.Info().Features.ShouldConvert(own, region.Width*region.Height) {
		format = own
	}
	texels, err := r.MapStaging(region, format)
	if err == nil {
		p.UnpackAs(format, texels, format.RowSize(p.Width), p.Memory, p.Operations)
	}
	return err
}

// Write replaces a part of the image. In a compressed image the part is made of whole blocks.
func (i *Image) Write(d *Device, box Box, p *Pixels) error {
	compression := i.Format.Compression
	if compression == pixel.Uncompressed && !i.storage.format.IsDepth() {
		return i.writeColors(d, box, p)
	}
	format := i.Format.Storage
	texels := d.scratchBytes(box.Size.Bytes(format))
	p.UnpackAs(format, texels, format.RowSize(p.Width), p.Memory, p.Operations)
	if compression == pixel.Uncompressed {
		i.wrote(true)
		return d.engine.InOrder().Write(i.Region(box), texels)
	}
	blocks := make([]byte, compression.Size(box.Size[0], box.Size[1]))
	compression.Encode(blocks, texels, box.Size[0], box.Size[1])
	return i.WriteBlocks(d, box, blocks)
}

func (i *Image) writeColors(d *Device, box Box, p *Pixels) error {
	whole := box == i.Whole()
	if err := i.accept(d, p, whole); err != nil {
		return err
	}
	if err := i.update(d, box, p); err != nil {
		return err
	}
	// One channel holds only the red of a grey.
	pixelsSuit := i.storage.format.Traits().Channels != 1 && p.Suits(i.Format.Base, p.Operations)
	i.wrote(pixelsSuit && (i.suited || whole))
	return nil
}

// accept makes sure that the image's storage can hold some pixels.
func (i *Image) accept(d *Device, p *Pixels, whole bool) error {
	given, native := p.Native(p.Operations)
	if native && given == i.storage.format || i.Format.Storage != gpu.Color {
		return nil
	}
	if native && (whole || i.blank) && i.owner.chooseFormat(d.info, i.Spec, given) == given {
		if err := i.adopt(d, given); err != nil || given == i.storage.format {
			return err
		}
	}
	return i.Widen(d)
}

// WriteBlocks replaces a part of a compressed image.
func (i *Image) WriteBlocks(d *Device, box Box, blocks []byte) error {
	compression := i.Format.Compression
	width := box.Size[0]
	height := box.Size[1]
	if i.storage.format.Compressed() {
		staging, err := d.engine.InOrder().MapStaging(i.Region(box), i.storage.format)
		copy(staging, blocks)
		i.wrote(true)
		return err
	}
	texels, err := d.engine.InOrder().MapStaging(i.Region(box), gpu.Color)
	if err != nil {
		return err
	}
	compression.Decode(texels, blocks, width, height)
	if i.blocks == nil && (box == i.Whole() || i.blank) {
		i.blocks = make([]byte, compression.Size(i.Size[0], i.Size[1]))
	}
	if i.blocks != nil {
		compression.Paste(i.blocks, i.Size[0], blocks, box.Origin[0], box.Origin[1], width, height)
	}
	i.wrote(i.suited || box == i.Whole())
	return nil
}

// Zero gives a compressed image that came with no pixels its first blocks. Any other starts as zeros.
func (i *Image) Zero(d *Device) error {
	if i.storage == nil || !i.storage.format.Compressed() {
		return nil
	}
	blocks, err := d.engine.InOrder().MapStaging(i.Region(i.Whole()), i.storage.format)
	clear(blocks)
	return err
}

// wrote notes new texels from the host. They outdate the binding only if it has a copy, or the wrong swizzle.
func (i *Image) wrote(suited bool) {
	if i.suited != suited || i.owner.padded.storage != nil {
		i.owner.version++
	}
	i.suited = suited
	i.blank = false
}
