package save

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/glvk/glvk/internal/model"
)

// A plyWriter writes little-endian PLY. A material becomes the colour of its faces.
// Textures follow MeshLab's convention: a TextureFile comment for each, and a texnumber for each face.
type plyWriter struct {
	*writer
	list         *vertexList
	faces, edges []byte
	faceCount    int

	textureNames   []string
	textureIndices map[*model.Texture]int

	hasDoubles, hasNormals, hasVertexColors, hasFaceColors bool
}

func (w *writer) ply() (err error) {
	p := plyWriter{writer: w, list: newVertexList(w.Model)}
	p.textureNames, p.textureIndices, err = w.textureFiles()
	if err != nil {
		return err
	}
	materials, _ := w.materials()
	p.hasDoubles = w.narrowingError(model.Vector{}) > 0
	p.hasVertexColors = w.Colors != nil || len(materials) > 0 && len(w.Triangles) == 0
	p.hasFaceColors = w.FaceColors != nil || len(materials) > 0 && w.Colors == nil
	isCloud := len(w.Triangles)+len(w.Lines) == 0
	for _, part := range w.Parts {
		p.addPart(part, isCloud)
	}
	p.hasNormals = slices.ContainsFunc(p.list.vertices, func(v vertex) bool { return v.Normal != model.Absent })
	p.header()
	p.vertices()
	w.write(p.faces)
	w.write(p.edges)

	w.noteLostIf(len(materials) > 0, "materials, except for their colours and textures")
	w.noteLostIf(slices.ContainsFunc(materials, func(m *model.Material) bool {
		return m.Texture != nil && (m.TextureScale != [2]float32{1, 1} || m.TextureOffset != [2]float32{})
	}), "the scale and offset of textures")
	w.noteLostIf(len(w.Points) > 0 && !isCloud, "points")
	w.noteUnusedVertices()
	w.noteQuantizedColors(w.Colors, math.MaxUint8)
	w.noteQuantizedColors(w.FaceColors, math.MaxUint8)
	return nil
}

func (p *plyWriter) index(c model.Corner, material *model.Material) uint32 {
	v := vertex{Corner: c}
	if p.hasVertexColors {
		v.color = p.colorAt(c, noTriangle, material)
	}
	return uint32(p.list.index(v))
}

func (p *plyWriter) addPart(part model.Part, isCloud bool) {
	texture := -1
	if part.Material != nil && part.Material.Texture != nil {
		texture = p.textureIndices[part.Material.Texture]
	}
	for triangle, corners := range p.polygons(part.Triangles, math.MaxUint8) {
		p.faces = append(p.faces, byte(len(corners)))
		p.faceCount++
		for _, c := range corners {
			p.faces = binary.LittleEndian.AppendUint32(p.faces, p.index(c, part.Material))
		}
		if p.FaceColors != nil {
			p.faces = appendColor(p.faces, p.FaceColors[triangle])
		} else if p.hasFaceColors {
			p.faces = appendColor(p.faces, p.colorAt(corners[0], triangle, part.Material))
		}
		if len(p.textureNames) > 0 {
			p.faces = binary.LittleEndian.AppendUint32(p.faces, uint32(int32(texture)))
		}
	}
	for _, line := range p.Lines[part.Lines.Start:part.Lines.End] {
		for _, c := range line {
			p.edges = binary.LittleEndian.AppendUint32(p.edges, p.index(c, part.Material))
		}
	}
	if isCloud {
		for _, point := range p.Points[part.Points.Start:part.Points.End] {
			p.index(point, part.Material)
		}
	}
}

func appendColor(data []byte, c model.Color) []byte {
	return append(data, quantize(c[0], math.MaxUint8), quantize(c[1], math.MaxUint8), quantize(c[2], math.MaxUint8))
}

func (p *plyWriter) header() {
	properties := func(present bool, kind string, names ...string) {
		if !present {
			return
		}
		for _, name := range names {
			p.printf("property %s %s\n", kind, name)
		}
	}
	p.printf("ply\nformat binary_little_endian 1.0\n")
	for _, comment := range p.Comments {
		p.printf("comment %s\n", comment)
	}
	for _, name := range p.textureNames {
		p.printf("comment TextureFile %s\n", name)
	}
	p.printf("element vertex %d\n", len(p.list.vertices))
	properties(p.hasDoubles, "double", "x", "y", "z")
	properties(!p.hasDoubles, "float", "x", "y", "z")
	properties(p.hasNormals, "float", "nx", "ny", "nz")
	properties(len(p.TexCoords) > 0, "float", "s", "t")
	properties(p.hasVertexColors, "uchar", "red", "green", "blue")
	if p.faceCount > 0 {
		p.printf("element face %d\nproperty list uchar int vertex_indices\n", p.faceCount)
		properties(p.hasFaceColors, "uchar", "red", "green", "blue")
		properties(len(p.textureNames) > 0, "int", "texnumber")
	}
	if len(p.Lines) > 0 {
		p.printf("element edge %d\n", len(p.Lines))
		properties(true, "int", "vertex1", "vertex2")
	}
	p.printf("end_header\n")
}

func (p *plyWriter) vertices() {
	var record []byte
	for _, v := range p.list.vertices {
		record = record[:0]
		if p.hasDoubles {
			for _, coordinate := range p.Positions[v.Position].Array() {
				record = binary.LittleEndian.AppendUint64(record, math.Float64bits(coordinate))
			}
		} else {
			record = appendVector(record, p.Positions[v.Position])
		}
		if p.hasNormals {
			normal := normalAt(p.Model, v.Corner)
			record = appendFloats(record, normal[:]...)
			p.noteLostIf(v.Normal == model.Absent, "the absence of a normal at some vertices, which get a zero one")
		}
		if len(p.TexCoords) > 0 {
			coordinate := texCoordAt(p.Model, v.Corner)
			record = appendFloats(record, coordinate[:]...)
		}
		if p.hasVertexColors {
			record = appendColor(record, v.color)
		}
		p.write(record)
	}
}
