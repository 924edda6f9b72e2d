package vk

import (
	"errors"

	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// portability holds the parts of Vulkan that a device on top of another API may lack (VK_KHR_portability_subset).
// Other layers replace some of them, as [gpu.Features] tells them to. This file replaces the rest.
type portability struct {
	// isSubset says that the device has the extension, which must then be enabled.
	isSubset bool

	comparisonSamplers bool
	constantAlpha      bool // as a blend factor of colours
	constantInputs     bool // an input has a stride of 0
	lodBias            bool
	separateStencil    bool // front and back differ in their reference and masks
	sliceViews         bool // a slice of a volume is drawn to
	swizzles           bool
	triangleFans       bool
}

func wholeVulkan() (p portability) {
	for _, f := range p.features(new(featureChain)) {
		*f.has = true
	}
	return p
}

func (p *portability) features(c *featureChain) []feature {
	has := &c.portability
	return []feature{
		newFeature("comparison-samplers", &p.comparisonSamplers, portabilityExtension, &has.MutableComparisonSamplers),
		newFeature("constant-alpha", &p.constantAlpha, portabilityExtension, &has.ConstantAlphaColorBlendFactors),
		newFeature("constant-inputs", &p.constantInputs, portabilityExtension, &has.VertexAttributeAccessBeyondStride),
		newFeature("lod-bias", &p.lodBias, portabilityExtension, &has.SamplerMipLodBias),
		newFeature("separate-stencil", &p.separateStencil, portabilityExtension, &has.SeparateStencilMaskRef),
		newFeature("slice-views", &p.sliceViews, portabilityExtension, &has.ImageView2DOn3DImage),
		newFeature("swizzles", &p.swizzles, portabilityExtension, &has.ImageViewFormatSwizzle),
		newFeature("triangle-fans", &p.triangleFans, portabilityExtension, &has.TriangleFans),
	}
}

// drawPortably is drawAlone for a device that may lack constantAlpha or separateStencil.
func (r *renderer) drawPortably(batch *gpu.Batch, draw *gpu.Draw) error {
	can := &r.device.can
	state := batch.Pipelines[draw.Pipeline]
	dynamic := batch.Dynamics[draw.Dynamic]
	if can.constantAlpha {
		return r.drawSides(batch, draw, &state, &dynamic)
	}
	blend := &state.Blend
	if isConstantAlpha(blend.SrcColor) && isConstantColor(blend.DstColor) || isConstantColor(blend.SrcColor) && isConstantAlpha(blend.DstColor) {
		if err := r.weighDestination(batch, draw, state, dynamic); err != nil {
			return err
		}
		blend.DstColor = gpu.One
	}
	replaceConstantAlpha(blend, &dynamic.BlendColor)
	return r.drawSides(batch, draw, &state, &dynamic)
}

// weighDestination applies the factor of the destination's colour in a draw that does nothing else.
func (r *renderer) weighDestination(batch *gpu.Batch, draw *gpu.Draw, state gpu.Pipeline, dynamic gpu.Dynamic) error {
	state.Blend = gpu.Blend{Enabled: true, DstColor: state.Blend.DstColor, DstAlpha: gpu.One}
	replaceConstantAlpha(&state.Blend, &dynamic.BlendColor)
	dynamic.DepthWrite = false
	dynamic.StencilFront.WriteMask = 0
	dynamic.StencilBack.WriteMask = 0
	r.pauseCounting()
	return errors.Join(r.drawSides(batch, draw, &state, &dynamic), r.resumeCounting())
}

// drawSides draws each side by itself if their stencil states cannot differ. That changes only the order of the faces.
func (r *renderer) drawSides(batch *gpu.Batch, draw *gpu.Draw, state *gpu.Pipeline, dynamic *gpu.Dynamic) error {
	if r.device.can.separateStencil || dynamic.StencilFront == dynamic.StencilBack {
		return r.drawAlone(batch, draw, state, dynamic)
	}
	back := *dynamic
	back.CullFront = true
	back.StencilFront = dynamic.StencilBack
	if err := r.drawAlone(batch, draw, state, &back); err != nil {
		return err
	}
	front := *dynamic
	front.CullBack = true
	front.StencilBack = dynamic.StencilFront
	return r.drawAlone(batch, draw, state, &front)
}

// needsDrawPortably reports whether a draw uses something that the device lacks.
func (p *portability) needsDrawPortably(state *gpu.Pipeline, dynamic *gpu.Dynamic) bool {
	if !p.constantAlpha && (isConstantAlpha(state.Blend.SrcColor) || isConstantAlpha(state.Blend.DstColor)) {
		return true
	}
	return !p.separateStencil && dynamic.StencilFront != dynamic.StencilBack
}

func isConstantColor(f gpu.BlendFactor) bool {
	return f == gpu.ConstantColor || f == gpu.OneMinusConstantColor
}

func isConstantAlpha(f gpu.BlendFactor) bool {
	return f == gpu.ConstantAlpha || f == gpu.OneMinusConstantAlpha
}

// replaceConstantAlpha gives all channels of the constant its alpha, so that its colour can stand in for that.
func replaceConstantAlpha(blend *gpu.Blend, constant *gpu.Vec4) {
	for _, factor := range [...]*gpu.BlendFactor{&blend.SrcColor, &blend.DstColor} {
		if isConstantAlpha(*factor) {
			*factor -= gpu.ConstantAlpha - gpu.ConstantColor
			alpha := constant[3]
			*constant = gpu.Vec4{alpha, alpha, alpha, alpha}
		}
	}
}

// flatCopyOf returns an image to draw to in place of a slice. The pass copies it back at its end.
func (r *renderer) flatCopyOf(slice gpu.Plane) (gpu.Plane, error) {
	volume := imageOf(slice)
	region := sliceRegion(slice)
	flat, err := r.newImage(gpu.ImageSpec{
		Format:  volume.spec.Format,
		SRGB:    volume.spec.SRGB,
		Width:   region.Width,
		Height:  region.Height,
		Depth:   1,
		Levels:  1,
		Samples: 1,
	}, volume.format)
	if err != nil {
		return gpu.Plane{}, err
	}
	defer flat.Release() // the submission holds it
	r.copyDirectly(flat.whole(0, 0), region)
	r.open.hold(&volume.resource)
	return gpu.Plane{Image: flat}, nil
}

func sliceRegion(slice gpu.Plane) gpu.Region {
	region := imageOf(slice).whole(slice.Level, 0)
	region.Layer = slice.Layer
	region.Depth = 1
	return region
}

func (r *renderer) copyBackSlices(ended *pass) {
	for i, a := range ended.outputs() {
		if slice := ended.target.Output(i); a.image != imageOf(slice) {
			r.copyDirectly(sliceRegion(slice), a.image.whole(0, 0))
		}
	}
}
