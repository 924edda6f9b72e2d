package model

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A GLB file is a header, a chunk of JSON and perhaps a binary chunk. A chunk starts with its length and its type.
const (
	glbMagic           = "glTF"
	glbHeaderSize      = 12
	glbChunkHeaderSize = 8
)

func readGLB(b *builder, data []byte) error {
	b.Format = "GLB"
	if len(data) >= glbHeaderSize && binary.LittleEndian.Uint32(data[4:]) == 1 {
		return unsupported("a glTF 1.0 model")
	}
	chunks := map[string][]byte{}
	offset := glbHeaderSize
	for offset+glbChunkHeaderSize <= len(data) && len(chunks) < 2 {
		length := binary.LittleEndian.Uint32(data[offset:])
		rest := data[offset+glbChunkHeaderSize:]
		if int64(length) > int64(len(rest)) {
			return fmt.Errorf("offset %d: a chunk claims %d bytes, but the file holds %d: it is cut short", offset, length, len(rest))
		}
		chunks[string(data[offset+4:][:4])] = rest[:length]
		offset += glbChunkHeaderSize + int(length)
	}
	if chunks["JSON"] == nil {
		return errors.New("the GLB file has no JSON chunk: it is cut short or damaged")
	}
	hasOtherChunk := len(chunks) > 1 && chunks["BIN\x00"] == nil
	b.noteUnreadIf(hasOtherChunk || offset+glbChunkHeaderSize <= len(data), "further chunks")
	return readGLTF(b, decodeText(chunks["JSON"]), chunks["BIN\x00"])
}

// A gltfReader turns a glTF document into an assembly. It reads each object at most once, when it is first
// used. The first failure stays in err, and what is read after it is empty.
type gltfReader struct {
	*builder
	doc    gltfDocument
	binary []byte // the chunk of a GLB file
	err    error

	vertices, indices int // how many have been read
	bytesLoaded       int // the size of the document and of the buffers that have been read

	meshes    map[int]*assembly
	accessors map[int]accessor
	buffers   map[int][]byte
	materials map[int]*Material
	images    map[int]*Texture
}

func readGLTF(b *builder, text, binary []byte) error {
	text = bytes.TrimRight(text, "\x00\x1a")
	r := gltfReader{
		builder:     b,
		binary:      binary,
		bytesLoaded: len(text),
		meshes:      map[int]*assembly{},
		accessors:   map[int]accessor{},
		buffers:     map[int][]byte{},
		materials:   map[int]*Material{},
		images:      map[int]*Texture{},
	}
	if err := r.doc.parse(text); err != nil {
		return err
	}
	root := r.scene()
	if r.err != nil {
		return r.err
	}
	if b.mayBeSaved() {
		r.listUnread(text)
	}
	return b.addAssembly(root)
}

func (d *gltfDocument) parse(text []byte) error {
	err := json.Unmarshal(text, d)
	line := func(offset int64) int { return newScanner(text).lineAt(min(int(offset), len(text))) }
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return fmt.Errorf("line %d of the JSON: %w", line(syntax.Offset), err)
	}
	mismatch, _ := errors.AsType[*json.UnmarshalTypeError](err)
	switch major, _, _ := strings.Cut(d.Asset.Version, "."); {
	case major == "" && (mismatch == nil || !strings.HasPrefix(mismatch.Field, "Asset")):
		return unsupported("a JSON document with no glTF version")
	case major != "" && major != "2":
		return unsupported("a model of glTF version " + quote(d.Asset.Version))
	case mismatch != nil:
		return fmt.Errorf("line %d of the JSON: %s cannot be this %s", line(mismatch.Offset), quote(mismatch.Field), mismatch.Value)
	}
	for _, name := range d.ExtensionsRequired {
		if !isHarmlessExtension(name) {
			return fmt.Errorf("the model needs the glTF extension %s, which is not read: export it without", quote(name))
		}
	}
	return err
}

// isHarmlessExtension reports whether an extension is read, or leaves the geometry as it is.
func isHarmlessExtension(name string) bool {
	if name == "KHR_mesh_quantization" || name == "EXT_mesh_gpu_instancing" {
		return true
	}
	return strings.Contains(name, "_materials_") || strings.Contains(name, "_texture_") || strings.Contains(name, "_lights_")
}

func (r *gltfReader) fail(format string, arguments ...any) {
	if r.err == nil {
		r.err = fmt.Errorf(format, arguments...)
	}
}

// lookUp returns an element of one of the document's lists, or fails and returns an empty one.
func lookUp[T any](r *gltfReader, noun string, list []T, index int) *T {
	if index < 0 || index >= len(list) {
		r.fail("%s index %d is out of range: the file has %d", noun, index, len(list))
		return new(T)
	}
	return &list[index]
}

// scene returns the default scene. A file with none shows the nodes that have no parent, or else its meshes.
func (r *gltfReader) scene() *assembly {
	root := &assembly{}
	nodes := make([]assembly, len(r.doc.Nodes))
	place := func(parent *assembly, index int) {
		parent.children = append(parent.children, placement{
			assembly:  lookUp(r, "node", nodes, index),
			transform: lookUp(r, "node", r.doc.Nodes, index).transform(),
		})
	}
	var rootNodes []int
	if len(r.doc.Scenes) > 0 {
		rootNodes = slices.Clone(lookUp(r, "scene", r.doc.Scenes, r.doc.Scene).Nodes)
	} else {
		rootNodes = r.parentlessNodes()
	}
	for _, index := range rootNodes {
		place(root, index)
	}
	visited := make([]bool, len(nodes))
	for pending := rootNodes; len(pending) > 0 && r.err == nil; pending = pending[1:] {
		index := pending[0]
		if visited[index] {
			continue
		}
		node := &r.doc.Nodes[index]
		visited[index] = true
		pending = append(pending, node.Children...)
		for _, child := range node.Children {
			place(&nodes[index], child)
		}
		switch {
		case node.Mesh == nil:
		case node.Skin != nil: // the specification says that a skinned mesh ignores its node's transform
			root.children = append(root.children, placement{r.mesh(*node.Mesh), identity})
		default:
			nodes[index].children = append(nodes[index].children, r.instances(node)...)
		}
	}
	if len(nodes) == 0 {
		for i := range r.doc.Meshes {
			root.children = append(root.children, placement{r.mesh(i), identity})
		}
	}
	return root
}

func (r *gltfReader) parentlessNodes() (indices []int) {
	isChild := make([]bool, len(r.doc.Nodes))
	for _, node := range r.doc.Nodes {
		for _, child := range node.Children {
			*lookUp(r, "node", isChild, child) = true
		}
	}
	for i := range isChild {
		if !isChild[i] {
			indices = append(indices, i)
		}
	}
	return indices
}

var (
	noRotation = [4]float64{0, 0, 0, 1}
	noScale    = [4]float64{1, 1, 1}
)

func (n *gltfNode) transform() transform {
	if n.Matrix != nil {
		return transformOf(n.Matrix[:], 4)
	}
	return compose(n.Translation, valueOr(n.Rotation, noRotation), valueOr(n.Scale, noScale))
}

// instances places a node's mesh once, or as often as EXT_mesh_gpu_instancing says.
func (r *gltfReader) instances(node *gltfNode) []placement {
	mesh := r.mesh(*node.Mesh)
	attributes := node.Extensions.Instancing.Attributes
	translations := r.attribute(attributes, "TRANSLATION")
	rotations := r.attribute(attributes, "ROTATION")
	scales := r.attribute(attributes, "SCALE")
	count := max(translations.count, rotations.count, scales.count, 1)
	if !r.countTowardsLimit(count, 0) {
		return nil
	}
	placements := make([]placement, count)
	for i := range placements {
		translation := translations.atOr(i, [4]float64{})
		rotation := rotations.atOr(i, noRotation)
		scale := scales.atOr(i, noScale)
		placements[i] = placement{mesh, compose(translation, rotation, scale)}
	}
	return placements
}

// countTowardsLimit counts what is about to be read, and reports whether reading should go on.
func (r *gltfReader) countTowardsLimit(vertices, indices int) bool {
	if r.err != nil {
		return false
	}
	r.vertices += vertices
	r.indices += indices
	if max(r.vertices, r.indices/3) > MaxElements {
		r.fail("%s", causeTooLarge)
	}
	return r.err == nil
}
