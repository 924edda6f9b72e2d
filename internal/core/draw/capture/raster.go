package capture

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/program"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// RasterPos follows section 2.13: the position is lit and clipped like a point. The stage is nil for fixed function.
func (p *Processor) RasterPos(position gpu.Vec4, stage *program.Stage) {
	raster := &p.state.Raster
	v, fog := p.process(stage, position)
	raster.Valid = p.currentClipper().Point(&v)
	if !raster.Valid {
		return
	}
	eye := matrix.Point(v.Eye)
	p.moveRaster(Window(p.state, v.Clip), eye.Length())
	if stage != nil {
		raster.Attributes[vertex.FogCoord][0] = fog
		raster.Distance = fog
	} else if p.state.Fog.Source != enum.FOG_COORD {
		// Pixels get the fog of a polygon at their place.
		raster.Attributes[vertex.FogCoord][0] = max(eye[2], -eye[2])
	}
	raster.Attributes[vertex.Color] = v.Colors[front]
	raster.Attributes[vertex.SecondaryColor] = v.Secondary
	for unit, slot := range vertex.TexCoord {
		raster.Attributes[slot] = v.TexCoords[unit]
	}
}

// WindowPos is glWindowPos.
func (p *Processor) WindowPos(x, y, z float32) {
	near, far := p.state.DepthRange[0], p.state.DepthRange[1]
	p.moveRaster(gpu.Vec4{x, y, near + matrix.Clamp01(z)*(far-near), 1}, 0)
}

// moveRaster gives the raster position a place, and the current values as they are.
func (p *Processor) moveRaster(position gpu.Vec4, distance float32) {
	s := p.state
	if s.Fog.Source == enum.FOG_COORD {
		distance = s.Current[vertex.FogCoord][0]
	}
	raster := &s.Raster
	raster.Valid = true
	raster.Position = position
	raster.Distance = distance
	raster.Attributes = s.Current
	raster.Attributes[vertex.Color] = s.VertexColor(s.Current[vertex.Color])
	raster.Attributes[vertex.SecondaryColor] = s.VertexColor(s.Current[vertex.SecondaryColor])
	raster.Attributes[vertex.FogCoord][0] = distance
	if p.Mode == enum.SELECT {
		p.Selection.hit(position[2])
	}
}

// Pixels stands for a bitmap or a pixel rectangle, and reports whether that makes fragments. In feedback mode it
// makes a token instead.
func (p *Processor) Pixels(token uint32) (isDrawn bool) {
	raster := &p.state.Raster
	if raster.Valid && p.Mode == enum.FEEDBACK {
		p.Feedback.write(float32(token))
		p.Feedback.writeVertex(raster.Position, raster.Attributes[vertex.Color], raster.Attributes[vertex.TexCoord0])
	}
	return raster.Valid && p.Mode == enum.RENDER
}
