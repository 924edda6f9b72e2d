package model

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

const (
	rootPart       = "3D/3dmodel.model"
	tetrahedron3MF = `<?xml version="1.0" encoding="UTF-16"?>
<model xmlns:m="materials"><resources>
<basematerials id="7"><base displaycolor="#FF0000"/></basematerials>
<m:colorgroup id="8"><m:color color="#000000"/><m:color color="#0000FFFF"/></m:colorgroup>
<object id="1" pid="7" pindex="0"><mesh>
<vertices><vertex x="0" y="0" z="0"/><vertex x="1" y="0" z="0"/><vertex x="0" y="1" z="0"/><vertex x="0" y="0" z="1"/></vertices>
<triangles><triangle v1="0" v2="2" v3="1" pid="8" p1="1"/><triangle v1="0" v2="1" v3="3"/>
<triangle v1="0" v2="3" v3="2"/><triangle v1="1" v2="2" v3="3"/></triangles>
</mesh></object></resources><build><item objectid="1"/></build></model>`
	components3MF = `<model xmlns:p="production"><resources><object id="1"><components>
<component p:path="/3d/PART.model" objectid="1" transform="-2 0 0 0 1 0 0 0 1 -1 0 0"/><component p:path="/3D/part.model" objectid="1"/>
</components></object></resources><build><item objectid="1"/><item objectid="1" transform="1 0 0 0 1 0 0 0 1 0 0 5"/></build></model>`
)

func gzipped(content string) string {
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, gzip.BestSpeed)
	_, _ = io.WriteString(w, content)
	_ = w.Close()
	return packed.String()
}

func zipped(files map[string]string) string {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for name, content := range files {
		w, _ := archive.CreateHeader(&zip.FileHeader{Name: name})
		_, _ = io.WriteString(w, content)
	}
	_ = archive.Close()
	return packed.String()
}

func TestAnyFormatMayBeGzipped(t *testing.T) {
	for format, content := range map[string]string{
		"OBJ": squareOBJ, "ASCII STL": squareSTL, "binary STL": binarySTL("", 2, 0), "ASCII PLY": squarePLY, "OFF": squareOFF,
		"glTF": squareGLTF(oneNode), "GLB": glb(squareGLTF(oneNode), ""),
	} {
		m := parse(t, gzipped(content))
		expect(t, "format", m.Format, "gzipped "+format)
		expectSquare(t, m)
	}
	expect(t, "3MF", parse(t, gzipped(zipped(map[string]string{rootPart: tetrahedron3MF}))).Format, "gzipped 3MF")
}

func Test3MF(t *testing.T) {
	m := parse(t, zipped(map[string]string{
		"_rels/.rels":   `<Relationships><Relationship Type="a/thumbnail" Target="/t.png"/><Relationship Type="a/3dmodel" Target="/my%20root.model"/></Relationships>`,
		"my root.model": components3MF,
		"3D/part.model": encodeWith(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM))(tetrahedron3MF),
	}))
	expect(t, "bounds", m.Bounds, Bounds{Vector{X: -3}, Vector{X: 1, Y: 1, Z: 6}})
	expect(t, "mirrored copies face outwards too", m.Check().Counts, counts{Missing: 16})
	expect(t, "colours", m.FaceColors[:2], []Color{{0, 0, 1, 1}, {1, 0, 0, 1}})
}

func TestBrokenArchives(t *testing.T) {
	edited := func(old, replacement string) string {
		return zipped(map[string]string{rootPart: strings.Replace(tetrahedron3MF, old, replacement, 1)})
	}
	packed := gzipped(squareOBJ)
	for _, c := range []struct{ content, want string }{
		{packed[:len(packed)-10], "the archive is cut short"},
		{packed[:len(packed)-5] + "x" + packed[len(packed)-4:], "the archive is damaged"},
		{gzipped(packed), "a gzip archive within another"},
		{edited("", "")[:200], "the archive is damaged"},
		{zipped(map[string]string{"a.obj": squareOBJ}), "a ZIP archive with no 3MF model"},
		{zipped(map[string]string{rootPart: components3MF}), `lacks its part "/3d/part.model"`},
		{edited(`v3="1"`, `v3="4"`), `line 7 of "/3d/3dmodel.model": vertex index 4 is out of range`},
		{edited(`x="1"`, `x="one"`), `line 6 of "/3d/3dmodel.model": expected a number`},
		{edited("</model>", ""), "the XML is broken"},
		{edited(`<item objectid="1"`, `<item objectid="2"`), `has no object "2"`},
		{edited(`<item objectid="1"`, `<item objectid="1" transform="1 2"`), "a transform needs 12 numbers"},
		{edited("</mesh>", `</mesh><components><component objectid="1"/></components>`), "contains itself"},
	} {
		expectError(t, c.content, c.want)
	}
}

func TestUnpackingHasOneLimitForAllParts(t *testing.T) {
	b := builder{fileSize: 1000, unpacked: SmallArchive - 10}
	if _, err := b.unpack(strings.NewReader("ten bytes.")); err != nil {
		t.Fatal(err)
	}
	if _, err := b.unpack(strings.NewReader("x")); err == nil || !strings.Contains(err.Error(), "more than 256 MiB") {
		t.Errorf("got %v", err)
	}
}
