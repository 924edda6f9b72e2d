package texture

import (
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

// Generate replaces the levels after the base level of one face with mipmaps of it.
func (o *Object) Generate(d *Device, face int) error {
	base := o.Image(face, o.BaseLevel)
	if base == nil || base.interior().Empty() || o.Target == Rectangle {
		return nil
	}
	last := min(o.lastLevel(base), o.Target.Levels(d.info)-1)
	if last <= base.level {
		return nil
	}
	storage := base.Format.Storage
	if base.Border > 0 || storage.IsDepth() || storage.Traits().Float && !canDownsample(d.info, storage) {
		return o.generateOnHost(d, base, last)
	}
	if !canDownsample(d.info, base.storage.format) {
		if err := base.Widen(d); err != nil {
			return err
		}
	}
	if err := o.joinChain(d, base, last); err != nil {
		return err
	}
	chain := o.chain
	if err := d.engine.InOrder().Downsample(chain.image, face, base.level-chain.first, last-chain.first); err != nil {
		return err
	}
	for level := base.level + 1; level <= last; level++ {
		// Filtering keeps equal channels equal and constant ones constant.
		o.define(d, face, level, base.mipmapSpec(level), chain).wrote(base.suited)
	}
	return nil
}

// generateOnHost works in floats. The stencil of the mipmaps is zero.
func (o *Object) generateOnHost(d *Device, base *Image, last int) error {
	layout := pixel.Texels(pixel.Color, gpu.RGBAFloat)
	channels := 4
	if base.Format.Storage.IsDepth() {
		layout = pixel.Texels(pixel.Depth, gpu.RedFloat)
		channels = 1
	}
	bytes, err := readPixels(d.engine.InOrder(), base.Region(base.Whole()), base.Format.Base, layout)
	if err != nil {
		return err
	}
	texels := make([]float32, len(bytes)/gpu.RedFloat.RowSize(1))
	copy(raw.Bytes(texels), bytes)
	for from := base; from.level < last; {
		to, err := o.Define(d, base.face, from.level+1, base.mipmapSpec(from.level+1), gpu.Color)
		if err != nil {
			return err
		}
		texels = halveTexels(to, from, texels, channels)
		err = to.Write(d, to.Whole(), &Pixels{
			Rectangle:  tightRectangle(layout, to.Size),
			Memory:     raw.Bytes(texels),
			Operations: pixel.Operations{Unclamped: true},
		})
		if err != nil {
			return err
		}
		from = to
	}
	return nil
}

// halveTexels applies a box filter to the texels of one image, and returns those of the next.
func halveTexels(to, from *Image, texels []float32, channels int) []float32 {
	result := make([]float32, 0, to.Size[0]*to.Size[1]*to.Size[2]*channels)
	for z := range to.Size[2] {
		zs := sources(to, from, 2, z)
		for y := range to.Size[1] {
			ys := sources(to, from, 1, y)
			for x := range to.Size[0] {
				xs := sources(to, from, 0, x)
				for c := range channels {
					var sum float64
					for corner := range 8 {
						row := zs[corner/4]*from.Size[1] + ys[corner/2%2]
						texel := row*from.Size[0] + xs[corner%2]
						sum += float64(texels[channels*texel+c])
					}
					result = append(result, float32(sum/8))
				}
			}
		}
	}
	return result
}

// sources returns the two positions on an axis that a mipmap's texel covers. Border comes from border.
func sources(to, from *Image, axis, position int) [2]int {
	border, last := to.Border, from.Size[axis]-1
	if axis >= to.owner.Target.Dimensions() || position < border {
		return [2]int{}
	}
	if position >= to.Size[axis]-border {
		return [2]int{last, last}
	}
	first := 2*position - border
	return [2]int{first, min(first+1, last-border)}
}
