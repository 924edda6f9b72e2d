package model

import (
	"fmt"
	"math"
)

// The modes of a primitive are GL's.
const (
	gltfPoints = iota
	gltfLines
	gltfLineLoop
	gltfLineStrip
	gltfTriangles
	gltfTriangleStrip
	gltfTriangleFan
)

func (r *gltfReader) mesh(index int) *assembly {
	if r.meshes[index] == nil {
		mesh := &assembly{}
		for _, primitive := range lookUp(r, "mesh", r.doc.Meshes, index).Primitives {
			if p := r.primitive(index, &primitive); p != nil {
				mesh.pieces = append(mesh.pieces, p)
			}
		}
		r.meshes[index] = mesh
	}
	return r.meshes[index]
}

// primitive returns nil for one that cannot be drawn.
func (r *gltfReader) primitive(mesh int, given *gltfPrimitive) *piece {
	positions := r.attribute(given.Attributes, "POSITION")
	mode := valueOr(given.Mode, gltfTriangles)
	if positions.count == 0 || mode < gltfPoints || mode > gltfTriangleFan {
		r.warnAt("mesh", mesh, "a primitive with no positions or an unknown mode is left out")
		return nil
	}
	indices := r.readIndices(mesh, given.Indices, positions.count)
	used := compactIndices(indices, positions.count)
	if !r.countTowardsLimit(len(used), 0) {
		return nil
	}
	p := &piece{}
	p.corners, p.indices = assemble(mode, indices)
	if len(p.indices)%p.corners != 0 {
		r.warnAt("mesh", mesh, "the last vertices of a primitive make no whole triangle or line, and are left out")
	}
	if len(p.indices) < p.corners {
		return nil
	}
	optional := func(name string) accessor {
		a := r.attribute(given.Attributes, name)
		if a.count > 0 && a.count < positions.count {
			r.warnAt("mesh", mesh, name+" has fewer elements than POSITION, and is ignored")
			return accessor{}
		}
		return a
	}
	var use gltfTextureUse
	tint := white
	if given.Material != nil {
		p.material = r.material(*given.Material)
		_, texture := lookUp(r, "material", r.doc.Materials, *given.Material).baseColor()
		use = valueOr(texture, use)
		tint = p.material.Diffuse
	}
	p.positions = gather(positions, used, vectorOf)
	p.normals = gather(optional("NORMAL"), used, func(v [4]float64) [3]float32 { return vectorOf(v).Narrow() })
	texCoordSet := valueOr(use.Extensions.Transform.TexCoord, use.TexCoord)
	p.texCoords = gather(optional(fmt.Sprint("TEXCOORD_", texCoordSet)), used, use.texCoord)
	colors := optional("COLOR_0")
	p.colors = gather(colors, used, func(v [4]float64) Color {
		r.noteUnreadIf(colors.width == 4 && v[3] != 1, vertexAlpha)
		return Color{float32(v[0]) * tint[0], float32(v[1]) * tint[1], float32(v[2]) * tint[2], 1}
	})
	return p
}

func vectorOf(v [4]float64) Vector { return Vector{X: v[0], Y: v[1], Z: v[2]} }

// readIndices returns a primitive's indices. Without an accessor they are 0, 1, 2 and so on.
func (r *gltfReader) readIndices(mesh int, accessorIndex *int, vertices int) []int32 {
	given := accessor{count: vertices}
	if accessorIndex != nil {
		given = r.accessor(*accessorIndex)
	}
	if !r.countTowardsLimit(0, given.count) {
		return nil
	}
	indices := make([]int32, given.count)
	for i := range indices {
		index := float64(i)
		if accessorIndex != nil {
			index = given.at(i)[0]
		}
		if !isIndex(index, vertices) {
			r.fail("mesh %d: %s", mesh, vertexOutOfRange(index, vertices))
			return nil
		}
		indices[i] = int32(index)
	}
	return indices
}

// compactIndices returns the vertices that a piece needs, and makes indices point into that list. Many primitives
// may each use a little of one long accessor.
func compactIndices(indices []int32, vertices int) (used []int32) {
	if len(indices) >= vertices {
		for i := range int32(vertices) {
			used = append(used, i)
		}
		return used
	}
	newIndices := map[int32]int32{}
	for i, index := range indices {
		if _, known := newIndices[index]; !known {
			newIndices[index] = int32(len(used))
			used = append(used, index)
		}
		indices[i] = newIndices[index]
	}
	return used
}

// gather converts the used elements of an accessor. It returns nil for an empty accessor.
func gather[T any](a accessor, used []int32, convert func([4]float64) T) []T {
	if a.count == 0 {
		return nil
	}
	values := make([]T, len(used))
	for i, index := range used {
		values[i] = convert(a.at(int(index)))
	}
	return values
}

// assemble turns strips, fans and loops into separate primitives, and says how many corners each has.
func assemble(mode int, indices []int32) (corners int, separate []int32) {
	switch mode {
	case gltfPoints:
		return 1, indices
	case gltfLines:
		return 2, indices
	case gltfTriangles:
		return 3, indices
	case gltfLineLoop, gltfLineStrip:
		if mode == gltfLineLoop && len(indices) > 1 {
			indices = append(indices, indices[0])
		}
		for i := 1; i < len(indices); i++ {
			separate = append(separate, indices[i-1], indices[i])
		}
		return 2, separate
	}
	for i := 2; i < len(indices); i++ {
		switch {
		case mode == gltfTriangleFan:
			separate = append(separate, indices[0], indices[i-1], indices[i])
		case i%2 == 0:
			separate = append(separate, indices[i-2], indices[i-1], indices[i])
		default: // every other triangle of a strip is reversed, so that all have one winding
			separate = append(separate, indices[i-1], indices[i-2], indices[i])
		}
	}
	return 3, separate
}

// texCoord applies KHR_texture_transform, and moves the origin from the top of the image to the bottom.
func (u *gltfTextureUse) texCoord(given [4]float64) [2]float32 {
	t := &u.Extensions.Transform
	scale := valueOr(t.Scale, [2]float64{1, 1})
	sin, cos := math.Sincos(t.Rotation)
	x, y := given[0]*scale[0], given[1]*scale[1]
	across := cos*x + sin*y + t.Offset[0]
	down := cos*y - sin*x + t.Offset[1]
	return [2]float32{float32(across), float32(1 - down)}
}
