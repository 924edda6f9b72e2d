// Package paint draws the rectangles that no state of the program affects: blits, masked clears, stencil values,
// the accumulation buffer and the HUD.
//
// A [Rectangle] enters, and a draw leaves through a translator. The package has a GL state of its own, and knows
// no context. So its caller aims the translator at a target first, and afterwards gives it the program's state again.
package paint

import (
	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/translate"
)

// A Rectangle says what is painted, where, and into which buffers.
type Rectangle struct {
	translate.Rectangle
	Scissor gpu.Rect

	// Kind is that of the pixels. With NoPixels the fragments have the one Color.
	Kind  gpu.PixelKind
	Color gpu.Vec4
	// The pixels are in the Words, or in a Texture, or else in the translator's stream already.
	Source  gpu.PixelSource
	Words   []uint32
	Texture gpu.Texture

	ColorMask            uint8
	WriteDepth           bool
	Stencil, StencilMask uint8
}

// A Target is as much as a painter needs to know of a framebuffer.
type Target struct {
	Width, Height, Outputs int
	Floats                 bool
}

// A Painter serves one translator.
type Painter struct {
	translator *translate.Translator
	state      glstate.State
	in         glstate.Surroundings
	out        glstate.Derived
	texture    [1]gpu.BoundTexture
	record     [4]gpu.Vec4
}

// New returns a painter for a device.
func New(translator *translate.Translator, info *gpu.Info) *Painter {
	p := &Painter{translator: translator, state: glstate.New(info)}
	p.in = glstate.Surroundings{Info: info, Color: true, Alpha: true, Depth: true, Stencil: true}
	s := &p.state
	face := &p.state.Stencil.Faces[0]
	s.Scissor.Enabled = true
	s.ClampVertex = enum.FIXED_ONLY_ARB
	s.Depth.Func = enum.ALWAYS
	face.Pass = enum.REPLACE
	return p
}

// Draw queues a rectangle.
func (p *Painter) Draw(target Target, r *Rectangle) {
	p.setState(target, r)
	p.state.Derive(&p.in, &p.out)
	if p.out.Invisible {
		return
	}
	t := p.translator
	shape := r.Rectangle
	if r.Words != nil {
		var words []uint32
		shape.Pixels, words = t.Pixels(len(r.Words))
		copy(words, r.Words)
	}
	p.record = WindowRecord(target.Width, target.Height)
	t.SetSetup(&p.out.Setup)
	t.SetUniforms(&p.out.Vertex, &p.out.Fragment)
	t.SetObject(p.record[:])
	t.DrawRectangle(&shape, &vertex.Attributes{vertex.Color: r.Color, vertex.TexCoord0: {3: 1}})
}

func (p *Painter) setState(target Target, r *Rectangle) {
	s := &p.state
	in := &p.in
	face := &p.state.Stencil.Faces[0]
	in.Width = target.Width
	in.Height = target.Height
	in.Outputs = target.Outputs
	s.FloatBuffers = target.Floats
	in.Pixels = r.Kind
	in.Source = r.Source
	in.Sampled = nil
	if r.Kind == gpu.NoPixels {
		in.Pixels = gpu.ColorPixels
		in.Source.Solid = true
	}
	p.texture[0].Texture = r.Texture
	if r.Texture.Image != nil {
		in.Sampled = p.texture[:]
	}
	for channel := range s.Color.Mask {
		s.Color.Mask[channel] = r.ColorMask>>channel&1 != 0
	}
	s.Scissor.Box = r.Scissor
	s.Depth.Enabled = r.WriteDepth
	s.Stencil.Enabled = r.StencilMask != 0
	face.Ref = int(r.Stencil)
	face.WriteMask = uint32(r.StencilMask)
}

// DrawStencil queues the writing of stencil values within a mask, and returns the words that the caller must
// fill with them. A shader cannot write stencil on every device, so each bit has a pass of its own.
func (p *Painter) DrawStencil(target Target, shape translate.Rectangle, scissor gpu.Rect, mask uint8) (words []uint32) {
	r := Rectangle{Rectangle: shape, Scissor: scissor, StencilMask: mask}
	r.Pixels, words = p.translator.Pixels(shape.Width * shape.Height)
	p.Draw(target, &r)
	r.Kind = gpu.StencilPixels
	r.Stencil = 0xff
	for bit := range 8 {
		r.StencilMask = mask & (1 << bit)
		if r.StencilMask != 0 {
			r.Source.StencilBit = r.StencilMask
			p.Draw(target, &r)
		}
	}
	return words
}
