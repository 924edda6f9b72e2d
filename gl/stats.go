package gl

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// Stats describes one frame.
type Stats struct {
	// Primitives counts GL's points, segments and polygons, and Vertices their vertices.
	Primitives, Vertices int
	// Draws counts the Vulkan draw calls that they became.
	Draws          int
	BytesUploaded  int
	PipelinesBuilt int
	RenderPasses   int
	// Waits counts the times that the program waited for the device.
	Waits  int
	Breaks Breaks
}

// Breaks counts the reasons for which a batch of primitives ended, and with it a Vulkan draw.
type Breaks struct {
	// Pipeline: something was enabled, or a mode or a blend function changed.
	Pipeline int
	// Texture: another texture was bound, or its parameters changed.
	Texture int
	// State: the viewport, the scissor, culling, or the depth or stencil test changed.
	State int
	// Uniforms: a light, the fog, a clip plane or a texture matrix changed.
	Uniforms int
	// Primitive: points, lines, polygons and pixel rectangles took turns.
	Primitive int
	// Large: an object had enough vertices to be faster in a draw of its own.
	Large int
	// Full: the batch reached its size.
	Full int
	// Flush: a clear, an upload, a read, a query or the end of the frame came.
	Flush int
}

func publicBreaks(b vertex.Breaks) Breaks {
	return Breaks{
		Pipeline:  b.Pipeline,
		Texture:   b.Texture,
		State:     b.State,
		Uniforms:  b.Uniforms,
		Primitive: b.Primitive,
		Large:     b.Large,
		Full:      b.Full,
		Flush:     b.Flush,
	}
}

type frameContext struct {
	counts    vertex.Counts
	counters  gpu.Counters // when the frame began
	lastFrame Stats
	hud       hud
	flushes   int64 // and ends of frames
}

func (c *Context) endFrame() {
	c.sync()
	c.ageSpares()
	now, then := c.renderer.Counters(), c.counters
	c.lastFrame = Stats{
		Primitives:     c.counts.Primitives,
		Vertices:       c.counts.Vertices,
		Breaks:         publicBreaks(c.counts.Breaks),
		Draws:          int(now.Draws - then.Draws),
		BytesUploaded:  int(now.BytesUploaded - then.BytesUploaded),
		PipelinesBuilt: int(now.PipelinesBuilt - then.PipelinesBuilt),
		RenderPasses:   int(now.RenderPasses - then.RenderPasses),
		Waits:          int(now.Waits - then.Waits),
	}
	c.command = noCommand
	if c.doctor != nil {
		c.doctor.EndFrame(c.windowPicture)
		now = c.renderer.Counters()
	}
	if c.settings.HUD && !c.blocked {
		c.drawHUD()
		c.sync()
		now = c.renderer.Counters()
	}
	c.counts = vertex.Counts{}
	c.counters = now
}
