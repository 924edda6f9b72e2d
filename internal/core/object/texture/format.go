package texture

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

// An image that Color can hold is stored in the format in which its pixels come, so that they move as they
// are. That loses nothing, since the format holds all that was given. When more is needed, such as finer pixels
// or drawing, the texture is widened: its images move to Color, and stay there.

// chooseFormat returns the format in which to store an image whose pixels come in another.
func (o *Object) chooseFormat(info *gpu.Info, spec Spec, given gpu.Format) gpu.Format {
	if spec.Format.Storage != gpu.Color {
		return spec.Format.Storage
	}
	if compression := spec.Format.Compression; compression != pixel.Uncompressed {
		given = compression.Format()
	}
	support := info.Features.Formats[given]
	mustBeWide := o.widened || spec.Border > 0 || o.GenerateMipmap && !canDownsample(info, given)
	isSupported := support.Stored && (support.SRGB || !spec.Format.SRGB)
	if !isSupported || mustBeWide && !given.Traits().Drawable {
		return gpu.Color
	}
	return given
}

// canDownsample reports whether the device can make mipmaps in a format, as fine as they are in Color.
func canDownsample(info *gpu.Info, format gpu.Format) bool {
	return info.Features.Formats[format].Downsamples && format.Traits().ColorBits >= gpu.Color.Traits().ColorBits
}

// adopt gives an image that is about to get all its texels the format of those. A program often
// defines a texture with no pixels, and names the real format only in its updates. It happens once, so
// that alternating formats do not make an image each time.
func (i *Image) adopt(d *Device, format gpu.Format) error {
	o := i.owner
	if o.adopted || len(o.images) != 1 {
		return nil
	}
	s, err := i.storage.like(d, format)
	if err != nil {
		return err
	}
	if o.chain == i.storage {
		o.chain = s
	}
	i.moveTo(d, s)
	o.adopted = true
	return nil
}

// Widen makes a non-empty image fit to be drawn to, or copied to or from.
func (i *Image) Widen(d *Device) error {
	if i.storage.format.Traits().Drawable {
		return nil
	}
	return i.owner.widen(d)
}

func (o *Object) widen(d *Device) error {
	o.widened = true
	for _, image := range o.images {
		if image != nil && image.storage != nil && !image.storage.format.Traits().Drawable {
			if err := o.widenStorage(d, image.storage); err != nil {
				return err
			}
		}
	}
	return nil
}

func (o *Object) widenStorage(d *Device, narrow *storage) error {
	wide, err := narrow.like(d, gpu.Color)
	if err != nil {
		return err
	}
	if o.chain == narrow {
		o.chain = wide
	}
	for _, image := range o.images {
		if image == nil || image.storage != narrow {
			continue
		}
		if err := image.convertTo(d, wide); err != nil {
			o.dropIfUnused(d, wide)
			return err
		}
		image.suited = image.isSuited() && !image.blank
		image.moveTo(d, wide)
	}
	return nil
}

// convertTo fills the image's place in a Color storage. That waits for the device only if it cannot
// convert, or if blocks must be saved for GetCompressedTexImage.
func (i *Image) convertTo(d *Device, wide *storage) error {
	from := i.Region(i.Whole())
	to := wide.region(i.face, i.level, i.Whole())
	format := i.storage.format
	r := d.engine.InOrder()
	switch {
	case i.blank && !format.Compressed():
		return nil
	case d.info.Features.Formats[format].Converts && i.owner.Target != Volume:
		return r.Copy(to, from)
	}
	stored, err := readRows(r, from)
	if err != nil {
		return err
	}
	if format.Compressed() {
		i.blocks = stored.Bytes
	}
	texels, err := r.MapStaging(to, gpu.Color)
	if err == nil {
		pixel.ToColor(texels, &stored, from.Width, from.Height*from.Depth)
	}
	return err
}

// readRows waits for a copy of a region, as it is stored.
func readRows(r gpu.Renderer, region gpu.Region) (gpu.Rows, error) {
	read, err := r.StartRead(region, gpu.AsStored)
	if err != nil {
		return gpu.Rows{}, err
	}
	defer read.Release()
	rows, err := r.Await(read)
	rows.Bytes = append([]byte(nil), rows.Bytes...)
	return rows, err
}
