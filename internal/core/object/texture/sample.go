package texture

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// A Binding is all that a draw needs to sample a texture.
type Binding struct {
	// Texture has no Image if the texture is not complete. Its LODBias is the texture's own, unclamped.
	Texture gpu.Texture
	// Sampling has the fields UnitKind, UnitSwizzle, UnitClamp, UnitLine and UnitScaled of [gpu.Unit].
	Sampling uint32
	// Scale, Offset, Low and High are those of [gpu.UnitUniforms].
	Scale, Offset, Low, High gpu.Vec4
	// Base is the base format that the texture environment sees.
	Base uint32
}

// Drawn holds the texture images that the draw target has.
type Drawn []*Image

// sampled remembers the last binding, and what it was made from.
type sampled struct {
	binding  Binding
	version  uint64
	snapshot bool
}

// Sample returns the texture's binding, which stays valid until the next call. It may move images,
// so the regions of a draw target are to be taken afterwards.
func (o *Object) Sample(d *Device, drawn Drawn) (*Binding, error) {
	s := &o.sampled
	attached := false
	for _, image := range drawn {
		attached = attached || image.owner == o
	}
	if s.version == o.version && !attached && !s.snapshot {
		o.sampledIn = d.epoch
		return &s.binding, nil
	}
	*s = sampled{}
	if base, last := o.levelsInUse(); base != nil {
		images := o.span(base, last)
		s.snapshot = attached && slices.ContainsFunc(drawn, func(i *Image) bool { return slices.Contains(images, i) })
		binding, err := o.bind(d, base, last, s.snapshot)
		if err != nil {
			return &s.binding, err
		}
		s.binding = binding
	}
	s.version = o.version
	o.sampledIn = d.epoch
	return &s.binding, nil
}

func (o *Object) bind(d *Device, base *Image, last int, snapshot bool) (Binding, error) {
	b := Binding{Scale: gpu.Vec4{1, 1, 1, 1}, High: gpu.Vec4{1, 1, 1, 1}}
	b.Texture = gpu.Texture{Levels: last - base.level + 1, Sampler: o.sampler(d.info, base)}
	o.chooseSampling(&b, base, last)
	if o.Target == Rectangle {
		b.Sampling |= 1 << gpu.UnitScaled
		b.Scale[0] = 1 / float32(base.Size[0])
		b.Scale[1] = 1 / float32(base.Size[1])
	}
	layout := o.chooseWrapping(d, &b, base, last)
	sampler := &b.Texture.Sampler
	isLinear := sampler.MagLinear || sampler.MinLinear || sampler.MipLinear
	filtersDepth := base.Format.Base.Kind().HasDepth() && !sampler.Shadow && isLinear
	layout.depthAsRed = filtersDepth && !d.info.Features.DepthFilter
	storage := base.Format.Storage
	layout.asHalves = isLinear && storage != storage.Half() && !d.info.Features.Formats[storage].Filters
	if snapshot || layout.depthAsRed || layout.asHalves || base.Border > 0 || layout.margin != [3]int{} {
		err := o.pad(d, layout, snapshot)
		if err == nil {
			b.Texture.Image = o.padded.storage.image
		}
		return b, err
	}
	if err := o.gather(d, base, last); err != nil {
		return b, err
	}
	if err := o.fitBorderColor(d, sampler, base); err != nil {
		return b, err
	}
	b.Texture.Image = o.chain.image
	b.Texture.BaseLevel = base.level - o.chain.first
	return b, nil
}

func (o *Object) sampler(info *gpu.Info, base *Image) gpu.Sampler {
	filter := o.MinFilter
	s := gpu.Sampler{
		MagLinear:  o.MagFilter == enum.LINEAR,
		MinLinear:  filter == enum.LINEAR || filter == enum.LINEAR_MIPMAP_NEAREST || filter == enum.LINEAR_MIPMAP_LINEAR,
		MipLinear:  filter == enum.NEAREST_MIPMAP_LINEAR || filter == enum.LINEAR_MIPMAP_LINEAR,
		MinLOD:     min(limitLOD(o.MinLOD), limitLOD(o.MaxLOD)),
		MaxLOD:     limitLOD(o.MaxLOD),
		LODBias:    o.LODBias,
		Anisotropy: min(o.MaxAnisotropy, info.MaxAnisotropy),
	}
	if base.Format.Base.Kind().HasDepth() && o.CompareMode != enum.NONE && o.Target != Cube {
		s.Shadow = true
		s.Compare = gpu.Compare(o.CompareFunc - enum.NEVER)
	}
	return s
}

// limitLOD maps the levels of detail that all act alike, and NaN, to one value each, so that they share
// a sampler.
func limitLOD(lod float32) float32 {
	if lod > 0 {
		return min(lod, MaxLevels)
	}
	return 0
}

// chooseSampling sets the kind of sampling, the swizzle and the base format.
func (o *Object) chooseSampling(b *Binding, base *Image, last int) {
	kind := gpu.SampleTwoD + gpu.SampleKind(o.Target.shape())
	if b.Texture.Sampler.Shadow {
		kind = gpu.SampleShadow
	}
	swizzle := gpu.SwizzleRGBA
	b.Base = uint32(base.Format.Base)
	if base.Format.Base.Kind().HasDepth() {
		b.Base = o.DepthMode
		swizzle = depthSwizzles[o.DepthMode]
	} else if slices.ContainsFunc(o.span(base, last), func(i *Image) bool { return !i.isSuited() }) {
		swizzle = base.Format.Base.Swizzle()
	}
	if b.Base == enum.RED || b.Base == enum.RG {
		b.Base = enum.RGB // as the texture environment takes them
	}
	if base.Format.IsFloat() && !base.Format.Storage.IsDepth() {
		b.Sampling |= 1 << gpu.UnitUnbounded
	}
	b.Sampling |= uint32(kind)<<gpu.UnitKind | uint32(swizzle)<<gpu.UnitSwizzle
	if o.Target == Line {
		b.Sampling |= 1 << gpu.UnitLine
	}
}

var depthSwizzles = map[uint32]gpu.Swizzle{
	enum.LUMINANCE: gpu.SwizzleRRR1,
	enum.INTENSITY: gpu.SwizzleRRRR,
	enum.ALPHA:     gpu.Swizzle000R,
	enum.RED:       gpu.SwizzleR001,
}
