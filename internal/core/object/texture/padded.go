package texture

import (
	"math"

	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

// Some textures cannot be sampled where they lie: one with a border, one that is being drawn to, and
// those whose border colour or filtering the device lacks. Each is sampled from a copy, which
// has a margin on every axis that reaches the border:
//
//	the level      b 0 1 2 3 B
//	its copy     b b 0 1 2 3 B B

// A layout says what a padded copy holds.
type layout struct {
	first, last          int    // the levels
	margin               [3]int // at each end of each axis, in texels of the first level
	color                gpu.Vec4
	depthAsRed, asHalves bool
}

type padded struct {
	storage *storage
	layout  layout
	version uint64
	stale   bool
}

func (p *padded) release(d *Device) {
	if p.storage != nil {
		p.storage.release(d)
	}
	*p = padded{}
}

// pad brings the padded copy up to date. A snapshot is out of date as soon as it is made.
func (o *Object) pad(d *Device, plan layout, snapshot bool) error {
	p := &o.padded
	if p.storage != nil && p.layout == plan && p.version == o.version && !p.stale && !snapshot {
		return nil
	}
	if err := o.widen(d); err != nil {
		return err
	}
	base := o.Image(0, plan.first)
	spec := Spec{Format: base.Format, Size: base.interior()}
	if plan.depthAsRed {
		spec.Format, _ = pixel.InternalFormat(enum.R16)
		if !d.info.Features.Formats[gpu.Red16].Stored {
			spec.Format.Storage = gpu.RedHalf
		}
	}
	if plan.asHalves {
		spec.Format.Storage = spec.Format.Storage.Half()
	}
	for axis, margin := range plan.margin {
		spec.Size[axis] += 2 * margin
	}
	format := spec.Format.Storage
	if !p.storage.fits(plan.first, spec, format) || p.layout.first != plan.first || p.layout.last != plan.last {
		s, err := newStorage(d, format, o.Target.shape(), spec, plan.first, plan.last-plan.first+1)
		if err != nil {
			return err
		}
		p.release(d)
		p.storage = s
	}
	p.layout = plan
	p.version = o.version
	p.stale = true
	for _, image := range o.span(base, plan.last) {
		if err := p.fill(d.engine.InOrder(), image, spec.Size.halve(image.level-plan.first)); err != nil {
			return err
		}
	}
	p.stale = snapshot
	return nil
}

// fill copies an image to the middle of its level, which has the given size, and fills the margins.
func (p *padded) fill(r gpu.Renderer, image *Image, size Size) error {
	var from, to Box
	for axis, length := range image.interior() {
		border := (image.Size[axis] - length) / 2
		margin := (size[axis] - length) / 2
		kept := min(border, margin)
		from.Origin[axis] = border - kept
		to.Origin[axis] = margin - kept
		from.Size[axis] = length + 2*kept
	}
	to.Size = from.Size
	if image.Border == 0 && to.Size != size {
		if err := p.clear(r, image, size); err != nil {
			return err
		}
	}
	move := gpu.Renderer.Copy
	if p.layout.depthAsRed {
		move = copyDepthToRed
	}
	err := move(r, p.storage.region(image.face, image.level, to), image.Region(from))
	for axis := 0; axis < len(size) && err == nil && image.Border > 0; axis++ {
		err = p.repeatEdges(r, image, size, axis, to.Origin[axis], to.Origin[axis]+to.Size[axis])
	}
	return err
}

// copyDepthToRed goes through host memory.
func copyDepthToRed(r gpu.Renderer, dst, src gpu.Region) error {
	texels, err := readPixels(r, src, enum.DEPTH_COMPONENT, pixel.Texels(pixel.Depth, dst.Image.Spec().Format))
	if err != nil {
		return err
	}
	return r.Write(dst, texels)
}

// clear fills a level with the border colour.
func (p *padded) clear(r gpu.Renderer, image *Image, size Size) error {
	for z := range size[2] {
		region := p.storage.region(image.face, image.level, Box{[3]int{0, 0, z}, size})
		target := gpu.Target{Width: size[0], Height: size[1]}
		values := gpu.Clear{Rect: region.Rect, ColorValue: p.layout.color, DepthValue: p.layout.color[0]}
		if image.Format.SRGB {
			values.ColorValue = encodeSRGB(values.ColorValue)
		}
		if !p.storage.format.IsDepth() {
			target.Color = region.Plane
			values.Color = true
		} else {
			target.DepthStencil = region.Plane
			values.Depth = true
		}
		if err := r.Clear(&target, values); err != nil {
			return err
		}
	}
	return nil
}

// encodeSRGB returns the texel that is sampled as a colour. A border colour is not decoded.
func encodeSRGB(color gpu.Vec4) gpu.Vec4 {
	for c, linear := range color[:3] {
		color[c] = 12.92 * linear
		if linear >= 0.0031308 {
			color[c] = float32(1.055*math.Pow(float64(linear), 1/2.4) - 0.055)
		}
	}
	return color
}

// repeatEdges spreads the outermost texels of [low, high) to the ends of an axis. Each copy doubles
// the run that is already there.
func (p *padded) repeatEdges(r gpu.Renderer, image *Image, size Size, axis, low, high int) (err error) {
	slab := func(start, length int) gpu.Region {
		box := Box{Size: size}
		box.Origin[axis], box.Size[axis] = start, length
		return p.storage.region(image.face, image.level, box)
	}
	for run := 1; low > 0 && err == nil; run *= 2 {
		n := min(run, low)
		err = r.Copy(slab(low-n, n), slab(low, n))
		low -= n
	}
	for run := 1; high < size[axis] && err == nil; run *= 2 {
		n := min(run, size[axis]-high)
		err = r.Copy(slab(high, n), slab(high-n, n))
		high += n
	}
	return err
}
