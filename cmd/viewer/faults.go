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
	model.Missing:   {key: "missing", adjective: "missing", noun: "normals", color: dimText},
	model.Zero:      {key: "zero", adjective: "zero", noun: "normals", color: model.Color{0.2, 0.9, 1, 1}},
	model.NotFinite: {key: "notFinite", adjective: "non-finite", noun: "normals", color: model.Color{0.4, 0.55, 1, 1}},
	model.NonUnit:   {key: "nonUnit", adjective: "non-unit", noun: "normals", color: model.Color{0.4, 0.95, 0.3, 1}},
	model.Flipped:   {key: "flipped", adjective: "flipped", noun: "normals", color: model.Color{1, 0.55, 0.1, 1}},
	model.InPlane:   {key: "inPlane", adjective: "in-plane", noun: "normals", color: model.Color{1, 0.95, 0.2, 1}},
	model.Reversed:  {key: "reversed", adjective: "reversed", noun: "triangles", color: model.Color{1, 0.2, 0.2, 1}},
	model.InsideOut: {key: "insideOut", adjective: "inside-out", noun: "triangles", color: model.Color{0.8, 0.35, 1, 1}},
}

var unmarked = model.Color{0.6, 0.6, 0.6, 1}

// markFor returns the colour of a triangle's worst fault. A missing normal is not marked, since one is computed.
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

// maxOutlined is the most marked triangles that get outlines. More than that are easy to see without.
const maxOutlined = 2000

// drawHiddenFaults outlines the marked triangles with the depth test off, so that small and hidden ones show.
func (s *scene) drawHiddenFaults() {
	var marked []int
	for i, faults := range s.report.Triangles {
		if faults != 0 && markFor(faults) != &unmarked {
			marked = append(marked, i)
			if len(marked) > maxOutlined {
				return
			}
		}
	}
	ctx := s.ctx
	ctx.Disable(gl.LIGHTING)
	ctx.Disable(gl.DEPTH_TEST)
	for _, i := range marked {
		ctx.Color4fv(*markFor(s.report.Triangles[i]))
		ctx.Begin(gl.LINE_LOOP)
		for _, corner := range s.Triangles[i] {
			ctx.Vertex3dv(s.position(corner).Array())
		}
		ctx.End()
	}
}
