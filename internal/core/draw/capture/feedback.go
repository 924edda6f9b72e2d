package capture

import (
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// Feedback is the state of section 5.3.
type Feedback struct {
	Output[float32]
	Type uint32
}

// PassThrough is glPassThrough.
func (f *Feedback) PassThrough(token float32) { f.write(enum.PASS_THROUGH_TOKEN, token) }

// writeVertex follows table 5.2.
func (f *Feedback) writeVertex(window, color, texCoord gpu.Vec4) {
	switch f.Type {
	case enum.GL_2D:
		f.write(window[:2]...)
	case enum.GL_4D_COLOR_TEXTURE:
		f.write(window[:]...)
	default:
		f.write(window[:3]...)
	}
	if f.Type >= enum.GL_3D_COLOR {
		f.write(color[:]...)
	}
	if f.Type >= enum.GL_3D_COLOR_TEXTURE {
		f.write(texCoord[:]...)
	}
}

func (f *Feedback) finish() int { return f.rewind(f.written) }
