package gl

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/clip"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// window applies the viewport and the depth range.
func (c *Context) window(point gpu.Vec4) gpu.Vec4 {
	near := c.state.DepthRange[0]
	far := c.state.DepthRange[1]
	window := clip.Window(point, c.state.Viewport, near, far)
	if c.state.DepthClamp {
		window[2] = min(max(window[2], min(near, far)), max(near, far))
	}
	return window
}

// rasterPos follows section 2.13: the position is lit and clipped like a point.
func (c *Context) rasterPos(x, y, z, w float32) {
	c.state.FloatBuffers = c.drawsFloats()
	stage, ok := c.vertexProgram()
	if !ok {
		return
	}
	var v clip.Vertex
	var fog float32
	if stage != nil {
		v, fog = c.processByProgram(stage, gpu.Vec4{x, y, z, w})
	} else {
		v = c.state.Process(gpu.Vec4{x, y, z, w}, c.settings.ForceNormalize)
	}
	c.state.Raster.Valid = c.currentClipper().Point(&v)
	if !c.state.Raster.Valid {
		return
	}
	c.moveRaster(c.window(v.Clip), matrix.Point(v.Eye).Length())
	attributes := &c.state.Raster.Attributes
	if stage != nil {
		attributes[vertex.FogCoord][0] = fog
		c.state.Raster.Distance = fog
	} else if c.state.Fog.Source != FOG_COORD { // pixels get the fog of a polygon at their place
		attributes[vertex.FogCoord][0] = max(matrix.Point(v.Eye)[2], -matrix.Point(v.Eye)[2])
	}
	attributes[vertex.Color] = v.Colors[0]
	attributes[vertex.SecondaryColor] = v.Secondary
	for unit, slot := range vertex.TexCoord {
		attributes[slot] = v.TexCoords[unit]
	}
}

func (c *Context) windowPos(x, y, z float32) {
	c.state.FloatBuffers = c.drawsFloats()
	near := c.state.DepthRange[0]
	far := c.state.DepthRange[1]
	c.moveRaster(gpu.Vec4{x, y, near + matrix.Clamp01(z)*(far-near), 1}, 0)
}

// moveRaster gives the raster position a place, and the current values as they are.
func (c *Context) moveRaster(position gpu.Vec4, distance float32) {
	s := &c.state
	r := &c.state.Raster
	if s.Fog.Source == FOG_COORD {
		distance = s.Current[vertex.FogCoord][0]
	}
	r.Valid = true
	r.Position = position
	r.Distance = distance
	r.Attributes = s.Current
	r.Attributes[vertex.Color] = s.VertexColor(s.Current[vertex.Color])
	r.Attributes[vertex.SecondaryColor] = s.VertexColor(s.Current[vertex.SecondaryColor])
	r.Attributes[vertex.FogCoord][0] = distance
	if c.renderingMode == SELECT {
		c.selection.hit(position[2])
	}
}

// canDrawPixels reports whether a bitmap or a pixel rectangle makes fragments. In feedback mode it
// makes a token instead.
func (c *Context) canDrawPixels(token Enum) bool {
	r := &c.state.Raster
	if r.Valid && c.renderingMode == FEEDBACK {
		c.feedback.write(float32(token))
		c.feedback.writeVertex(r.Position, r.Attributes[vertex.Color], r.Attributes[vertex.TexCoord0])
	}
	return r.Valid && c.renderingMode == RENDER
}
