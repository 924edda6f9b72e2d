package model

import (
	"encoding/binary"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
)

func TestOBJForms(t *testing.T) {
	const vertices = "v 0 0 0\nv 1.5 0 0\nv 1.5 -2.25 0\nv 0 -2.25 0\nvn 0 0 -1\n"
	for name, text := range map[string]string{
		"negative indices": "v 9 9 9\n" + vertices + "f -4//-1 -3//-1 -2//-1 -1//-1\nv 8 8 8\n",
		"continued lines":  vertices + "g a \\\nb\nf 1//1 \\\n2//1\\\r\n 3//1 \\ \n4//1\n",
		"paths end lines":  "# from C:\\models\\\no C:\\square\\\n" + vertices + "f 1//1 2//1 3//1 4//1\n",
		"comments":         strings.ReplaceAll(vertices, "\n", "#note\n") + "f 1//1 2//1 3//1 4//1 # note\n",
		"faces first":      "f 1//1 2//1 3//1 4//1\n" + vertices,
		"weights":          strings.ReplaceAll(vertices, " 0\n", " 0 1\n") + "f 1//1 2//1 3//1 4//1\n",
		"all three":        vertices + "vt 0.5\nf 1/1/1 2/1/1 3/1/1 4/0/1\n",
	} {
		t.Run(name, func(t *testing.T) {
			m := parse(t, text)
			expectSquare(t, m)
			expect(t, "bounds", m.Bounds, Bounds{Vector{Y: -2.25}, Vector{X: 1.5}})
		})
	}
}

func TestOBJLinesPointsAndColors(t *testing.T) {
	m := parse(t, "v 0 0 0\nv 1 0 0 255 0 51\nv 0 1 0\nl 1 2 3\np 1 3\nf 3 1\n")
	at := func(i int32) Corner { return Corner{i, Absent, Absent} }
	expect(t, "lines", m.Lines, [][2]Corner{{at(0), at(1)}, {at(1), at(2)}, {at(2), at(0)}})
	expect(t, "points", m.Points, []Corner{at(0), at(2)})
	expect(t, "colours", m.Colors, []Color{Gray, {1, 0, 0.2, 1}, Gray})
	expectWarnings(t, m, "line 6: a face of 2 corners")

	cloud := parse(t, "vn 0 0 1\nv 0 0 0\nvn 0 0 2\nv 1 0 0\n")
	expect(t, "cloud", cloud.Points, []Corner{{0, 0, Absent}, {1, 1, Absent}})
}

func TestOBJWarnsOfWhatItLeavesOut(t *testing.T) {
	m := parse(t, "v 0 0 0\nv 1 0 0\nv 0 1 0\nfoo\nfoo\ncurv 0 1 1 2\nf 1//1 2//2 3//3\n")
	expectWarnings(t, m, `line 4: unknown statement "foo"`, "line 6: free-form curves", "refer to normals")
	expect(t, "faults", m.Check().Counts, counts{Missing: 1})
}

func TestNumbersAgreeWithStrconv(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 100_000 {
		digits := strconv.FormatUint(random.Uint64()>>random.IntN(24), 10)
		point := random.IntN(len(digits) + 1)
		spelling := "-"[:random.IntN(2)] + digits[:point] + "." + digits[point:]
		want, _ := strconv.ParseFloat(spelling, 64)
		if got := newScanner([]byte(spelling)).number(); got != want {
			t.Fatalf("%s: got %v, want %v", spelling, got, want)
		}
	}
}

func pack[T any](order binary.ByteOrder, values ...T) string {
	packed, _ := binary.Append(nil, order, values)
	return string(packed)
}

func binarySTL(header string, count uint32, attribute uint16) string {
	content := (header + strings.Repeat(" ", 80))[:80] + pack(binary.LittleEndian, count)
	for i := 0; i < len(squareCorners); i += 3 {
		c := squareCorners[i:]
		content += pack(binary.LittleEndian, c[0].Normal.Narrow(), c[0].Position.Narrow(), c[1].Position.Narrow(), c[2].Position.Narrow())
		content += pack(binary.LittleEndian, attribute)
	}
	return content
}

func TestSTLForms(t *testing.T) {
	for name, content := range map[string]string{
		"binary":               binarySTL("", 2, 0),
		"binary, solid":        binarySTL("solid square\nfacet normal", 2, 0),
		"binary, ply":          binarySTL("ply ", 2, 0),
		"binary, solid, CRLF":  binarySTL("solid square", 2, 0) + "\r\n",
		"one line":             strings.ReplaceAll(squareSTL, "\n", " "),
		"two solids":           strings.Replace(squareSTL, "endfacet\n", "endfacet\nendsolid\nsolid b\n", 1),
		"split keywords":       strings.ReplaceAll(squareSTL, "end", "end "),
		"name padded with NUL": strings.Replace(squareSTL, "square", "square\x00\x00\x00", 1),
	} {
		t.Run(name, func(t *testing.T) { expectSquare(t, parse(t, content)) })
	}
	expectWarnings(t, parse(t, binarySTL("", 0, 0)), "claims no triangles, but the file holds 2")
	expectWarnings(t, parse(t, binarySTL("", 1, 0)), "50 bytes after the last triangle")
	expectWarnings(t, parse(t, strings.TrimSuffix(squareSTL, "endsolid square\n")), "may be cut short")
}

func TestSTLColors(t *testing.T) {
	red := []Color{{1, 0, 0, 1}, {1, 0, 0, 1}}
	expect(t, "VisCAM", parse(t, binarySTL("", 2, 0xfc00)).FaceColors, red)
	expect(t, "Magics", parse(t, binarySTL("COLOR=", 2, 0x001f)).FaceColors, red)
	expect(t, "the header's", parse(t, binarySTL("COLOR=\xff\x00\x00\xff", 2, 0x8000)).FaceColors, red)
	expect(t, "padding", parse(t, binarySTL("", 2, 0x2020)).FaceColors, nil)
}

// binaryPLY has mixed types, and an element and a property that mean nothing to the reader.
func binaryPLY(endianness string) string {
	order := map[string]binary.ByteOrder{"little": binary.LittleEndian, "big": binary.BigEndian}[endianness]
	content := "ply\nformat binary_" + endianness + "_endian 1.0\nelement camera 1\nproperty list uchar short view\n" +
		"element vertex 4\nproperty double x\nproperty float y\nproperty int z\nproperty uchar quality\n" +
		"property char nx\nproperty ushort ny\nproperty short nz\n" +
		"element face 1\nproperty list uchar uint vertex_index\nend_header\r\n" + "\x01\n\n"
	for _, i := range []int{0, 1, 2, 5} {
		p := squareCorners[i].Position
		content += pack(order, p.X) + pack(order, float32(p.Y)) + pack[int32](order, 0) + "#\x00" + pack[int16](order, 0, -1)
	}
	return content + "\x04" + pack[uint32](order, 0, 1, 2, 3)
}

func TestBinaryPLY(t *testing.T) {
	for _, endianness := range []string{"little", "big"} {
		m := parse(t, binaryPLY(endianness))
		expect(t, "format", m.Format, endianness+"-endian PLY")
		expectSquare(t, m)
	}
}

const plyVertices = "ply\nformat ascii 1.0\nMade by an old exporter\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n"

func TestPLYStripsEdgesAndFaceAttributes(t *testing.T) {
	m := parse(t, plyVertices+"element face 1\nproperty list uchar int vertex_indices\nproperty list uchar float texcoord\n"+
		"property uchar red\nproperty uchar green\nproperty uchar blue\n"+
		"element tristrips 1\nproperty list int int vertex_indices\nelement edge 1\nproperty int vertex1\nproperty int vertex2\n"+
		"end_header\n0 0 0\n1 0 0\n0 1 0\n1 1 0\n3 0 1 2 6 0 0 1 0 0 1 255 0 51\n8 0 1 2 3 -1 3 2 1\n0 3\n")
	at := func(i int32) Corner { return Corner{i, Absent, Absent} }
	expect(t, "triangles", m.Triangles, []Triangle{
		{{0, Absent, 0}, {1, Absent, 1}, {2, Absent, 2}}, {at(0), at(1), at(2)}, {at(2), at(1), at(3)}, {at(3), at(2), at(1)},
	})
	expect(t, "texture coordinates", m.TexCoords, [][2]float32{{0, 0}, {1, 0}, {0, 1}})
	expect(t, "face colours", m.FaceColors, []Color{{1, 0, 0.2, 1}, Gray, Gray, Gray})
	expect(t, "lines", m.Lines, [][2]Corner{{at(0), at(3)}})
}

func TestPLYPointCloudWithHolesAndUnsetAlpha(t *testing.T) {
	m := parse(t, plyVertices+"property float red\nproperty ushort green\nproperty uchar blue\nproperty uchar alpha\nend_header\n"+
		strings.Repeat("1 2 3 0.5 65535 51 0\nnan nan nan 0 0 0 0\n", 2))
	expect(t, "points", m.Points, []Corner{{0, Absent, Absent}, {2, Absent, Absent}})
	expect(t, "colour", m.Colors[0], Color{0.5, 1, 0.2, 1})
	expectWarnings(t, m, "line 14: a vertex whose position is not a finite number", "0 lines and 2 points")
}

func TestPLYWideColorsAndFaceNormals(t *testing.T) {
	for white, want := range map[string]Color{"255": {1, 0, 0, 1}, "65535": {1, 0, 0, 1}, "13107": {0.2, 0, 0, 1}} {
		m := parse(t, plyVertices+"property ushort red\nproperty ushort green\nproperty ushort blue\n"+
			"element face 1\nproperty list uchar int vertex_indices\nproperty float nx\nproperty float ny\nproperty float nz\nend_header\n"+
			strings.ReplaceAll("0 0 0\n1 0 0\n0 1 0\n1 1 0\n", "\n", " "+white+" 0 0\n")+"3 0 1 2 0 0 -1\n")
		expect(t, white, m.Colors[0], want)
		expect(t, "faults", m.Check().Counts, counts{Flipped: 1})
	}
}

func TestOFF(t *testing.T) {
	const corners = "0 0 0 0 0 -1\n1.5 0 0 0 0 -1\n1.5 -2.25 0 0 0 -1\n0 -2.25 0 0 0 -1\n4 0 1 2 3\n"
	for _, header := range []string{"# note\nNOFF\n\n4 1 0\n", "NOFF 4 1\n", "NOFF4 1 0\n", "NnOFF\n3\n4 1 4\n"} {
		expectSquare(t, parse(t, header+corners))
	}
	m := parse(t, "STC4OFF\n3 2 0\n0 0 0 1 255 0 51 255 0 0\n2 0 0 2 1 0 0 1 1 0\n0 1 0 1 0 0 0 1 0.5 1\n3 0 1 2 0 0.5 0\n3 2 1 0 7\n")
	expect(t, "position", m.Positions[1], Vector{X: 1})
	expect(t, "colours", m.Colors, []Color{{1, 0, 0.2, 1}, {1, 0, 0, 1}, {0, 0, 0, 1}})
	expect(t, "texture coordinate", m.TexCoords[2], [2]float32{0.5, 1})
	expect(t, "face colours", m.FaceColors, []Color{{0, 0.5, 0, 1}, Gray})
	expect(t, "origins", m.Origins, []Origin{{1, 6}, {2, 7}})
}

func TestOneBadElementIsAWarning(t *testing.T) {
	const three = "v 0 0 0\nv 1 0 0\nv 0 1 0\n"
	stl := binarySTL("", 2, 0)
	for _, c := range []struct {
		content   string
		triangles int
		warnings  []string
	}{
		{three + "v nan nan nan\nf 1 2 3\n", 1, []string{"line 4: a vertex whose position is not a finite number"}},
		{three + "v 1e999 0 0\nf 1 2 3 4\nf 1 2 3\nl 1 4\n", 1, []string{"line 4: a vertex", "2 triangles, 1 lines and 0 points"}},
		{three + "v 1 2 3 4 5\nf 1 2 4\n", 1, []string{"line 4: a vertex should have"}},
		{three + "vn 0 0 1\nf 1//1 2//2 3//1\n", 1, []string{"line 5: normal index 2 is out of range"}},
		{three + "vt 0 0\nf 1/1 2/-2 3/1\n", 1, []string{"line 5: a texture coordinate index that is out of range"}},
		{three + "f 1\nf 1 2 3\n", 1, []string{"line 4: a face of fewer than 2 corners"}},
		{binarySTL("", 3, 0), 2, []string{"claims 3 triangles, but the file holds 2"}},
		{stl[:96] + "\xff\xff\xff\x7f" + stl[100:], 1, []string{"offset 96: a vertex", "1 triangles"}},
		{strings.Replace(squareSTL, "1.5 0 0", "nan 0 0", 1), 1, []string{"line 5: a vertex", "1 triangles"}},
		{strings.Replace(squarePLY, "2 3\n", "2 3 9 9\n", 1), 2, []string{`line 17: a "face" element has more values`}},
		{strings.Replace(squarePLY, "face 1", "face 2", 1), 2, []string{`claims 2 "face" elements, but the file holds 1`}},
		{strings.Replace(squareOFF, "4 1 0", "4 2 0", 1), 2, []string{"claims 2 faces, but the file holds 1"}},
	} {
		m := parse(t, c.content)
		expect(t, c.content, len(m.Triangles), c.triangles)
		expectWarnings(t, m, c.warnings...)
		checkInvariants(t, m)
	}
}

func TestFacesKnowTheirNumberAndLine(t *testing.T) {
	m := parse(t, "v 0 0 0\r\nv 1 0 0\rv 1 1 0\n\n# note\nv 0 \\\n1 0\nf 1 2 \\\n3 4\nf 1 2\nf 1 2 3\n")
	expect(t, "OBJ", m.Origins, []Origin{{1, 8}, {1, 8}, {3, 11}})
	expect(t, "STL", parse(t, squareSTL).Origins, []Origin{{1, 2}, {2, 9}})
	expect(t, "PLY", parse(t, squarePLY).Origins, []Origin{{1, 17}, {1, 17}})
	expect(t, "binary", parse(t, binarySTL("", 2, 0)).Origins, []Origin{{Face: 1}, {Face: 2}})
}
