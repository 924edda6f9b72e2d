package save

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"math"
	"slices"

	"github.com/glvk/glvk/internal/model"
)

// A glbWriter makes one mesh, with a primitive for each material and kind of geometry.
type glbWriter struct {
	*writer
	doc    gltfDocument
	buffer []byte
	origin model.Vector // becomes the node's translation, so that a distant model keeps its precision
	list   *vertexList
}

// A primitiveKey is what the geometry of one primitive has in common.
type primitiveKey struct {
	material   *model.Material
	mode       int
	hasNormals bool
}

func (w *writer) glb() error {
	g := glbWriter{writer: w, list: newVertexList(w.Model)}
	if w.narrowingError(g.origin) > harmlessError {
		g.origin = w.Bounds.Center()
	}
	if !w.fitsFloat32(g.origin) {
		return errBeyondFloat32
	}
	w.noteLostIf(w.narrowingError(g.origin) > harmlessError, "the last digits of positions")
	w.noteLostIf(w.Colors != nil && w.FaceColors != nil, "face colours")
	w.noteLostIf(len(w.Comments) > 0, "comments")
	w.noteUnusedVertices()
	g.doc.Asset.Version = "2.0"
	g.doc.Asset.Generator = model.Generator
	g.doc.Nodes[0].Translation = g.origin.Array()
	materials, err := g.addMaterials()
	if err != nil {
		return err
	}
	keys, vertices := g.sortGeometry()
	for _, key := range keys {
		primitive := g.addPrimitive(key, vertices[key])
		if key.material != nil {
			primitive.Material = new(materials[key.material])
		}
		g.doc.Meshes[0].Primitives = append(g.doc.Meshes[0].Primitives, primitive)
	}
	return g.writeChunks()
}

// sortGeometry returns the vertices of each primitive.
func (g *glbWriter) sortGeometry() (keys []primitiveKey, vertices map[primitiveKey][]vertex) {
	vertices = map[primitiveKey][]vertex{}
	add := func(material *model.Material, mode, triangle int, corners []model.Corner) {
		key := primitiveKey{
			material:   material,
			mode:       mode,
			hasNormals: !slices.ContainsFunc(corners, func(c model.Corner) bool { return c.Normal == model.Absent }),
		}
		list := vertices[key]
		if list == nil {
			keys = append(keys, key)
		}
		for _, c := range corners {
			list = append(list, vertex{c, g.colorAt(c, triangle, material)})
		}
		vertices[key] = list
	}
	for _, part := range g.Parts {
		for i := part.Triangles.Start; i < part.Triangles.End; i++ {
			add(part.Material, glTriangles, i, g.Triangles[i][:])
		}
		for i := part.Lines.Start; i < part.Lines.End; i++ {
			add(part.Material, glLines, noTriangle, g.Lines[i][:])
		}
		for i := part.Points.Start; i < part.Points.End; i++ {
			add(part.Material, glPoints, noTriangle, g.Points[i:i+1])
		}
	}
	return keys, vertices
}

func (g *glbWriter) hasColors() bool { return g.Colors != nil || g.FaceColors != nil }

func (g *glbWriter) addPrimitive(key primitiveKey, corners []vertex) gltfPrimitive {
	g.list.reset()
	start := len(g.buffer)
	for _, v := range corners {
		g.buffer = binary.LittleEndian.AppendUint32(g.buffer, uint32(g.list.index(v)))
	}
	indices := gltfAccessor{
		BufferView:    g.endView(start, glElementArrayBuffer),
		ComponentType: glUnsignedInt,
		Count:         len(corners),
		Type:          "SCALAR",
	}
	primitive := gltfPrimitive{Attributes: map[string]int{}, Indices: len(g.doc.Accessors), Mode: key.mode}
	g.doc.Accessors = append(g.doc.Accessors, indices)
	attribute := func(name, kind string, appendValue func(v vertex) []byte) *gltfAccessor {
		start := len(g.buffer)
		for _, v := range g.list.vertices {
			g.buffer = appendValue(v)
		}
		primitive.Attributes[name] = len(g.doc.Accessors)
		g.doc.Accessors = append(g.doc.Accessors, gltfAccessor{
			BufferView:    g.endView(start, glArrayBuffer),
			ComponentType: glFloat,
			Count:         len(g.list.vertices),
			Type:          kind,
		})
		return &g.doc.Accessors[len(g.doc.Accessors)-1]
	}

	low := slices.Repeat([]float64{math.Inf(1)}, 3)
	high := slices.Repeat([]float64{math.Inf(-1)}, 3)
	positions := attribute("POSITION", "VEC3", func(v vertex) []byte {
		p := g.Positions[v.Position].Minus(g.origin)
		for axis, coordinate := range p.Array() {
			stored := float64(float32(coordinate))
			low[axis] = min(low[axis], stored)
			high[axis] = max(high[axis], stored)
		}
		return appendVector(g.buffer, p)
	})
	positions.Min, positions.Max = low, high
	if key.hasNormals {
		attribute("NORMAL", "VEC3", func(v vertex) []byte {
			normal, _ := g.GivenNormal(v.Corner)
			if length := normal.Length(); math.Abs(length-1) > 1e-4 { // glTF is stricter than the viewer
				normal = normal.Times(1 / length)
			}
			return appendVector(g.buffer, normal)
		})
	}
	isTextured := key.material != nil && key.material.Texture != nil
	hasTexCoord := func(v vertex) bool { return v.TexCoord != model.Absent }
	if isTextured || slices.ContainsFunc(corners, hasTexCoord) {
		attribute("TEXCOORD_0", "VEC2", func(v vertex) []byte {
			t := placedTexCoord(g.Model, v.Corner, key.material)
			return appendFloats(g.buffer, t[0], 1-t[1])
		})
	}
	if g.hasColors() {
		attribute("COLOR_0", "VEC3", func(v vertex) []byte {
			color := clamped(v.color)
			return appendFloats(g.buffer, color[:3]...)
		})
	}
	return primitive
}

// endView makes a view of the buffer from start on, and returns its index.
func (g *glbWriter) endView(start, target int) int {
	g.doc.BufferViews = append(g.doc.BufferViews, gltfBufferView{
		ByteOffset: start,
		ByteLength: len(g.buffer) - start,
		Target:     target,
	})
	g.buffer = padded(g.buffer, 0)
	return len(g.doc.BufferViews) - 1
}

func padded(data []byte, filler byte) []byte {
	for len(data)%4 != 0 {
		data = append(data, filler)
	}
	return data
}

func (g *glbWriter) writeChunks() error {
	g.doc.Buffers[0].ByteLength = len(g.buffer)
	text, err := json.Marshal(&g.doc)
	if err != nil {
		return err
	}
	const (
		version = 2
		headers = 12 + 8 + 8 // of the file, and of its two chunks
	)
	text = padded(text, ' ')
	size := headers + int64(len(text)) + int64(len(g.buffer))
	if size > math.MaxUint32 {
		return errors.New("a GLB file holds at most 4 GiB")
	}
	word := func(value int64) []byte { return binary.LittleEndian.AppendUint32(nil, uint32(value)) }
	g.write(slices.Concat([]byte("glTF"), word(version), word(size)))
	g.write(slices.Concat(word(int64(len(text))), []byte("JSON")))
	g.write(text)
	g.write(slices.Concat(word(int64(len(g.buffer))), []byte("BIN\x00")))
	g.write(g.buffer)
	return nil
}
