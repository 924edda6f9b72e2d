package main

import (
	"fmt"
	"math"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/model"
)

// The built-in scene is a table: one object under each scale, with each of GL's flags for normals.
var (
	lessonScales = [][3]float64{{1, 1, 1}, {0.5, 0.5, 0.5}, {1.7, 1.7, 1.7}, {1, 0.5, 1.7}}
	lessonFlags  = []normalFlags{{}, {rescale: true}, {normalize: true}}
)

const (
	lessonTitle  = "One ring with unit normals. Scale changes their length, and so the light."
	largestScale = 1.7
	longestLabel = "undoes an even scale"
)

// lessonTable returns the top left corner of the table, in pixels from that of the picture, and the size of a cell.
func (o *overlay) lessonTable() (left, top int, cell size) {
	left = o.measure(longestLabel) + 2*o.padding
	top = 4 * o.lineHeight
	cell.width = (o.picture.width - left) / len(lessonScales)
	cell.height = (o.picture.height - top - o.statusHeight()) / len(lessonFlags)
	return left, top, cell
}

func (s *scene) drawLesson(v view, o *overlay) {
	picture := o.picture
	line := o.lineHeight
	left, top, cell := o.lessonTable()
	radius := float64(min(cell.width, cell.height-2*line)) / 2 / largestScale / margin * v.camera.zoom
	captions := []caption{o.centered(picture.width/2, picture.height-3*line/2, brightText, lessonTitle)}
	for row, flags := range lessonFlags {
		v := v
		v.rescale = v.rescale || flags.rescale
		v.normalize = v.normalize || flags.normalize
		y := picture.height - top - row*cell.height - cell.height/2
		name, effect := v.describe()
		captions = append(captions,
			caption{x: o.padding, y: y + line/4, color: brightText, words: name},
			caption{x: o.padding, y: y + line/4 - line, color: dimText, words: effect},
		)
		for column, scale := range lessonScales {
			x := left + column*cell.width + cell.width/2
			s.lookAtCell(v.camera, picture, x, y, max(radius, 1))
			s.drawScaled(v, scale)
			color, words := v.verdict(scale)
			captions = append(captions, o.centered(x, y-cell.height/2+line/2, color, words))
			if row == 0 {
				heading := fmt.Sprintf("Scale(%v, %v, %v)", scale[0], scale[1], scale[2])
				captions = append(captions, o.centered(x, picture.height-top+line/4, brightText, heading))
			}
		}
	}
	o.drawCaptions(captions...)
}

// lookAtCell puts the origin at a pixel. The projection does that, so the modelview holds no scale
// but the one on show.
func (s *scene) lookAtCell(c camera, picture size, x, y int, pixelsPerUnit float64) {
	ctx := s.ctx
	units := func(pixels int) float64 { return float64(pixels) / pixelsPerUnit }
	depth := 2*largestScale + c.target.Length()
	ctx.MatrixMode(gl.PROJECTION)
	ctx.LoadIdentity()
	ctx.Ortho(units(-x), units(picture.width-x), units(-y), units(picture.height-y), -depth, depth)
	ctx.MatrixMode(gl.MODELVIEW)
	ctx.LoadIdentity()
	c.turn(ctx)
	ctx.Translated(-c.target.X, -c.target.Y, -c.target.Z)
}

func (f normalFlags) describe() (name, effect string) {
	switch {
	case f.normalize:
		return "NORMALIZE", "undoes any scale"
	case f.rescale:
		return "RESCALE_NORMAL", longestLabel
	default:
		return "No flag", "GL's default"
	}
}

// verdict says what length a unit normal has in lighting, under a scale and these flags.
func (f normalFlags) verdict(scale [3]float64) (model.Color, string) {
	even := scale[0] == scale[1] && scale[1] == scale[2]
	length := 1 / scale[0]
	switch {
	case f.normalize || even && (f.rescale || length == 1):
		return goodText, "right: length 1"
	case !even:
		return badText, "wrong: lengths vary"
	case length > 1:
		return badText, fmt.Sprintf("too bright: length %.2g", length)
	default:
		return badText, fmt.Sprintf("too dark: length %.2g", length)
	}
}

// torus returns a ring that faces along x, with exact normals.
func torus() *model.Model {
	const (
		around     = 48
		across     = 24
		ringRadius = 0.64
		tubeRadius = 0.36
	)
	m := &model.Model{Bounds: model.Bounds{
		Min: model.Vector{X: -tubeRadius, Y: -1, Z: -1},
		Max: model.Vector{X: tubeRadius, Y: 1, Z: 1},
	}}
	at := func(i, j int) model.Corner {
		index := int32(i%around*across + j%across)
		return model.Corner{Position: index, Normal: index, TexCoord: model.Absent}
	}
	for i := range around {
		sinRing, cosRing := math.Sincos(2 * math.Pi * float64(i) / around)
		outward := model.Vector{Y: cosRing, Z: sinRing}
		for j := range across {
			sinTube, cosTube := math.Sincos(2 * math.Pi * float64(j) / across)
			n := outward.Times(cosTube).Plus(model.Vector{X: sinTube})
			m.Positions = append(m.Positions, outward.Times(ringRadius).Plus(n.Times(tubeRadius)))
			m.Normals = append(m.Normals, [3]float32{float32(n.X), float32(n.Y), float32(n.Z)})
			m.Triangles = append(m.Triangles,
				model.Triangle{at(i, j), at(i+1, j), at(i+1, j+1)},
				model.Triangle{at(i, j), at(i+1, j+1), at(i, j+1)},
			)
			quad := model.Origin{Face: int32(len(m.Positions))}
			m.Origins = append(m.Origins, quad, quad)
		}
	}
	clay := &model.Material{Diffuse: model.Color{0.85, 0.52, 0.32, 1}}
	m.Parts = []model.Part{{Material: clay, Triangles: model.Range{End: len(m.Triangles)}}}
	return m
}
