package gl

import (
	"image"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/doctor"
	"github.com/glvk/glvk/internal/doctor/callsite"
	"github.com/glvk/glvk/internal/shader"
)

// A command names an entry point, for messages about errors. Every entry point that can fail stores its own in the
// context, because one store is cheaper than testing whether messages are on.
type command uint16

func (c command) String() string { return commandNames[c] }

// SetCaller tells the doctor where a C program has called the commands that follow.
func (d *Driver) SetCaller(site callsite.Site) {
	if c := &d.context; c.doctor != nil {
		c.doctor.SetCaller(site)
	}
}

// reportError tells the doctor and the debug output of an error.
func (c *Context) reportError(code Enum) {
	if c.doctor != nil {
		c.doctor.Error(code, c.command.String())
	}
	c.postMessage(DEBUG_SOURCE_API, DEBUG_TYPE_ERROR, code, DEBUG_SEVERITY_HIGH, doctor.DescribeError(code, c.command.String()))
}

// postFinding gives the debug output what the doctor has found.
func (c *Context) postFinding(text string) {
	c.postMessage(DEBUG_SOURCE_API, DEBUG_TYPE_OTHER, doctorMessage, DEBUG_SEVERITY_MEDIUM, text)
}

// examinePrimitive shows the doctor the vertices since Begin, if their normals reach a light.
func (c *Context) examinePrimitive() {
	vertices, stride, ok := c.engine.PendingVertices()
	if !ok {
		return
	}
	defer c.spendNormal()
	derived := c.engine.Derived()
	s := &c.state
	fixed := &derived.Pipeline.Shader
	isLit := fixed.Features&gpu.Lighting != 0 && fixed.Lights != 0 && !c.engine.HasProgram(shader.Vertex)
	if !isLit || derived.Pipeline.ColorMask == 0 {
		c.doctor.NoteCurrentNormal(s.Current[vertex.Normal])
		return
	}
	p := doctor.Primitive{
		Vertices:       vertices,
		Stride:         stride,
		Mode:           c.mode,
		Modelview:      &s.Modelview.Top,
		Projection:     &s.Projection.Top,
		CurrentNormal:  s.Current[vertex.Normal],
		Normalize:      fixed.Features&gpu.Normalize != 0,
		Rescale:        s.RescaleNormal,
		Flat:           s.ShadeModel == FLAT,
		TwoSide:        s.Lighting.TwoSide,
		FrontClockwise: s.Polygon.FrontFace == CW,
		CullFront:      derived.Dynamic.CullFront,
		CullBack:       derived.Dynamic.CullBack,
	}
	if c.bound.Draw.Object == nil {
		p.Viewport = s.Viewport
	}
	c.doctor.Examine(&p)
}

// spendNormal notes that a primitive has had the current normal.
func (c *Context) spendNormal() {
	if origin := &c.state.Current[vertex.Normal][vertex.OriginOfNormal]; *origin == vertex.Fresh {
		*origin = vertex.Spent
	}
}

// restoreCurrent ends a command that draws whole primitives, and leaves the current values as they were.
func (c *Context) restoreCurrent(saved *vertex.Attributes) {
	c.state.Current = *saved
	if !c.recording || c.listMode != COMPILE {
		c.spendNormal()
	}
}

// reportAtFlush has the doctor report. Where there are no swaps, the picture is complete as well.
func (c *Context) reportAtFlush() {
	if c.doctor == nil {
		return
	}
	if window := c.bound.Draw.Window; window != nil && (!window.DoubleBuffered || c.engine.DrawsToFront()) {
		c.doctor.Illustrate(c.windowPicture)
	}
	c.doctor.Report()
}

// windowPicture returns what has been drawn to the window, made opaque, or nil.
func (c *Context) windowPicture() *image.RGBA {
	if c.bound.Draw.Window == nil || c.blocked {
		return nil
	}
	picture, err := c.engine.WindowPicture()
	if err != nil {
		return nil
	}
	for alpha := 3; alpha < len(picture.Pix); alpha += 4 {
		picture.Pix[alpha] = 0xff
	}
	return (*image.RGBA)(picture)
}
