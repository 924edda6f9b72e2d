package main

import (
	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/model"
)

// faultKinds says how each fault is named and marked.
var faultKinds = [model.FaultKinds]struct {
	key, adjective, noun string
	color                model.Color
}{
	model.Missing:   {"missing", "missing", "normals", dimText},
	model.Zero:      {"zero", "zero", "normals", model.Color{0.2, 0.9, 1, 1}},
	model.NotFinite: {"notFinite", "non-finite", "normals", model.Color{0.4, 0.55, 1, 1}},
	model.NonUnit:   {"nonUnit", "non-unit", "normals", model.Color{0.4, 0.95, 0.3, 1}},
	model.Flipped:   {"flipped", "flipped", "normals", model.Color{1, 0.55, 0.1, 1}},
	model.InPlane:   {"inPlane", "in-plane", "normals", model.Color{1, 0.95, 0.2, 1}},
	model.Reversed:  {"reversed", "reversed", "triangles", model.Color{1, 0.2, 0.2, 1}},
	model.InsideOut: {"insideOut", "inside-out", "triangles", model.Color{0.8, 0.35, 1, 1}},
}

var unmarked = model.Color{0.6, 0.6, 0.6, 1}

// markFor returns the colour of a triangle's worst fault. A missing normal is none, since one is computed.
func markFor(faults model.Faults) *model.Color {
	if faults.Has(model.Reversed) {
		return &faultKinds[model.Reversed].color
	}
	for fault := model.FaultKinds - 1; fault > model.Missing; fault-- {
		if faults.Has(fault) {
			return &faultKinds[fault].color
		}
	}
	return &unmarked
}

// mostOutlined is how many marked triangles are few enough to be missed.
const mostOutlined = 2000

// drawHiddenFaults outlines the marked triangles through whatever is in front, so that a small or a hidden one shows.
func (s *scene) drawHiddenFaults() {
	var marked []int
	for i, faults := range s.report.Triangles {
		if faults != 0 && markFor(faults) != &unmarked {
			marked = append(marked, i)
			if len(marked) > mostOutlined {
				return
			}
		}
	}
	ctx := s.ctx
	for _, capability := range []gl.Enum{gl.LIGHTING, gl.DEPTH_TEST} {
		ctx.Disable(capability)
	}
	for _, i := range marked {
		ctx.Color4fv(*markFor(s.report.Triangles[i]))
		ctx.Begin(gl.LINE_LOOP)
		for _, corner := range s.Triangles[i] {
			ctx.Vertex3dv(s.position(corner).Array())
		}
		ctx.End()
	}
}
