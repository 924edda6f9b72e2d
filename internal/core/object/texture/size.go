package texture

import (
	"math/bits"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

// Size is a width, a height and a depth. It is 1 along an axis that a texture lacks.
type Size [3]int

// Empty reports whether there are no texels.
func (s Size) Empty() bool { return min(s[0], s[1], s[2]) <= 0 }

// Bytes is the size of the texels in memory.
func (s Size) Bytes(format gpu.Format) int { return format.Size(s[0], s[1], s[2]) }

// Grow returns the size with a border added to both ends of each of a target's axes.
func (s Size) Grow(target Target, border int) Size {
	for axis := range target.Dimensions() {
		s[axis] += 2 * border
	}
	return s
}

// halve returns the size of the mipmap that lies some levels further on.
func (s Size) halve(levels int) Size {
	return Size{max(s[0]>>levels, 1), max(s[1]>>levels, 1), max(s[2]>>levels, 1)}
}

// levels is the length of a full mip chain.
func (s Size) levels() int { return bits.Len(uint(max(s[0], s[1], s[2]))) }

// A Box is a part of an image. The first texel of the border, if there is one, has the origin 0.
type Box struct {
	Origin [3]int
	Size   Size
}

// BoxAt returns a box.
func BoxAt(x, y, z, width, height, depth int) Box {
	return Box{Origin: [3]int{x, y, z}, Size: Size{width, height, depth}}
}

// Spec is what TexImage says about an image, texels aside.
type Spec struct {
	Format pixel.Internal
	Size   Size // the border included
	Border int
}
