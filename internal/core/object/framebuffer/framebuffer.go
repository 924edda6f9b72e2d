// Package framebuffer holds framebuffer objects and renderbuffers, and says what a framebuffer has and whether it is complete.
//
// It knows no names but an object's own, raises no GL error, and draws nothing.
package framebuffer

import (
	"github.com/glvk/glvk/internal/core/base/refcount"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/object/drawable"
	"github.com/glvk/glvk/internal/core/object/texture"
)

// The attachment points of a framebuffer object: the colour ones, then these.
const (
	ColorPoints  = limit.DrawBuffers
	DepthPoint   = ColorPoints
	StencilPoint = DepthPoint + 1
)

// An Object is a framebuffer object.
type Object struct {
	refcount.Count
	Name        uint32
	Attachments [StencilPoint + 1]Attachment
	Buffers     Buffers
}

// New returns an object in its initial state.
func New(name uint32) *Object {
	return &Object{Name: name, Buffers: BuffersOf(enum.COLOR_ATTACHMENT0)}
}

// Release empties the attachments.
func (o *Object) Release(device *texture.Device) {
	for i := range o.Attachments {
		o.Attachments[i].Set(device, Attachment{})
	}
}

// Color returns the attachment that a draw or read buffer chooses, which is nil for NONE.
func (o *Object) Color(buffer uint32) *Attachment {
	if buffer == enum.NONE {
		return nil
	}
	return &o.Attachments[buffer-enum.COLOR_ATTACHMENT0]
}

// DepthStencil returns the depth attachment, or if that is empty the stencil attachment.
func (o *Object) DepthStencil() *Attachment {
	if depth := &o.Attachments[DepthPoint]; depth.IsAttached() {
		return depth
	}
	return &o.Attachments[StencilPoint]
}

// HasSeparateStencil reports whether depth and stencil are attached from different images.
func (o *Object) HasSeparateStencil() bool {
	depth := &o.Attachments[DepthPoint]
	stencil := &o.Attachments[StencilPoint]
	return depth.IsAttached() && stencil.IsAttached() && *depth != *stencil
}

// DrawBuffers holds the buffer that takes each output of a fragment, or NONE.
type DrawBuffers [limit.DrawBuffers]uint32

// HasSeveral reports whether any output but the first has a buffer.
func (b *DrawBuffers) HasSeveral() bool { return *b != DrawBuffers{b[0]} }

// Buffers holds what DrawBuffer and ReadBuffer chose for one framebuffer.
type Buffers struct {
	Draw DrawBuffers
	Read uint32
}

// BuffersOf draws to one buffer, and reads it.
func BuffersOf(buffer uint32) Buffers { return Buffers{Draw: DrawBuffers{buffer}, Read: buffer} }

// WindowSides says which of a window's two buffers a draw or read buffer includes.
func WindowSides(buffer uint32) (front, back bool) {
	switch buffer {
	case enum.FRONT, enum.FRONT_LEFT:
		return true, false
	case enum.BACK, enum.BACK_LEFT:
		return false, true
	case enum.LEFT, enum.FRONT_AND_BACK:
		return true, true
	}
	return false, false
}

// A Binding is the framebuffer that a context draws to, or the one that it reads.
type Binding struct {
	// Object is nil for the default framebuffer. Window is nil if there is none.
	Object        *Object
	Window        *drawable.Drawable
	WindowBuffers Buffers
}

// Name returns that of the object, or 0.
func (b *Binding) Name() uint32 {
	if b.Object == nil {
		return 0
	}
	return b.Object.Name
}

// Buffers returns the choice that applies.
func (b *Binding) Buffers() *Buffers {
	if b.Object == nil {
		return &b.WindowBuffers
	}
	return &b.Object.Buffers
}

// IsWindow reports whether the default framebuffer is bound, and exists.
func (b *Binding) IsWindow() bool { return b.Object == nil && b.Window != nil }

// DrawsFloats reports whether a draw buffer holds floats.
func (b *Binding) DrawsFloats() bool {
	if b.Object == nil {
		return false
	}
	for _, buffer := range b.Object.Buffers.Draw {
		if b.Object.Color(buffer).Surface().Format.IsFloat() {
			return true
		}
	}
	return false
}
