package main

import (
	"cmp"
	"slices"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/model"
)

// batchSize is the most primitives in one display list. The window handles events between lists.
const batchSize = 1 << 16

// A mesh is a subject as display lists. They hold only vertices, so most changes of view reuse them.
type mesh struct {
	*subject
	ctx      *gl.Context
	style    meshStyle
	batches  []batch
	compiled int // how many batches have an up-to-date list
}

// meshStyle is the part of a view that is compiled into the lists.
type meshStyle struct {
	faceNormals, computeNormals, normalsAsColors, markFaults bool
	// rewindFlipped turns a triangle to face where its normals point, so that two-sided lighting does
	// not leave it black. It is off while back faces are marked, since those must show the file's winding.
	rewindFlipped bool
}

func (m *mesh) styleFor(v view) meshStyle {
	faceNormals := v.shading == flat || v.markFaults && v.normals != normalsAsLines // bad light must not hide a mark
	return meshStyle{
		faceNormals:     faceNormals,
		computeNormals:  v.computeNormals,
		normalsAsColors: v.normals == normalsAsColors,
		markFaults:      v.markFaults,
		rewindFlipped:   m.report.Counts[model.Flipped] > 0 && !v.markBackFaces && !v.computeNormals && !faceNormals,
	}
}

// A batch is primitives of one kind and one material.
type batch struct {
	batchKey
	runs []model.Range
	size int
	list uint32
}

type batchKey struct {
	material   *model.Material
	primitive  gl.Enum
	hasNormals bool // for points
}

var plainMaterial = &model.Material{
	Diffuse:   model.Gray,
	Specular:  model.Color{0.2, 0.2, 0.2, 1},
	Shininess: 24,
}

// newMesh gathers each material's parts, however scattered they are, with translucent ones last.
func newMesh(ctx *gl.Context, s *subject) *mesh {
	m := &mesh{subject: s, ctx: ctx}
	openBatch := map[batchKey]int{}
	add := func(key batchKey, run model.Range) {
		for run.Start < run.End {
			if i, ok := openBatch[key]; !ok || m.batches[i].size == batchSize {
				openBatch[key] = len(m.batches)
				m.batches = append(m.batches, batch{batchKey: key, list: ctx.GenLists(1)})
			}
			b := &m.batches[openBatch[key]]
			count := min(run.End-run.Start, batchSize-b.size)
			b.runs = append(b.runs, model.Range{Start: run.Start, End: run.Start + count})
			b.size += count
			run.Start += count
		}
	}
	for _, part := range s.Parts {
		material := cmp.Or(part.Material, plainMaterial)
		add(batchKey{material: material, primitive: gl.TRIANGLES}, part.Triangles)
		add(batchKey{material: material, primitive: gl.LINES}, part.Lines)
		for start := part.Points.Start; start < part.Points.End; {
			key := batchKey{material: material, primitive: gl.POINTS, hasNormals: m.hasNormal(start)}
			end := start + 1
			for end < part.Points.End && m.hasNormal(end) == key.hasNormals {
				end++
			}
			add(key, model.Range{Start: start, End: end})
			start = end
		}
	}
	slices.SortStableFunc(m.batches, func(a, b batch) int { return cmp.Compare(sortOpacity(b.material), sortOpacity(a.material)) })
	return m
}

func (m *mesh) hasNormal(point int) bool {
	_, given := m.GivenNormal(m.Points[point])
	return given
}

// sortOpacity is the key that batches are sorted by: 1 for an opaque material, and less for a translucent one.
func sortOpacity(material *model.Material) float32 {
	if material.IsTranslucent() {
		return material.Opacity() / 2
	}
	return 1
}

func (m *mesh) release() {
	for _, b := range m.batches {
		m.ctx.DeleteLists(b.list, 1)
	}
}

// compileNext brings one more list up to date with v, and returns the fraction of lists that are up to date.
func (m *mesh) compileNext(v view) (done float64) {
	if style := m.styleFor(v); style != m.style {
		m.style = style
		m.compiled = 0
	}
	if m.compiled < len(m.batches) {
		m.compile(&m.batches[m.compiled])
		m.compiled++
	}
	return float64(m.compiled) / float64(len(m.batches))
}

func (m *mesh) compile(b *batch) {
	m.ctx.NewList(b.list, gl.COMPILE)
	m.ctx.Begin(b.primitive)
	for _, run := range b.runs {
		for i := run.Start; i < run.End; i++ {
			switch b.primitive {
			case gl.TRIANGLES:
				m.triangle(i, b.material)
			case gl.LINES:
				m.looseVertex(m.Lines[i][0], b.material)
				m.looseVertex(m.Lines[i][1], b.material)
			default:
				m.looseVertex(m.Points[i], b.material)
			}
		}
	}
	m.ctx.End()
	m.ctx.EndList()
}

func (m *mesh) triangle(index int, material *model.Material) {
	var face model.Vector
	if m.style.faceNormals {
		face = m.FaceNormal(index)
	}
	order := [3]int{0, 1, 2}
	if m.style.rewindFlipped && m.report.Triangles[index].Has(model.Flipped) {
		order = [3]int{0, 2, 1}
	}
	for _, i := range order {
		corner := m.Triangles[index][i]
		normal, given := m.GivenNormal(corner)
		switch {
		case m.style.faceNormals:
			normal = face
		case m.style.computeNormals || !given:
			normal = m.smoother().Normal(index, i)
		}
		var color *model.Color
		if m.style.markFaults {
			color = markFor(m.report.Triangles[index])
		} else if m.FaceColors != nil {
			color = &m.FaceColors[index]
		}
		m.vertex(corner, normal, color, material)
	}
}

// looseVertex sends a vertex of a line or a point, for which no normal can be computed.
func (m *mesh) looseVertex(corner model.Corner, material *model.Material) {
	normal, given := m.GivenNormal(corner)
	if !given {
		normal = model.Vector{}
	}
	var color *model.Color
	if m.style.markFaults {
		color = markFor(0)
	} else if m.FaceColors != nil { // the faces leave their last colour current
		color = &material.Diffuse
	}
	m.vertex(corner, normal, color, material)
}

// vertex sends only the attributes that vary, which keeps the lists small.
func (m *mesh) vertex(corner model.Corner, normal model.Vector, color *model.Color, material *model.Material) {
	if m.Colors != nil && !m.style.markFaults {
		color = &m.Colors[corner.Position]
	}
	switch {
	case m.style.normalsAsColors && !m.style.markFaults:
		m.ctx.Color3d(0.5+normal.X/2, 0.5+normal.Y/2, 0.5+normal.Z/2)
	case color != nil:
		m.ctx.Color4f(color[0], color[1], color[2], material.Opacity())
	}
	if material.Texture != nil {
		var coordinate [2]float32
		if corner.TexCoord != model.Absent {
			coordinate = m.TexCoords[corner.TexCoord]
		}
		m.ctx.TexCoord2f(coordinate[0], coordinate[1])
	}
	p := m.position(corner)
	m.ctx.Normal3d(normal.X, normal.Y, normal.Z)
	m.ctx.Vertex3d(p.X, p.Y, p.Z)
}
