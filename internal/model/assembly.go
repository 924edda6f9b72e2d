package model

import (
	"errors"
	"fmt"
	"slices"
)

// A piece is a mesh that a file may place many times. Each list of attributes is empty, or has one for each position.
type piece struct {
	positions []Vector
	normals   [][3]float32
	texCoords [][2]float32
	colors    []Color

	corners    int     // of each primitive: 1, 2 or 3
	indices    []int32 // in range
	faceColors []Color // one for each triangle, or nil
	material   *Material
}

// An assembly is a node of a scene: pieces, and other assemblies in their places.
type assembly struct {
	pieces   []*piece
	children []placement

	size                assemblySize
	measured, measuring bool
}

type placement struct {
	*assembly
	transform transform
}

// assemblySize is the size of an assembly once it is flattened.
type assemblySize struct{ vertices, primitives, placements, depth int }

var errTooDeep = fmt.Errorf("nodes or components are nested more than %d deep", MaxNesting)

// measure computes the size without flattening. A small file whose nested instances expand to billions of
// vertices is then refused before any memory is allocated.
func (a *assembly) measure(depth int) error {
	switch {
	case a.measuring:
		return errors.New("a node or component contains itself")
	case depth+a.size.depth > MaxNesting:
		return errTooDeep
	case a.measured:
		return nil
	}
	a.measuring = true
	for _, p := range a.pieces {
		if err := a.size.add(assemblySize{vertices: len(p.positions), primitives: len(p.indices) / p.corners}); err != nil {
			return err
		}
	}
	for _, child := range a.children {
		if err := child.measure(depth + 1); err != nil {
			return err
		}
		if err := a.size.add(child.size); err != nil {
			return err
		}
	}
	a.measuring = false
	a.measured = true
	return nil
}

func (s *assemblySize) add(part assemblySize) error {
	*s = assemblySize{
		vertices:   s.vertices + part.vertices,
		primitives: s.primitives + part.primitives,
		placements: s.placements + part.placements + 1,
		depth:      max(s.depth, part.depth+1),
	}
	if max(s.vertices, s.primitives, s.placements) > MaxElements {
		return errors.New(causeTooLarge)
	}
	return nil
}

// addAssembly flattens a scene: it adds a transformed copy of each piece for each of its placements.
func (b *builder) addAssembly(root *assembly) error {
	if err := root.measure(0); err != nil {
		return err
	}
	b.Positions = slices.Grow(b.Positions, root.size.vertices)
	b.reserveTriangles(root.size.primitives)
	hasColors := false
	root.walk(identity, func(p *piece, _ transform) { hasColors = hasColors || p.colors != nil })
	root.walk(identity, func(p *piece, t transform) { b.addPiece(p, t, hasColors) })
	return nil
}

func (a *assembly) walk(t transform, visit func(*piece, transform)) {
	for _, p := range a.pieces {
		visit(p, t)
	}
	for _, child := range a.children {
		if child.size.vertices > 0 {
			child.walk(t.after(child.transform), visit)
		}
	}
}

func (b *builder) addPiece(p *piece, t transform, modelHasColors bool) {
	base := Corner{Position: int32(len(b.Positions)), Normal: int32(len(b.Normals)), TexCoord: int32(len(b.TexCoords))}
	for _, position := range p.positions {
		b.addPosition(t.point(position), "vertex", len(b.Positions)+1)
	}
	forNormals := t.forNormals()
	for _, normal := range p.normals {
		b.Normals = append(b.Normals, forNormals.normal(normal))
	}
	b.TexCoords = append(b.TexCoords, p.texCoords...)
	b.Colors = append(b.Colors, p.colors...)
	// Vertex colours override the material's colour. So if other pieces have them, this one gets its material's.
	for modelHasColors && len(b.Colors) < len(b.Positions) {
		b.Colors = append(b.Colors, opaqueColorOf(p.material))
	}

	b.useMaterial(p.material)
	corners := make([]Corner, p.corners)
	mirrored := t.determinant() < 0
	for i := range len(p.indices) / p.corners {
		for j, index := range p.indices[i*p.corners:][:p.corners] {
			corners[j] = Corner{Position: base.Position + index, Normal: Absent, TexCoord: Absent}
			if p.normals != nil {
				corners[j].Normal = base.Normal + index
			}
			if p.texCoords != nil {
				corners[j].TexCoord = base.TexCoord + index
			}
		}
		if p.corners < 3 {
			b.addPolyline(corners)
			continue
		}
		if mirrored { // glTF and 3MF both keep a mirrored piece facing outwards
			corners[1], corners[2] = corners[2], corners[1]
		}
		b.addFace(corners, 0)
		if p.faceColors != nil {
			b.colorTriangles(len(b.Triangles)-1, p.faceColors[i])
		}
	}
}

func opaqueColorOf(material *Material) Color {
	if material == nil {
		return Gray
	}
	return Color{material.Diffuse[0], material.Diffuse[1], material.Diffuse[2], 1}
}
