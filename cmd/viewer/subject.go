package main

import (
	"path/filepath"
	"sync"

	"github.com/glvk/glvk/internal/model"
)

// A subject is the model on show, with everything about it that can be computed without a GL context.
type subject struct {
	*model.Model
	name     string // empty for the built-in scene
	report   *model.Report
	backdrop model.Color
	smoother func() *model.Smoother // made on first use

	frame  model.Frame
	shrink float64 // from the frame's cube to the unit sphere
}

// loadSubject reads the file at path, or makes the built-in scene's object if path is empty.
func loadSubject(path string, v view, progress func(done float64)) (*subject, error) {
	if path == "" {
		return newSubject(torus(), "", v), nil
	}
	m, err := model.Load(path, model.Options{Progress: progress})
	if err != nil {
		return nil, err
	}
	progress(1)
	return newSubject(m, filepath.Base(path), v), nil
}

func newSubject(m *model.Model, name string, v view) *subject {
	s := &subject{
		Model:    m,
		name:     name,
		report:   m.Check(),
		backdrop: backdropFor(m),
		frame:    m.Bounds.Frame(),
		shrink:   1,
	}
	s.smoother = sync.OnceValue(func() *model.Smoother { return model.NewSmoother(m, v.crease) })
	counts := &s.report.Counts
	lacksNormals := counts[model.Missing]+counts[model.Zero]+counts[model.NotFinite] > 0
	if v.computeNormals || lacksNormals {
		s.smoother() // made now, in the background, so that the first draw does not stall the window
	}
	radius := 0.0
	farthestInUse := s.frame.Place(m.Bounds.Max).Length()
	for _, p := range m.Positions {
		if distance := s.frame.Place(p).Length(); distance > radius && p.IsFinite() {
			radius = min(distance, farthestInUse)
		}
	}
	if radius > 0 {
		s.shrink = 1 / radius
	}
	return s
}

func (s *subject) isBuiltIn() bool { return s.name == "" }

// position places a corner in the unit sphere. Doing this with the modelview would cost a distant
// model its precision, and would change the length of the normals that the viewer is meant to show.
func (s *subject) position(c model.Corner) model.Vector {
	return s.frame.Place(s.Positions[c.Position]).Times(s.shrink)
}
