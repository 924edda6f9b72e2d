package model

import (
	"encoding/base64"
	"encoding/binary"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/glvk/glvk/internal/core/base/matrix"
)

// squareBuffer holds four positions, each followed by a normal, and then six indices.
var squareBuffer = pack[float32](binary.LittleEndian, 0, 0, 0, 0, 0, -1, 1.5, 0, 0, 0, 0, -1, 1.5, -2.25, 0, 0, 0, -1, 0, -2.25, 0, 0, 0, -1) +
	"\x00\x01\x02\x00\x02\x03"

func dataURI(content string) string {
	return "data:application/octet-stream;base64," + base64.StdEncoding.EncodeToString([]byte(content))
}

const (
	oneNode  = `{"mesh": 0}`
	nodeTree = `{"translation": [10, 0, 0], "children": [1, 2]}, {"mesh": 0, "scale": [2, 2, -2]}, {"mesh": 0, "rotation": [0, 0.70710678, 0, 0.70710678]}`
	// The square's own positions serve as the places of four copies.
	instancedNode = `{"mesh": 0, "extensions": {"EXT_mesh_gpu_instancing": {"attributes": {"TRANSLATION": 0}}}}`
)

func squareGLTF(nodes string) string {
	return `{"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [` + nodes + `],
"meshes": [{"primitives": [{"attributes": {"POSITION": 0, "NORMAL": 1}, "indices": 2}]}],
"accessors": [{"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"},
	{"bufferView": 0, "byteOffset": 12, "componentType": 5126, "count": 4, "type": "VEC3"},
	{"bufferView": 1, "componentType": 5121, "count": 6, "type": "SCALAR"}],
"bufferViews": [{"buffer": 0, "byteLength": 96, "byteStride": 24}, {"buffer": 0, "byteOffset": 96, "byteLength": 6}],
"buffers": [{"uri": "` + dataURI(squareBuffer) + `"}]}`
}

// editedSquare replaces pieces of the square's document.
func editedSquare(pairs ...string) string {
	return strings.NewReplacer(pairs...).Replace(squareGLTF(oneNode))
}

// richGLTF has a material, a texture, normalized bytes for colours and texture coordinates, and a sparse position.
func richGLTF() string {
	return editedSquare(
		`"NORMAL": 1}`, `"COLOR_0": 3, "TEXCOORD_1": 4}, "material": 0`,
		`"count": 4, "type": "VEC3"},`+"\n\t{\"bufferView\": 0,", `"count": 4, "type": "VEC3", "sparse": {"count": 1,
			"indices": {"bufferView": 1, "byteOffset": 1, "componentType": 5121}, "values": {"bufferView": 0, "byteOffset": 12}}}, {"bufferView": 0,`,
		`"SCALAR"}`, `"SCALAR"}, {"bufferView": 2, "componentType": 5121, "normalized": true, "count": 4, "type": "VEC4"},
			{"bufferView": 2, "componentType": 5121, "normalized": true, "count": 4, "type": "VEC2"}`,
		`"byteLength": 6}`, `"byteLength": 6}, {"buffer": 1, "byteLength": 16}`,
		`"}]}`, `"}, {"uri": "`+dataURI(strings.Repeat("\xff\x33\x00\xff", 4))+`"}],
			"materials": [{"name": "paint", "alphaMode": "BLEND", "emissiveFactor": [0, 1, 0], "pbrMetallicRoughness": {"baseColorFactor": [0.5, 1, 1, 0.25],
				"baseColorTexture": {"index": 0, "texCoord": 1, "extensions": {"KHR_texture_transform": {"scale": [2, 1]}}}}}],
			"textures": [{"source": 0, "sampler": 0}], "samplers": [{"wrapS": 33071, "wrapT": 33071}],
			"images": [{"uri": "`+dataURI(textureFiles["PNG"])+`"}], "animations": [{}]}`)
}

func glb(document, chunk string) string {
	body := pack(binary.LittleEndian, uint32(len(document))) + "JSON" + document + pack(binary.LittleEndian, uint32(len(chunk))) + "BIN\x00" + chunk
	return "glTF" + pack(binary.LittleEndian, 2, uint32(12+len(body))) + body
}

func expectNear[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(0, 1e-6)); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

func TestGLTFContainers(t *testing.T) {
	uri := dataURI(squareBuffer)
	for name, content := range map[string]string{
		"embedded":        squareGLTF(oneNode),
		"byte-order mark": byteOrderMark + squareGLTF(oneNode),
		"GLB":             glb(editedSquare(`"uri": "`+uri+`"`, ""), squareBuffer),
		"beside":          editedSquare(uri, "my%20data.bin"),
		"no scene":        editedSquare(`"scenes": [{"nodes": [0]}],`, ""),
		"fan":             editedSquare(`"indices": 2`, `"mode": 6`),
	} {
		t.Run(name, func(t *testing.T) {
			m, err := Load(filepath.Join(writeFiles(t, map[string]string{"model": content, "my data.bin": squareBuffer}), "model"), Options{})
			if err != nil {
				t.Fatal(err)
			}
			expectSquare(t, m)
		})
	}
}

func TestGLTFNodes(t *testing.T) {
	m := parse(t, squareGLTF(nodeTree))
	expectNear(t, "corners", []Vector{m.Positions[2], m.Positions[6]}, []Vector{{X: 13, Y: -4.5, Z: 0}, {X: 10, Y: -2.25, Z: -1.5}})
	expectNear(t, "normals", [][3]float32{m.Normals[0], m.Normals[4]}, [][3]float32{{0, 0, 1}, {-1, 0, 0}})
	expect(t, "a mirrored copy has no fault", m.Check().Counts, counts{})

	sheared := parse(t, squareGLTF(`{"mesh": 0, "matrix": [1,0,1,0, 0,1,0,0, 0,0,1,0, 0,0,5,1]}`))
	expectNear(t, "sheared normal", matrix.Widen(sheared.Normals[0]), Vector{X: 1, Y: 0, Z: -1}.Unit())
	expect(t, "instances", parse(t, squareGLTF(instancedNode)).Bounds, Bounds{Vector{Y: -4.5}, Vector{X: 3}})
}

func TestGLTFModes(t *testing.T) {
	for mode, want := range [][3]int{{0, 0, 4}, {0, 2, 0}, {0, 4, 0}, {0, 3, 0}, {1, 0, 0}, {2, 0, 0}, {2, 0, 0}} {
		m := parse(t, editedSquare(`"indices": 2`, fmt.Sprint(`"mode": `, mode)))
		expect(t, fmt.Sprint("mode ", mode), [3]int{len(m.Triangles), len(m.Lines), len(m.Points)}, want)
	}
}

func TestGLTFMaterialsAndAccessors(t *testing.T) {
	m := parse(t, richGLTF())
	expectWarnings(t, m)
	material := *m.Parts[0].Material
	expect(t, "texture", material.Texture.Format, "png")
	material.Texture = nil
	expect(t, "material", material, Material{
		Name: "paint", Diffuse: Color{0.5, 1, 1, 0.25}, Emission: Color{0, 1, 0}, OneSided: true,
		TextureScale: [2]float32{1, 1}, ClampTexture: true, TextureAlpha: AlphaBlends,
	})
	expectNear(t, "colour", m.Colors[0], Color{0.5, 0.2, 0, 1})
	expectNear(t, "texture coordinate", m.TexCoords[0], [2]float32{2, 0.8})
	expect(t, "sparse position", m.Positions[1], Vector{Z: -1})
	expect(t, "animations are unread", slices.Contains(m.Unread, "animations"), true)
	expectWarnings(t, parse(t, strings.Replace(richGLTF(), `"source": 0`, `"source": 7`, 1)), "texture 0 is left out: image index 7")
}

func TestBrokenGLTF(t *testing.T) {
	var doubling, chain string
	for i := 1; i <= MaxNesting+1; i++ {
		chain += fmt.Sprintf(`{"children": [%d]},`, i)
		if i < 60 {
			doubling += fmt.Sprintf(`{"children": [%d, %[1]d]},`, i)
		}
	}
	whole := glb(squareGLTF(oneNode), "")
	for _, c := range []struct{ content, want string }{
		{editedSquare(`"meshes": [`, `"meshes": [,`), "line 2 of the JSON: invalid character"},
		{editedSquare(`"count": 6`, `"count": "six"`), "line 5 of the JSON"},
		{`{"name": "package"}`, "a JSON document with no glTF version"},
		{`{"asset": {"version": "1.0"}, "nodes": {}}`, `glTF version "1.0", which is not read`},
		{editedSquare(`"scenes"`, `"extensionsRequired": ["KHR_draco_mesh_compression"], "scenes"`), `extension "KHR_draco_mesh_compression"`},
		{editedSquare(dataURI(squareBuffer), "http://example.invalid/a.bin"), "is on a network, and is not fetched"},
		{editedSquare(dataURI(squareBuffer), "gone.bin"), `buffer 0: "gone.bin" is missing`},
		{editedSquare(dataURI(squareBuffer), dataURI(squareBuffer[:50])), "buffer view 0 lies outside buffer 0"},
		{editedSquare(`"count": 6`, `"count": 7`), "accessor 2 claims 7 elements"},
		{editedSquare(`"count": 6`, `"count": 2000000000`), "exceeds the limit"},
		{editedSquare(`"bufferView": 1, "componentType": 5121, "count": 6`, `"componentType": 5121, "count": 9000000`), "has no data"},
		{editedSquare(`"count": 4`, `"count": 3`), "mesh 0: vertex index 3 is out of range"},
		{squareGLTF(`{"mesh": 1}`), "mesh index 1 is out of range"},
		{squareGLTF(`{"children": [1]}, {"children": [0]}`), "contains itself"},
		{squareGLTF(doubling + oneNode), "exceeds the limit"},
		{squareGLTF(chain + oneNode), "nested more than 1000 deep"},
		{whole[:100], "offset 12: a chunk claims"},
	} {
		expectError(t, c.content, c.want)
	}
}

func expectError(t *testing.T, content, want string) {
	t.Helper()
	if _, err := Parse("nowhere/model", []byte(content), Options{}); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v\nwant %s", err, want)
	}
}
