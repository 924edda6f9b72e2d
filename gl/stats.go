package gl

import (
	"github.com/glvk/glvk/internal/core/base/spare"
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

type frameContext struct {
	countersAtStart gpu.Counters
	lastFrame       Stats
	hud             hud
	frames          int64
}

func (c *Context) endFrame() {
	c.lastFrame = statsOf(c.engine.EndFrame(), c.engine.Counters(), c.countersAtStart)
	c.command = noCommand
	if c.doctor != nil {
		c.doctor.EndFrame(c.windowPicture)
	}
	if c.settings.HUD && !c.blocked {
		c.drawHUD()
	}
	c.countersAtStart = c.engine.StartFrame()
	c.frames++
	if c.frames%spare.IdleLimit == 0 && !c.blocked {
		c.capture.Trim()
	}
}

func statsOf(counts vertex.Counts, now, then gpu.Counters) Stats {
	return Stats{
		Primitives:     counts.Primitives,
		Vertices:       counts.Vertices,
		Draws:          int(now.Draws - then.Draws),
		BytesUploaded:  int(now.BytesUploaded - then.BytesUploaded),
		PipelinesBuilt: int(now.PipelinesBuilt - then.PipelinesBuilt),
		RenderPasses:   int(now.RenderPasses - then.RenderPasses),
		Waits:          int(now.Waits - then.Waits),
		Breaks:         Breaks(counts.Breaks),
	}
}
