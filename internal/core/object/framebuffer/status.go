package framebuffer

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/profile"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

// Status follows section 4.4.4 of ARB_framebuffer_object.
func (b *Binding) Status(rules *profile.Rules) uint32 {
	switch {
	case b.Object != nil:
		return b.Object.status(rules)
	case b.Window == nil:
		return enum.FRAMEBUFFER_UNDEFINED
	}
	return enum.FRAMEBUFFER_COMPLETE
}

func (o *Object) status(rules *profile.Rules) uint32 {
	var first Surface
	var mixesSizes, mixesSamples, hasIntensity bool
	for point := range o.Attachments {
		a := &o.Attachments[point]
		if !a.IsAttached() {
			continue
		}
		s := a.Surface()
		if !s.suits(point, rules) {
			return enum.FRAMEBUFFER_INCOMPLETE_ATTACHMENT
		}
		if first.Width == 0 {
			first = s
		}
		mixesSizes = mixesSizes || s.Width != first.Width || s.Height != first.Height
		mixesSamples = mixesSamples || s.Samples != first.Samples
		hasIntensity = hasIntensity || s.Format.Base == enum.INTENSITY
	}
	switch {
	case first.Width == 0:
		return enum.FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT
	case rules.AttachmentsNeedOneSize && mixesSizes:
		return enum.FRAMEBUFFER_INCOMPLETE_DIMENSIONS_EXT
	case rules.BuffersNeedAttachments && slices.ContainsFunc(o.Buffers.Draw[:], o.lacks):
		return enum.FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER
	case rules.BuffersNeedAttachments && o.lacks(o.Buffers.Read):
		return enum.FRAMEBUFFER_INCOMPLETE_READ_BUFFER
	case mixesSamples:
		return enum.FRAMEBUFFER_INCOMPLETE_MULTISAMPLE
	case hasIntensity: // blending would need the red channel as the destination's alpha
		return enum.FRAMEBUFFER_UNSUPPORTED
	case first.Samples > 0 && o.HasSeparateStencil(): // no device copies the stencil of samples
		return enum.FRAMEBUFFER_UNSUPPORTED
	}
	return enum.FRAMEBUFFER_COMPLETE
}

// lacks reports whether a draw or read buffer names an empty attachment. It forgives the initial buffer of a
// framebuffer that has no colour at all, as later versions do, because programs leave that as it is.
func (o *Object) lacks(buffer uint32) bool {
	if buffer == enum.NONE || o.Color(buffer).IsAttached() {
		return false
	}
	hasColor := slices.ContainsFunc(o.Attachments[:ColorPoints], func(a Attachment) bool { return a.IsAttached() })
	return hasColor || buffer != enum.COLOR_ATTACHMENT0
}

// suits reports whether a surface makes an attachment point complete.
func (s Surface) suits(point int, rules *profile.Rules) bool {
	base := s.Format.Base
	isLuminanceOrAlpha := base == enum.ALPHA || base == enum.LUMINANCE || base == enum.LUMINANCE_ALPHA
	switch {
	case s.Width == 0 || s.Height == 0:
		return false
	case point == DepthPoint:
		return base.Kind().HasDepth()
	case point == StencilPoint:
		return base.Kind().HasStencil()
	case rules.NoLuminanceAttachments && isLuminanceOrAlpha:
		return false
	}
	return base.Kind() == pixel.Color && s.Format.Compression == pixel.Uncompressed
}
