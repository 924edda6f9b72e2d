package save

import (
	"encoding/base64"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/model"
)

const (
	objTriangle = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"
	stlTriangle = "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n"
)

// gltfTriangle returns a document with some more text in its root, and among its attributes.
func gltfTriangle(inRoot, inAttributes string) string {
	positions := base64.StdEncoding.EncodeToString(appendFloats(nil, 0, 0, 0, 1, 0, 0, 0, 1, 0))
	return `{` + inRoot + `"asset": {"version": "2.0"},
		"meshes": [{"primitives": [{"attributes": {` + inAttributes + `"POSITION": 0}}]}],
		"accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
		"bufferViews": [{"buffer": 0, "byteLength": 36}],
		"buffers": [{"uri": "data:;base64,` + positions + `"}]}`
}

// plyTriangle returns a file with some more lines after the position's, and a value for each vertex.
func plyTriangle(header, value string) string {
	return "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\n" + header +
		"element face 1\nproperty list uchar int vertex_indices\nend_header\n" +
		"0 0 0" + value + "\n1 0 0" + value + "\n0 1 0" + value + "\n3 0 1 2\n"
}

// saveOver saves a file's model through a link to that file, and returns what the file then holds.
func saveOver(t *testing.T, extension, content string) (string, error) {
	folder := t.TempDir()
	path := filepath.Join(folder, "model"+extension)
	link := filepath.Join(folder, "link"+extension)
	if err := errors.Join(os.WriteFile(path, []byte(content), 0o644), os.Symlink(path, link)); err != nil {
		t.Fatal(err)
	}
	_, err := Model(link, must(model.Load(path, model.Options{})))
	if entries := must(os.ReadDir(folder)); len(entries) != 2 {
		t.Errorf("the folder holds %v", entries)
	}
	return string(must(os.ReadFile(path))), err
}

func TestSourceStaysIfAnythingWouldBeLost(t *testing.T) {
	for _, c := range []struct{ extension, content, loss string }{
		{".glb", gltfTriangle(`"animations": [{}], "skins": [{}],`, ""), "animations; skins"},
		{".glb", gltfTriangle("", `"TANGENT": 0,`), "attributes.TANGENT"},
		{".glb", gltfTriangle(`"extensions": {"ACME_rig": {}},`, ""), `"extensions"`},
		{".glb", gltfTriangle(`"samplers": [{"magFilter": 9728}],`, ""), "samplers.magFilter"},
		{".glb", gltfTriangle(`"nodes": [{"mesh": 0, "scale": [2, 2, 2]}],`, ""), "the tree of nodes"},
		{".glb", gltfTriangle(`"materials": [{}],`, ""), "unused materials"},
		{".obj", "s 1\n" + objTriangle, "smoothing groups"},
		{".obj", "vt 0 0 0.5\n" + objTriangle, "third texture coordinates"},
		{".obj", "mtllib absent.mtl\nsurf 0 1\n" + objTriangle, "what the warnings name"},
		{".ply", plyTriangle("property float quality\n", " 7"), "vertex.quality"},
		{".ply", plyTriangle("property float red\n", " 0.123"), "the last digits of colours"},
		{".stl", strings.Repeat("solid part\n"+stlTriangle+"endsolid\n", 2), "the division into solids"},
	} {
		after, err := saveOver(t, c.extension, c.content)
		if err == nil || !strings.Contains(err.Error(), c.loss) {
			t.Errorf("the error is %v, want one that names %s", err, c.loss)
		}
		if after != c.content {
			t.Errorf("the file with %s has changed", c.loss)
		}
	}
}

func TestSourceIsReplacedIfNothingIsLost(t *testing.T) {
	for _, c := range []struct{ extension, content, kept string }{
		{".glb", gltfTriangle(`"animations": [], "nodes": [{"mesh": 0, "scale": [1, 1, 1]}],`, ""), "POSITION"},
		{".obj", "# All rights reserved\ns off\nvt 0 0 0.000\n" + objTriangle, "# All rights reserved\n"},
		{".ply", plyTriangle("comment scanned on Tuesday\n", ""), "comment scanned on Tuesday\n"},
		{".stl", "solid left bracket\n" + stlTriangle + "endsolid\n", "left bracket"},
	} {
		after, err := saveOver(t, c.extension, c.content)
		if err != nil || after == c.content || !strings.Contains(after, c.kept) {
			t.Errorf("%s: the error is %v, and the file %q, want a new one with %q", c.extension, err, after, c.kept)
		}
		if _, err := saveOver(t, c.extension, after); err != nil {
			t.Errorf("%s: the saved file cannot be saved again: %v", c.extension, err)
		}
	}
}
