package capture

import (
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/clip"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// The sides of a polygon.
const (
	front = iota
	back
)

// End assembles and clips the vertices since Begin.
func (p *Processor) End() {
	p.placeCandidates()
	if len(p.vertices) == 0 {
		return
	}
	clipper := p.currentClipper()
	for i := range p.primitive.Primitives(len(p.vertices)) {
		corners := p.assemble(i)
		switch p.primitive.Topology() {
		case gpu.Points:
			if clipper.Point(&corners[0]) {
				p.report(enum.POINT_TOKEN, front, corners...)
			}
		case gpu.Lines:
			if clipper.Segment(&corners[0], &corners[1]) {
				p.report(lineToken(i == 0 || p.primitive == vertex.Lines), front, corners...)
			}
		default:
			p.reportPolygon(clipper.Polygon(corners))
		}
	}
}

// assemble returns the corners of one point, segment or polygon. They are valid until the next call.
func (p *Processor) assemble(primitive int) []clip.Vertex {
	var provoking int
	p.corners, provoking = p.primitive.Corners(p.corners[:0], primitive, len(p.vertices))
	p.polygon = p.polygon[:0]
	for _, corner := range p.corners {
		v := p.vertices[corner]
		if p.state.ShadeModel == enum.FLAT {
			v.Colors = p.vertices[provoking].Colors
		}
		v.Edge = v.Edge || !p.primitive.HasEdgeFlags()
		p.polygon = append(p.polygon, v)
	}
	return p.polygon
}

func lineToken(resetsStipple bool) uint32 {
	if resetsStipple {
		return enum.LINE_RESET_TOKEN
	}
	return enum.LINE_TOKEN
}

// facing returns the side of a polygon that shows, and whether that is culled.
func (p *Processor) facing(corners []clip.Vertex) (side int, isCulled bool) {
	var area float64
	for i := 2; i < len(corners); i++ {
		area += clip.Area([]gpu.Vec4{corners[0].Clip, corners[i-1].Clip, corners[i].Clip})
	}
	polygon := &p.state.Polygon
	isClockwise := area < 0
	if isClockwise == (polygon.FrontFace == enum.CW) {
		return front, polygon.Cull && polygon.CullFace != enum.BACK
	}
	return back, polygon.Cull && polygon.CullFace != enum.FRONT
}

// reportPolygon culls a clipped polygon and applies its polygon mode.
func (p *Processor) reportPolygon(corners []clip.Vertex) {
	if len(corners) < 3 {
		return
	}
	side, isCulled := p.facing(corners)
	if isCulled {
		return
	}
	mode := p.state.Polygon.Mode[side]
	if mode == enum.FILL {
		p.report(enum.POLYGON_TOKEN, side, corners...)
		return
	}
	isFirstEdge := true
	for i, corner := range corners {
		switch {
		case !corner.Edge:
		case mode == enum.POINT:
			p.report(enum.POINT_TOKEN, side, corner)
		default:
			p.report(lineToken(isFirstEdge), side, corner, corners[(i+1)%len(corners)])
			isFirstEdge = false
		}
	}
}

// report gives a primitive that has survived to the selection or to the feedback buffer.
func (p *Processor) report(token uint32, side int, vertices ...clip.Vertex) {
	if p.Mode == enum.SELECT {
		for i := range vertices {
			p.Selection.hit(Window(p.state, vertices[i].Clip)[2])
		}
		return
	}
	p.Feedback.write(float32(token))
	if token == enum.POLYGON_TOKEN {
		p.Feedback.write(float32(len(vertices)))
	}
	for i := range vertices {
		v := &vertices[i]
		p.Feedback.writeVertex(Window(p.state, v.Clip), v.Colors[side], v.TexCoords[0])
	}
}
