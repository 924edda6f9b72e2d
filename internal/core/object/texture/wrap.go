package texture

import (
	"slices"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

// chooseWrapping sets the wrap modes and the border colour. Where the device cannot supply the border,
// it returns a layout with margins, and makes the binding address the middle of that.
func (o *Object) chooseWrapping(d *Device, b *Binding, base *Image, last int) layout {
	info := d.info
	sampler := &b.Texture.Sampler
	plan := layout{first: base.level, last: last}
	color := borderTexel(base.Format.Base, o.BorderColor)
	if !base.Format.IsFloat() || base.Format.Storage.IsDepth() {
		color = matrix.ClampColor(color)
	}
	native := base.Border == 0 && (info.Features.BorderColor || isStandardBorder(color))
	for axis, size := range base.interior() {
		if axis == o.Target.Dimensions() {
			break
		}
		sampler.Wrap[axis] = wrapMode(o.Wrap[axis], sampler.MinLinear || sampler.MagLinear)
		if d.ClampToEdge && o.Wrap[axis] == enum.CLAMP && base.Border == 0 {
			sampler.Wrap[axis] = gpu.ClampToEdge
		}
		if sampler.Wrap[axis] != gpu.ClampToBorder {
			continue
		}
		if o.Wrap[axis] == enum.CLAMP && o.Target != Cube { // a position on a face is in range already
			b.Sampling |= 1 << (gpu.UnitClamp + axis)
		}
		if native {
			sampler.BorderColor = color
			continue
		}
		sampler.Wrap[axis] = gpu.ClampToEdge
		if o.Target == Cube {
			continue // a direction cannot be scaled past a margin
		}
		// The margin halves with each level, and should still be a texel wide in the last.
		margin := min(1<<(last-base.level), size, (o.Target.MaxSize(info)-size)/2)
		plan.margin[axis] = margin
		plan.color = color
		b.Sampling |= 1 << gpu.UnitScaled
		b.Scale[axis] *= float32(size) / float32(size+2*margin)
		b.Offset[axis] = float32(margin) / float32(size+2*margin)
		b.Low[axis] = b.Offset[axis]
		b.High[axis] = 1 - b.Offset[axis]
	}
	if sampler.MinLinear != sampler.MagLinear && b.Sampling>>gpu.UnitClamp&7 != 0 {
		// At exactly 1, the nearest texel would be the border's.
		b.Sampling |= 1 << gpu.UnitScaled
		for axis := range b.High {
			b.High[axis] -= 1e-6
		}
	}
	return plan
}

// fitBorderColor adapts a sampler's border colour to a gathered texture that is stored as its pixels
// came. A device changes the border as it does a texel, so any but the initial colour widens the texture.
func (o *Object) fitBorderColor(d *Device, sampler *gpu.Sampler, base *Image) error {
	const alphaChannel = 1 << 3
	format := base.storage.format
	if format.Traits().Drawable || !slices.Contains(sampler.Wrap[:], gpu.ClampToBorder) {
		return nil
	}
	if o.BorderColor != [4]float32{} || format.Traits().Opaque && base.Format.Base.Missing()&alphaChannel == 0 {
		return o.widen(d)
	}
	if d.info.Features.Formats[format].Swizzled {
		sampler.BorderColor = gpu.Vec4{}
	}
	return nil
}

func wrapMode(mode uint32, linear bool) gpu.Wrap {
	switch {
	case mode == enum.REPEAT:
		return gpu.Repeat
	case mode == enum.MIRRORED_REPEAT:
		return gpu.MirroredRepeat
	case mode == enum.CLAMP_TO_BORDER, mode == enum.CLAMP && linear:
		return gpu.ClampToBorder
	}
	return gpu.ClampToEdge
}

// borderTexel returns the border colour as a texel of a base format would be sampled.
func borderTexel(base pixel.Base, color [4]float32) gpu.Vec4 {
	r := color[0]
	g := color[1]
	b := color[2]
	a := color[3]
	switch base {
	case enum.RGBA:
		return color
	case enum.RGB:
		return gpu.Vec4{r, g, b, 1}
	case enum.RG:
		return gpu.Vec4{r, g, 0, 1}
	case enum.RED:
		return gpu.Vec4{r, 0, 0, 1}
	case enum.ALPHA:
		return gpu.Vec4{0, 0, 0, a}
	case enum.LUMINANCE:
		return gpu.Vec4{r, r, r, 1}
	case enum.LUMINANCE_ALPHA:
		return gpu.Vec4{r, r, r, a}
	}
	return gpu.Vec4{r, r, r, r}
}

func isStandardBorder(color gpu.Vec4) bool {
	return color == gpu.Vec4{} || color == gpu.Vec4{0, 0, 0, 1} || color == gpu.Vec4{1, 1, 1, 1}
}
