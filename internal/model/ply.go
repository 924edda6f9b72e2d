package model

import (
	"fmt"
	"slices"
)

// A plyReader turns the records of a PLY file into geometry.
type plyReader struct {
	*builder
	plyBody
	vertexCount                    int
	hasNormals, hasTexCoords       bool
	isPointCloud, hasVertexElement bool
	materials                      []*Material // one for each texture
	corners                        []Corner
	faceTexCoords                  [][2]float32 // they follow those of the vertices in the model
}

func readPLY(b *builder, data []byte) error {
	s := newScanner(data)
	header := readPLYHeader(s)
	r := plyReader{builder: b, plyBody: plyBody{scanner: s, order: header.order}, isPointCloud: true}
	for i := range header.elements {
		r.survey(&header.elements[i])
	}
	if s.err != nil {
		return s.err
	}
	b.Format = header.format
	for _, name := range header.textures {
		material := newMaterial()
		material.Diffuse = Color{1, 1, 1, 1}
		b.applyTexture(material, b.path, name)
		r.materials = append(r.materials, material)
	}
	if len(r.materials) > 0 {
		b.useMaterial(r.materials[0])
	}
	for i := range header.elements {
		r.readElement(&header.elements[i])
	}
	b.TexCoords = append(b.TexCoords, r.faceTexCoords...)
	if r.hasUnreadData() {
		b.warn(b.path, "the file goes on after the elements that its header claims, and the rest is ignored")
	}
	return s.finish()
}

func (r *plyReader) hasUnreadData() bool {
	if r.order == nil {
		return r.skipEmptyLines()
	}
	return len(r.text)-r.offset > len("\r\n")
}

// survey learns from the header what the body will need, so that elements may come in any order.
func (r *plyReader) survey(e *plyElement) {
	require := func(present bool, what string) {
		if !present && e.count > 0 {
			r.failAt(e.offset, "the "+e.name+" element lacks "+what)
		}
	}
	switch e.name {
	case "vertex":
		require(e.has(plyX) && e.has(plyY), "the properties x and y")
		if r.hasVertexElement {
			r.failAt(e.offset, "the header has a second vertex element")
		}
		r.hasVertexElement, r.vertexCount, r.hasNormals, r.hasTexCoords = true, e.count, e.has(plyNX), e.has(plyS)
		return
	case "face", "tristrips":
		require(e.has(plyIndexList), "the list vertex_indices")
	case "edge":
		require(e.has(plyIndexList) || e.has(plyEdgeStart) && e.has(plyEdgeEnd), "the properties vertex1 and vertex2")
	default:
		return
	}
	r.isPointCloud = r.isPointCloud && e.count == 0
}

func (r *plyReader) readElement(e *plyElement) {
	if len(e.properties) == 0 || r.err != nil {
		return
	}
	r.record = plyRecord{}
	hasColor, hasEdgeList := e.has(plyRed), e.has(plyIndexList)
	add := func() {}
	switch e.name {
	case "vertex":
		r.Positions = make([]Vector, 0, e.count)
		add = func() { r.addVertex(hasColor) }
	case "face":
		const smallestTriangle = 4 // bytes
		r.Triangles = slices.Grow(r.Triangles, min(e.count, len(r.text)/smallestTriangle))
		add = func() { r.addPolygon(hasColor) }
	case "tristrips":
		add = r.addStrips
	case "edge":
		add = func() { r.addEdge(hasEdgeList) }
	}
	for i := 0; i < e.count && r.err == nil; i++ {
		r.readRecord(e)
		if r.exceedsLimit(len(r.record.lists[plyIndexList])) {
			r.failRecord(causeTooLarge)
			return
		}
		add()
		r.progress(r.offset, len(r.text))
	}
}

func (r *plyReader) addVertex(hasColor bool) {
	position := r.record.vector(plyX)
	// A depth camera writes NaN where it sees nothing.
	if !position.isFinite() && !r.isPointCloud {
		r.failRecord(causeNotFinite)
	}
	r.Positions = append(r.Positions, position)
	if r.hasNormals {
		r.Normals = append(r.Normals, r.record.vector(plyNX).narrow())
	}
	if r.hasTexCoords {
		r.TexCoords = append(r.TexCoords, [2]float32{float32(r.record.scalars[plyS]), float32(r.record.scalars[plyT])})
	}
	if hasColor {
		r.Colors = append(r.Colors, r.record.color())
	}
}

// cornersAt returns the corners at the given vertices. The next call overwrites them.
func (r *plyReader) cornersAt(indices []float64) []Corner {
	r.corners = r.corners[:0]
	for _, index := range indices {
		if !isIndex(index, r.vertexCount) {
			r.failRecord(fmt.Sprintf("vertex index %s is out of range: the file has %d", formatNumber(index), r.vertexCount))
			return nil
		}
		corner := Corner{Position: int32(index), Normal: Absent, TexCoord: Absent}
		if r.hasNormals {
			corner.Normal = corner.Position
		}
		if r.hasTexCoords {
			corner.TexCoord = corner.Position
		}
		r.corners = append(r.corners, corner)
	}
	return r.corners
}

func (r *plyReader) addPolygon(hasColor bool) {
	corners := r.cornersAt(r.record.lists[plyIndexList])
	if coordinates := r.record.lists[plyTexCoordList]; len(coordinates) == 2*len(corners) {
		for i := range corners {
			corners[i].TexCoord = int32(len(r.faceTexCoords))
			if r.hasTexCoords {
				corners[i].TexCoord += int32(r.vertexCount)
			}
			r.faceTexCoords = append(r.faceTexCoords, [2]float32{float32(coordinates[2*i]), float32(coordinates[2*i+1])})
		}
	}
	if number := r.record.scalars[plyTextureNumber]; isIndex(number, len(r.materials)) {
		r.useMaterial(r.materials[int(number)])
	}
	start := len(r.Triangles)
	r.addFace(corners)
	for i := start; hasColor && i < len(r.Triangles); i++ {
		r.FaceColors = append(padColors(r.FaceColors, i), r.record.color())
	}
}

// addStrips adds triangle strips, which -1 separates.
func (r *plyReader) addStrips() {
	for rest := r.record.lists[plyIndexList]; len(rest) > 0; {
		end := slices.Index(rest, -1)
		if end < 0 {
			end = len(rest)
		}
		strip := r.cornersAt(rest[:end])
		for i := 2; i < len(strip); i++ {
			r.Triangles = append(r.Triangles, Triangle{strip[i-2+i%2], strip[i-1-i%2], strip[i]})
		}
		rest = rest[min(end+1, len(rest)):]
	}
}

func (r *plyReader) addEdge(hasList bool) {
	if hasList {
		r.addPolyline(r.cornersAt(r.record.lists[plyIndexList]))
		return
	}
	r.addPolyline(r.cornersAt(r.record.scalars[plyEdgeStart : plyEdgeEnd+1]))
}
