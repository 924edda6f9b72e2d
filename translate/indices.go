package translate

import "github.com/glvk/glvk/internal/vertex"

// appendIndices lists the points, segments or triangles of count vertices that are numbered from
// base. Each triangle keeps its winding and starts with GL's provoking vertex, because the first
// vertex provokes in Vulkan. A quad is cut along the diagonal that passes through that vertex.
func appendIndices(indices []uint32, mode vertex.Mode, base uint32, count int) []uint32 {
	n := mode.Primitives(count)
	if n == 0 {
		return indices
	}
	switch mode {
	case vertex.Points, vertex.Lines:
		out := extend(&indices, n*(1+int(mode-vertex.Points)))
		for i := range out {
			out[i] = base + uint32(i)
		}
	case vertex.LineStrip, vertex.LineLoop:
		for out, v := extend(&indices, 2*n), base; len(out) >= 2; out, v = out[2:], v+1 {
			out[0], out[1] = v, v+1
		}
		if mode == vertex.LineLoop {
			indices[len(indices)-1] = base
		}
	case vertex.Triangles:
		for out, v := extend(&indices, 3*n), base; len(out) >= 3; out, v = out[3:], v+3 {
			out[0], out[1], out[2] = v+2, v, v+1
		}
	case vertex.TriangleStrip:
		for out, v, odd := extend(&indices, 3*n), base, uint32(0); len(out) >= 3; out, v, odd = out[3:], v+1, odd^1 {
			out[0], out[1], out[2] = v+2, v+odd, v+1-odd
		}
	case vertex.TriangleFan:
		for out, v := extend(&indices, 3*n), base; len(out) >= 3; out, v = out[3:], v+1 {
			out[0], out[1], out[2] = v+2, base, v+1
		}
	case vertex.Quads:
		for out, v := extend(&indices, 6*n), base; len(out) >= 6; out, v = out[6:], v+4 {
			out[0], out[1], out[2], out[3], out[4], out[5] = v+3, v, v+1, v+3, v+1, v+2
		}
	case vertex.QuadStrip:
		for out, v := extend(&indices, 6*n), base; len(out) >= 6; out, v = out[6:], v+2 {
			out[0], out[1], out[2], out[3], out[4], out[5] = v+3, v+2, v, v+3, v, v+1
		}
	case vertex.Polygon:
		for out, v := extend(&indices, 3*(count-2)), base; len(out) >= 3; out, v = out[3:], v+1 {
			out[0], out[1], out[2] = base, v+1, v+2
		}
	}
	return indices
}
