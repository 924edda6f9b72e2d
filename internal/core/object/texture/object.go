package texture

import (
	"math/bits"

	"github.com/glvk/glvk/internal/core/base/garbage"
	"github.com/glvk/glvk/internal/core/base/refcount"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// Target is the kind of a texture.
type Target uint8

// The targets, from the one that a unit prefers least to the one that it prefers most.
const (
	Line Target = iota
	TwoD
	Rectangle
	Volume
	Cube
	TargetCount
)

// TargetOf understands the enums that name a whole texture.
func TargetOf(name uint32) (_ Target, ok bool) {
	switch name {
	case enum.TEXTURE_1D:
		return Line, true
	case enum.TEXTURE_2D:
		return TwoD, true
	case enum.TEXTURE_3D:
		return Volume, true
	case enum.TEXTURE_CUBE_MAP:
		return Cube, true
	case enum.TEXTURE_RECTANGLE_ARB:
		return Rectangle, true
	}
	return 0, false
}

// Dimensions is the number of axes that an image of the target has.
func (t Target) Dimensions() int {
	return [...]int{Line: 1, TwoD: 2, Rectangle: 2, Volume: 3, Cube: 2}[t]
}

// Faces is the number of images in each level.
func (t Target) Faces() int {
	if t == Cube {
		return 6
	}
	return 1
}

func (t Target) shape() gpu.Shape {
	return [TargetCount]gpu.Shape{Volume: gpu.Volume, Cube: gpu.Cube}[t]
}

// MaxStoredSize is the greatest width, height or depth of an image with its border.
func (t Target) MaxStoredSize(info *gpu.Info) int {
	switch t {
	case Volume:
		return info.Max3DImageSize
	case Cube:
		return info.MaxCubeImageSize
	}
	return info.MaxImageSize
}

// MaxSize is the greatest width, height or depth of level 0 without its border, a power of two.
func (t Target) MaxSize(info *gpu.Info) int {
	return 1 << (min(bits.Len(uint(t.MaxStoredSize(info))), MaxLevels) - 1)
}

// Levels is the number of levels that a texture of the target can have.
func (t Target) Levels(info *gpu.Info) int {
	if t == Rectangle {
		return 1
	}
	return bits.Len(uint(t.MaxSize(info)))
}

// MaxLevels is the most levels that any texture has.
const MaxLevels = 15

// Parameters is the state that TexParameter sets, with GL's enums as values.
type Parameters struct {
	MinFilter, MagFilter                uint32
	Wrap                                [3]uint32
	BorderColor                         [4]float32
	Priority                            float32
	MinLOD, MaxLOD, LODBias             float32
	MaxAnisotropy                       float32
	BaseLevel, MaxLevel                 int
	DepthMode, CompareMode, CompareFunc uint32
	GenerateMipmap                      bool
}

func (p *Parameters) mipmapped() bool {
	return p.MinFilter != enum.NEAREST && p.MinFilter != enum.LINEAR
}

// An Object is a texture object.
type Object struct {
	refcount.Count
	Name   uint32
	Target Target
	// Parameters change through [Object.SetParameters].
	Parameters

	images  []*Image // level by level, and face by face within a level
	chain   *storage // where new levels go if they fit, or nil
	version uint64   // counts the changes that outdate a binding
	// These say that the texture has been widened, and that it has adopted a format (format.go).
	widened, adopted bool
	sampledIn        uint64 // the epoch in which a draw last asked for the present images
	sampled          sampled
	padded           padded
}

// New returns a texture with the initial parameters and no images.
func New(name uint32, target Target) *Object {
	o := &Object{
		Name:   name,
		Target: target,
		Parameters: Parameters{
			MinFilter:     enum.NEAREST_MIPMAP_LINEAR,
			MagFilter:     enum.LINEAR,
			Wrap:          [3]uint32{enum.REPEAT, enum.REPEAT, enum.REPEAT},
			Priority:      1,
			MinLOD:        -1000,
			MaxLOD:        1000,
			MaxAnisotropy: 1,
			MaxLevel:      1000,
			DepthMode:     enum.LUMINANCE,
			CompareMode:   enum.NONE,
			CompareFunc:   enum.LEQUAL,
		},
	}
	if target == Rectangle {
		o.MinFilter = enum.LINEAR
		o.Wrap = [3]uint32{enum.CLAMP_TO_EDGE, enum.CLAMP_TO_EDGE, enum.CLAMP_TO_EDGE}
	}
	return o
}

// SetParameters reports whether they differ from those that the texture had.
func (o *Object) SetParameters(p *Parameters) (changed bool) {
	changed = *p != o.Parameters
	if changed {
		o.Parameters = *p
		o.version++
	}
	return changed
}

// Image returns one face of one level, or nil if it was never defined.
func (o *Object) Image(face, level int) *Image {
	if level >= MaxLevels || level*o.Target.Faces()+face >= len(o.images) {
		return nil
	}
	return o.images[level*o.Target.Faces()+face]
}

// Release frees the images.
func (o *Object) Release(d *Device) {
	for _, image := range o.images {
		if image != nil {
			image.moveTo(d, nil)
			garbage.Note(len(image.blocks))
		}
	}
	o.padded.release(d)
	o.images = nil
	o.version++
}

// lastLevel is the level at which the mipmaps of a base image end: q in section 3.8.8.
func (o *Object) lastLevel(base *Image) int {
	return min(base.level+base.interior().levels()-1, o.MaxLevel, MaxLevels-1)
}

// CubeComplete reports whether the base level has a like, non-empty image for every face.
func (o *Object) CubeComplete() bool {
	base := o.Image(0, o.BaseLevel)
	return base != nil && !base.interior().Empty() && o.follows(base, base.level)
}

// levelsInUse returns the base image and the last level that sampling reads. The image is nil if the
// texture is not complete (section 3.8.10).
func (o *Object) levelsInUse() (base *Image, last int) {
	if !o.CubeComplete() {
		return nil, 0
	}
	base = o.Image(0, o.BaseLevel)
	if !o.mipmapped() {
		return base, base.level
	}
	last = o.lastLevel(base)
	if last < base.level || !o.follows(base, last) {
		return nil, 0
	}
	return base, last
}

// follows reports whether every image from the base level to last is what the base image implies.
func (o *Object) follows(base *Image, last int) bool {
	for level := base.level; level <= last; level++ {
		want := base.mipmapSpec(level)
		for face := range o.Target.Faces() {
			if image := o.Image(face, level); image == nil || image.Spec != want {
				return false
			}
		}
	}
	return true
}
