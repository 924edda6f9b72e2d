package main

import (
	"errors"
	"fmt"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/model"
)

var (
	backFaceColor = model.Color{1, 0.1, 0.8, 1}
	ambientLight  = model.Color{0.24, 0.24, 0.25, 1}
)

// The lights move with the eye. A unit normal does not reach full brightness under them, so that a longer
// one shows as too bright.
var lights = []struct{ direction, diffuse, specular model.Color }{
	{
		direction: model.Color{-0.35, 0.6, 0.9, 0},
		diffuse:   model.Color{0.76, 0.74, 0.7, 1},
		specular:  model.Color{0.7, 0.7, 0.7, 1},
	},
	{
		direction: model.Color{0.9, -0.15, 0.45, 0},
		diffuse:   model.Color{0.3, 0.32, 0.36, 1},
		specular:  model.Color{0, 0, 0, 1},
	},
}

// A scene draws one subject in one context.
type scene struct {
	*mesh
	materials materialBinder
}

func newScene(ctx *gl.Context, s *subject) *scene {
	return &scene{mesh: newMesh(ctx, s), materials: materialBinder{ctx: ctx, textures: map[*model.Texture]uint32{}}}
}

func (s *scene) release() {
	s.mesh.release()
	s.materials.release()
}

func clearPicture(ctx *gl.Context, picture size, backdrop model.Color) {
	ctx.Viewport(0, 0, picture.width, picture.height)
	ctx.ClearColor(backdrop[0], backdrop[1], backdrop[2], 1)
	ctx.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
}

// draw draws the picture, without the status bar and the help that a window adds.
func (s *scene) draw(v view, o *overlay) error {
	picture := o.picture
	for done := 0.0; done < 1; {
		done = s.compileNext(v)
	}
	if v.showsMaterials() {
		clearPicture(s.ctx, picture, s.backdrop)
	} else {
		clearPicture(s.ctx, picture, darkBackdrop)
	}
	s.placeLights()
	if s.isBuiltIn() {
		s.drawLesson(v, o)
	} else {
		v.camera.look(s.ctx, picture)
		s.drawScaled(v, scaleFactors[v.scaling])
	}
	switch code := s.ctx.GetError(); code {
	case gl.NO_ERROR:
		return nil
	case gl.OUT_OF_MEMORY:
		return errors.New("the model does not fit in the memory of the Vulkan device")
	default:
		return fmt.Errorf("drawing raised GL error %#04x", code)
	}
}

func (s *scene) placeLights() {
	ctx := s.ctx
	ctx.MatrixMode(gl.MODELVIEW)
	ctx.LoadIdentity()
	for i, light := range lights {
		name := gl.LIGHT0 + gl.Enum(i)
		ctx.Enable(name)
		ctx.Lightfv(name, gl.POSITION, light.direction[:])
		ctx.Lightfv(name, gl.DIFFUSE, light.diffuse[:])
		ctx.Lightfv(name, gl.SPECULAR, light.specular[:])
	}
	ctx.LightModelfv(gl.LIGHT_MODEL_AMBIENT, ambientLight[:])
	ctx.LightModeli(gl.LIGHT_MODEL_TWO_SIDE, gl.TRUE)
	ctx.LightModeli(gl.LIGHT_MODEL_COLOR_CONTROL, gl.SEPARATE_SPECULAR_COLOR)
}

// drawScaled draws the subject at the origin of the modelview.
func (s *scene) drawScaled(v view, scale [3]float64) {
	ctx := s.ctx
	ctx.PushAttrib(gl.ENABLE_BIT | gl.POLYGON_BIT | gl.DEPTH_BUFFER_BIT)
	defer ctx.PopAttrib()
	ctx.Scaled(scale[0], scale[1], scale[2])
	if v.up == zUp {
		ctx.Rotated(-90, 1, 0, 0)
	}
	ctx.Enable(gl.DEPTH_TEST)
	ctx.DepthFunc(gl.LEQUAL)
	ctx.PointSize(s.pointSize())
	setEnabled(ctx, gl.RESCALE_NORMAL, v.rescale)
	setEnabled(ctx, gl.NORMALIZE, v.normalize)
	if v.shading == wireframe {
		ctx.PolygonMode(gl.FRONT_AND_BACK, gl.LINE)
	}
	if v.markBackFaces {
		ctx.Enable(gl.CULL_FACE)
		ctx.CullFace(gl.FRONT)
		s.drawBackFaces()
		ctx.CullFace(gl.BACK)
	}

	ctx.Enable(gl.COLOR_MATERIAL)
	ctx.ShowNormals(v.normals == normalsAsLines)
	for _, b := range s.batches {
		setEnabled(ctx, gl.LIGHTING, s.isLit(b, v))
		if v.showsMaterials() {
			s.materials.apply(b.material)
		} else {
			s.materials.apply(plainMaterial)
		}
		ctx.CallList(b.list)
	}
	ctx.ShowNormals(false)
	if v.markFaults {
		s.drawHiddenFaults()
	}
}

// isLit reports whether a batch is drawn with lighting. Lines never are. Points are if they have normals and no
// scanned colours. Normals show as lines only on lit geometry, so that mode lights coloured points too.
func (s *scene) isLit(b batch, v view) bool {
	switch {
	case v.normals == normalsAsColors:
		return false
	case b.primitive == gl.POINTS:
		return b.hasNormals && (s.Colors == nil || v.normals == normalsAsLines)
	default:
		return b.primitive == gl.TRIANGLES
	}
}

// drawBackFaces uses emission, because the lists may hold colours and their normals may be wrong.
func (s *scene) drawBackFaces() {
	ctx := s.ctx
	ctx.Enable(gl.LIGHTING)
	s.materials.apply(&model.Material{Emission: backFaceColor})
	ctx.Materialfv(gl.FRONT_AND_BACK, gl.AMBIENT_AND_DIFFUSE, []float32{0, 0, 0, 1})
	for _, b := range s.batches {
		if b.primitive == gl.TRIANGLES {
			ctx.CallList(b.list)
		}
	}
}

// pointSize lets a few points be seen, and keeps many from hiding each other.
func (s *scene) pointSize() float32 {
	switch count := len(s.Points); {
	case count < 1000:
		return 7
	case count < 100_000:
		return 3
	default:
		return 2
	}
}
