package texture

import (
	"encoding/binary"

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/pixel"
)

// Generate replaces the levels after the base level of one face with mipmaps of it.
func (o *Object) Generate(d Device, face int) error {
	base := o.Image(face, o.BaseLevel)
	if base == nil || base.interior().Empty() || o.Target == Rectangle {
		return nil
	}
	last := min(o.lastLevel(base), o.Target.Levels(d.Info())-1)
	if last <= base.level {
		return nil
	}
	if base.Border > 0 || base.Format.Base.Storage() != gpu.Color {
		return o.generateOnHost(d, base, last)
	}
	if !canDownsample(d.Info(), base.storage.format) {
		if err := base.Widen(d); err != nil {
			return err
		}
	}
	if err := o.joinChain(d, base, last); err != nil {
		return err
	}
	chain := o.chain
	if err := d.Renderer().Downsample(chain.image, face, base.level-chain.first, last-chain.first); err != nil {
		return err
	}
	for level := base.level + 1; level <= last; level++ {
		// Filtering keeps equal channels equal and constant ones constant.
		o.define(d, face, level, base.mipmapSpec(level), chain).wrote(base.suited)
	}
	return nil
}

func (o *Object) generateOnHost(d Device, base *Image, last int) error {
	texels, err := base.read(d)
	if err != nil {
		return err
	}
	for from := base; from.level < last; {
		to, err := o.Define(d, base.face, from.level+1, base.mipmapSpec(from.level+1), gpu.Color)
		if err != nil {
			return err
		}
		texels = halveTexels(to, from, texels)
		to.Touch()
		if err := d.Renderer().Write(to.Region(to.Whole()), texels); err != nil {
			return err
		}
		from = to
	}
	return nil
}

// halveTexels applies a box filter to the texels of one image, and returns those of the next.
func halveTexels(to, from *Image, texels []byte) []byte {
	result := make([]byte, 0, to.Size.Bytes())
	for z := range to.Size[2] {
		zs := sources(to, from, 2, z)
		for y := range to.Size[1] {
			ys := sources(to, from, 1, y)
			for x := range to.Size[0] {
				xs := sources(to, from, 0, x)
				var corners [8][]byte
				for i := range corners {
					corners[i] = texels[pixel.TexelSize*((zs[i>>2]*from.Size[1]+ys[i>>1&1])*from.Size[0]+xs[i&1]):]
				}
				result = appendAverage(result, &corners, to.Format.Base.Storage())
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

func appendAverage(result []byte, corners *[8][]byte, format gpu.Format) []byte {
	if format == gpu.DepthStencil {
		var depth uint32
		for _, corner := range corners {
			depth += binary.NativeEndian.Uint32(corner) >> 8
		}
		return binary.NativeEndian.AppendUint32(result, (depth+4)/8<<8|binary.NativeEndian.Uint32(corners[0])&0xff)
	}
	for c := range pixel.TexelSize {
		sum := 0
		for _, corner := range corners {
			sum += int(corner[c])
		}
		result = append(result, byte((sum+4)/8))
	}
	return result
}
