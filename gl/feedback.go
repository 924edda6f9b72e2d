package gl

import "github.com/glvk/glvk/internal/core/contract/gpu"

// feedback is the state of section 5.3.
type feedback struct {
	output[float32]
	kind Enum
}

// writeVertex follows table 5.2.
func (f *feedback) writeVertex(window, color, texCoord gpu.Vec4) {
	switch f.kind {
	case GL_2D:
		f.write(window[:2]...)
	case GL_4D_COLOR_TEXTURE:
		f.write(window[:]...)
	default:
		f.write(window[:3]...)
	}
	if f.kind >= GL_3D_COLOR {
		f.write(color[:]...)
	}
	if f.kind >= GL_3D_COLOR_TEXTURE {
		f.write(texCoord[:]...)
	}
}

func (f *feedback) finish() int { return f.rewind(f.written) }

func (c *Context) feedbackBuffer(kind Enum, buffer []float32) {
	if !c.require(c.renderingMode != FEEDBACK, INVALID_OPERATION) {
		return
	}
	if !c.require(kind >= GL_2D && kind <= GL_4D_COLOR_TEXTURE, INVALID_ENUM) {
		return
	}
	c.feedback.buffer = buffer
	c.feedback.given = true
	c.feedback.kind = kind
}

func (c *Context) passThrough(token float32) {
	if c.renderingMode == FEEDBACK {
		c.feedback.write(PASS_THROUGH_TOKEN, token)
	}
}
