package model

import (
	"fmt"
	"math"
	"slices"
)

// A plyReader turns the records of a PLY file into geometry.
type plyReader struct {
	*builder
	plyBody
	vertexCount              int
	hasNormals, hasTexCoords bool
	hasVertexElement         bool
	materials                []*Material // one for each texture
	corners                  []Corner
	faceTexCoords            [][2]float32 // they follow those of the vertices in the model
	faceNormals              [][3]float32 // for a file whose vertices have none
}

func readPLY(b *builder, data []byte) error {
	s := newScanner(data)
	header := readPLYHeader(s)
	r := plyReader{builder: b, plyBody: plyBody{scanner: s, order: header.order}}
	for i := range header.elements {
		r.inspectElement(&header.elements[i])
		r.listUnread(&header.elements[i])
	}
	if s.err != nil {
		return s.err
	}
	b.Format = header.format
	for _, comment := range header.comments {
		b.addComment([]byte(comment))
	}
	for _, name := range header.textures {
		material := newMaterial()
		material.Diffuse = white
		applyTexture(material, b.textureNamed(b.Path, name))
		r.materials = append(r.materials, material)
	}
	if len(r.materials) > 0 {
		b.useMaterial(r.materials[0])
	}
	for i := range header.elements {
		r.readElement(&header.elements[i])
	}
	b.TexCoords = append(b.TexCoords, r.faceTexCoords...)
	b.Normals = append(b.Normals, r.faceNormals...)
	if r.hasUnreadData() {
		b.warn(b.Path, "the file goes on after the elements that its header claims, and the rest is ignored")
	}
	return s.finish()
}

func (r *plyReader) hasUnreadData() bool {
	if r.order == nil {
		return r.skipEmptyLines()
	}
	return len(r.text)-r.offset > len("\r\n")
}

// inspectElement checks an element's declaration, and notes what the other elements need to know about the
// vertices. The elements may then come in any order.
func (r *plyReader) inspectElement(e *plyElement) {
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
		r.hasVertexElement = true
		r.vertexCount = e.count
		r.hasNormals = e.has(plyNX)
		r.hasTexCoords = e.has(plyS)
	case "face", "tristrips":
		require(e.has(plyIndexList), "the list vertex_indices")
	case "edge":
		require(e.has(plyIndexList) || e.has(plyEdgeStart) && e.has(plyEdgeEnd), "the properties vertex1 and vertex2")
	}
}

// plyRolesRead gives the roles that mean something in each element.
var plyRolesRead = map[string][]plyRole{
	"vertex":    {plyX, plyY, plyZ, plyNX, plyNY, plyNZ, plyS, plyT, plyRed, plyGreen, plyBlue},
	"face":      {plyIndexList, plyTexCoordList, plyTextureNumber, plyNX, plyNY, plyNZ, plyRed, plyGreen, plyBlue},
	"tristrips": {plyIndexList},
	"edge":      {plyIndexList, plyEdgeStart, plyEdgeEnd},
}

func (r *plyReader) listUnread(e *plyElement) {
	for _, p := range e.properties {
		isRead := slices.Contains(plyRolesRead[e.name], p.role)
		r.noteUnreadIf(!isRead && e.count > 0, "the property "+quote(e.name+"."+p.name))
	}
}

func (r *plyReader) readElement(e *plyElement) {
	if len(e.properties) == 0 || r.err != nil {
		return
	}
	r.record = plyRecord{}
	hasColor := e.has(plyRed)
	hasEdgeList := e.has(plyIndexList)
	add := func() {}
	colors := new([]Color)
	switch e.name {
	case "vertex":
		r.Positions = make([]Vector, 0, e.count)
		add = func() { r.addVertex(hasColor) }
		colors = &r.Colors
	case "face":
		const smallestTriangle = 4 // bytes
		r.reserveTriangles(min(e.count, len(r.text)/smallestTriangle))
		hasNormal := e.has(plyNX) && !r.hasNormals
		add = func() { r.addPolygon(hasColor, hasNormal) }
		colors = &r.FaceColors
	case "tristrips":
		add = r.addStrips
	case "edge":
		add = func() { r.addEdge(hasEdgeList) }
	}
	for i := 0; i < e.count && r.err == nil; i++ {
		if i > 0 && e.name != "vertex" && r.isAtEnd() {
			r.warn(r.Path, fmt.Sprintf("the header claims %d %s elements, but the file holds %d", e.count, quote(e.name), i))
			break
		}
		r.readRecord(e)
		if r.skipSurplus() {
			r.warnAt("line", int(r.record.line), "a "+quote(e.name)+" element has more values than the header declares, and the rest are ignored")
		}
		if r.exceedsLimit(len(r.record.lists[plyIndexList])) {
			r.failRecord(causeTooLarge)
			return
		}
		add()
		r.progress(r.offset, len(r.text))
	}
	scaleWideColors(e, *colors)
}

// scaleWideColors rescales 16-bit channels if any exceeds 255. They are first read as if white were 255,
// because many writers use that range even in 16 bits.
func scaleWideColors(e *plyElement, colors []Color) {
	var wide []int
	for _, p := range e.properties {
		if p.role >= plyRed && p.role <= plyBlue && p.value == (plyType{size: 2}) {
			wide = append(wide, int(p.role-plyRed))
		}
	}
	isOverWhite := func(c Color) bool { return slices.ContainsFunc(wide, func(channel int) bool { return c[channel] > 1 }) }
	if len(wide) == 0 || !slices.ContainsFunc(colors, isOverWhite) {
		return
	}
	for i := range colors {
		for _, channel := range wide {
			colors[i][channel] /= math.MaxUint16 / math.MaxUint8
		}
	}
}

func (r *plyReader) addVertex(hasColor bool) {
	position := r.record.vector(plyX)
	if r.order == nil {
		r.addPosition(position, "line", int(r.record.line))
	} else {
		r.addPosition(position, "offset", r.record.offset)
	}
	if r.hasNormals {
		r.Normals = append(r.Normals, r.record.vector(plyNX).Narrow())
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
			r.failRecord(vertexOutOfRange(index, r.vertexCount))
			return nil
		}
		r.corners = append(r.corners, parallelCorner(int32(index), r.hasNormals, r.hasTexCoords))
	}
	return r.corners
}

func (r *plyReader) addPolygon(hasColor, hasNormal bool) {
	corners := r.cornersAt(r.record.lists[plyIndexList])
	if hasNormal {
		for i := range corners {
			corners[i].Normal = int32(len(r.faceNormals))
		}
		r.faceNormals = append(r.faceNormals, r.record.vector(plyNX).Narrow())
	}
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
	} else {
		r.useMaterial(nil)
	}
	start := len(r.Triangles)
	r.addFace(corners, r.record.line)
	if hasColor {
		r.colorTriangles(start, r.record.color())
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
			triangle := []Corner{strip[i-2], strip[i-1], strip[i]}
			if i%2 == 1 { // every other triangle is reversed, so that all have one winding
				triangle[0], triangle[1] = triangle[1], triangle[0]
			}
			r.addFace(triangle, r.record.line)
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
