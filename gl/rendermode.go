package gl

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/clip"
	"github.com/glvk/glvk/internal/core/object/program"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// renderModeContext serves selection and feedback, where the CPU transforms and clips primitives
// and the device sees nothing.
type renderModeContext struct {
	renderingMode Enum
	selection     selection
	feedback      feedback

	capturingProgram  *program.Stage // nil for fixed function
	sieve             sieve
	captured, polygon []clip.Vertex
	corners           []int
	clipper           clip.Clipper
}

func (c *Context) renderMode(mode Enum) (result int) {
	if !c.require(mode >= RENDER && mode <= SELECT, INVALID_ENUM) {
		return 0
	}
	if !c.require(mode == RENDER || mode == SELECT && c.selection.given || mode == FEEDBACK && c.feedback.given, INVALID_OPERATION) {
		return 0
	}
	switch c.renderingMode {
	case SELECT:
		result = c.selection.finish()
	case FEEDBACK:
		result = c.feedback.finish()
	}
	c.renderingMode = mode
	return result
}

func (c *Context) currentClipper() *clip.Clipper {
	c.clipper.AnyDepth = c.state.DepthClamp
	c.clipper.UserPlanes = c.state.UserPlanes(c.clipper.UserPlanes[:0])
	return &c.clipper
}

func (c *Context) beginCapture() {
	c.capturingProgram, _ = c.vertexProgram()
	c.sieve.begin(&c.state.Projection.Top, &c.state.Modelview.Top)
}

func (c *Context) capture(x, y, z, w float32) {
	switch {
	case c.capturingProgram != nil:
		v, _ := c.processByProgram(c.capturingProgram, gpu.Vec4{x, y, z, w})
		c.captured = append(c.captured, v)
	case c.renderingMode == SELECT:
		c.sieve.add(x, y, z, w, &c.state.Current)
	default:
		c.captured = append(c.captured, c.state.Process(gpu.Vec4{x, y, z, w}, c.settings.ForceNormalize))
	}
}

// renderCaptured assembles and clips the vertices since Begin.
func (c *Context) renderCaptured() {
	c.captureSifted()
	if len(c.captured) == 0 {
		return
	}
	clipper := c.currentClipper()
	count := len(c.captured)
	for i := range c.mode.Primitives(count) {
		var provoking int
		c.corners, provoking = c.mode.Corners(c.corners[:0], i, count)
		c.polygon = c.polygon[:0]
		for _, corner := range c.corners {
			v := c.captured[corner]
			if c.state.ShadeModel == FLAT {
				v.Colors = c.captured[provoking].Colors
			}
			v.Edge = v.Edge || !c.mode.HasEdgeFlags()
			c.polygon = append(c.polygon, v)
		}
		switch c.mode.Topology() {
		case gpu.Points:
			if clipper.Point(&c.polygon[0]) {
				c.report(POINT_TOKEN, 0, c.polygon...)
			}
		case gpu.Lines:
			if clipper.Segment(&c.polygon[0], &c.polygon[1]) {
				c.report(lineToken(i == 0 || c.mode == vertex.Lines), 0, c.polygon...)
			}
		default:
			c.renderPolygon(clipper.Polygon(c.polygon))
		}
	}
	c.captured = c.captured[:0]
}

func lineToken(resetsStipple bool) Enum {
	if resetsStipple {
		return LINE_RESET_TOKEN
	}
	return LINE_TOKEN
}

// renderPolygon culls a clipped polygon and applies its polygon mode.
func (c *Context) renderPolygon(corners []clip.Vertex) {
	if len(corners) < 3 {
		return
	}
	var area float64
	for i := 2; i < len(corners); i++ {
		area += clip.Area([]gpu.Vec4{corners[0].Clip, corners[i-1].Clip, corners[i].Clip})
	}
	p := &c.state.Polygon
	side := 0
	if area < 0 != (p.FrontFace == CW) {
		side = 1
	}
	if first, end := sides(p.CullFace); p.Cull && side >= first && side < end {
		return
	}
	if p.Mode[side] == FILL {
		c.report(POLYGON_TOKEN, side, corners...)
		return
	}
	reset := true
	for i, corner := range corners {
		switch {
		case !corner.Edge:
		case p.Mode[side] == POINT:
			c.report(POINT_TOKEN, side, corner)
		default:
			c.report(lineToken(reset), side, corner, corners[(i+1)%len(corners)])
			reset = false
		}
	}
}

// report gives a primitive that survived to the selection or to the feedback buffer.
func (c *Context) report(token Enum, side int, vertices ...clip.Vertex) {
	if c.renderingMode == SELECT {
		for i := range vertices {
			c.selection.hit(c.window(vertices[i].Clip)[2])
		}
		return
	}
	c.feedback.write(float32(token))
	if token == POLYGON_TOKEN {
		c.feedback.write(float32(len(vertices)))
	}
	for i := range vertices {
		c.feedback.writeVertex(c.window(vertices[i].Clip), vertices[i].Colors[side], vertices[i].TexCoords[0])
	}
}

// An output is a buffer of the program's that may overflow.
type output[T uint32 | float32] struct {
	buffer  []T
	given   bool
	written int // may be more than fits
}

func (o *output[T]) write(values ...T) {
	if o.written < len(o.buffer) {
		o.store(values)
	}
	o.written += len(values)
}

// rewind returns a count, or -1 if the buffer has overflowed.
func (o *output[T]) rewind(count int) int {
	if o.written > len(o.buffer) {
		count = -1
	}
	o.written = 0
	return count
}
