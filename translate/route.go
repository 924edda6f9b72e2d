package translate

import (
	"math/bits"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// A route is a way to draw primitives from their vertices as they are, with nothing but indices.
type route struct {
	shape    shape
	style    vertex.Style
	unfilled bool
}

// routes says what a device can draw in that way under a setup. All else becomes outlines.
type routes struct {
	filled vertex.Style
	direct [3]bool // by topology

	// The rest is for polygons of which only the edges show, or only the corners; that is their style.
	style vertex.Style
	// linePolygons says that the device can draw the edges of triangles.
	linePolygons bool
	// byIndices says that the edges or corners of any polygon are plain lines or points.
	byIndices bool
	// faces says that they can be built once, whatever the matrices (faces.go).
	faces bool

	// objectInput says that the attributes leave an input for the object, without which a draw has only one.
	objectInput bool
}

func (r *routes) find(s *Setup, device *gpu.GeometryFeatures) {
	d := &s.Dynamic
	flat := s.has(gpu.FlatShading)
	*r = routes{direct: [3]bool{
		gpu.Points: s.PointFeatures&gpu.PointQuad == 0,
		// Reversing a line, so that its first vertex provokes it, would move its pixels.
		gpu.Lines:     (!flat || device.LastVertex) && !s.linesNeedShape(),
		gpu.Triangles: (s.Front == gpu.Triangles || d.CullFront) && (s.Back == gpu.Triangles || d.CullBack),
	}}
	r.objectInput = device.MostInputs == 0 || bits.OnesCount32(uint32(s.Used&vertex.Shaded)) < device.MostInputs
	if device.LastVertex {
		r.filled = vertex.LastProvokes
	}
	shown := s.Front
	if d.CullFront {
		shown = s.Back
	}
	showsBothSides := !d.CullFront && !d.CullBack
	// A user's plane gives a polygon a new edge, which no device can be trusted to draw.
	if r.direct[gpu.Triangles] || showsBothSides && s.Front != s.Back || s.clipPlanes() > 0 {
		return
	}
	r.style = vertex.Corners
	r.faces = r.direct[gpu.Points]
	if shown == gpu.Lines {
		r.style = vertex.Edges
		r.faces = !s.linesNeedShape()
		r.linePolygons = r.faces && device.LinePolygons && !s.Pipeline.OneSample && d.StencilFront == d.StencilBack
	}
	needsFacing := !showsBothSides || s.has(gpu.TwoSide) || s.ReadsFacing
	r.byIndices = r.faces && !needsFacing && !flat && !s.OffsetOutlines[shown]
	r.faces = r.faces && !s.has(gpu.VertexProgram)
}

// of returns the route of a mode, if it has one.
func (r *routes) of(mode vertex.Mode, hidesEdges bool) (_ route, ok bool) {
	switch topology := mode.Topology(); {
	case r.direct[topology]:
		return route{shape: shape{topology: topology}, style: r.filled}, true
	case topology != gpu.Triangles || hidesEdges && mode.HasEdgeFlags():
		return route{}, false
	case r.linePolygons && mode <= vertex.TriangleFan:
		return route{shape: shape{gpu.Triangles, linePolygonForm}, style: r.filled, unfilled: true}, true
	}
	return route{shape: shape{topology: r.style.Topology(mode)}, style: r.style, unfilled: true}, r.byIndices
}
