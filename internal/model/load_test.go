package model

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// The same two triangles in each text format.
const (
	squareOBJ = "# square\nv 0 0 0\nv 1.5 0 0\nv 1.5 -2.25 0\nv 0 -2.25 0\nvn 0 0 -1\nf 1//1 2//1 3//1 4//1\n"
	squareSTL = "solid square\n" +
		"facet normal 0 0 -1\nouter loop\nvertex 0 0 0\nvertex 1.5 0 0\nvertex 1.5 -2.25 0\nendloop\nendfacet\n" +
		"facet normal 0 0 -1\nouter loop\nvertex 0 0 0\nvertex 1.5 -2.25 0\nvertex 0 -2.25 0\nendloop\nendfacet\n" +
		"endsolid square\n"
	squarePLY = "ply\nformat ascii 1.0\nelement vertex 4\n" +
		"property float x\nproperty float y\nproperty float z\nproperty float nx\nproperty float ny\nproperty float nz\n" +
		"element face 1\nproperty list uchar int vertex_indices\nend_header\n" +
		"0 0 0 0 0 -1\n1.5 0 0 0 0 -1\n1.5 -2.25 0 0 0 -1\n0 -2.25 0 0 0 -1\n4 0 1 2 3\n"
	squareOFF = "NOFF\n# square\n4 1 0\n0 0 0 0 0 -1\n1.5 0 0 0 0 -1\n1.5 -2.25 0 0 0 -1\n0 -2.25 0 0 0 -1\n4 0 1 2 3\n"
)

type counts = [FaultKinds]int

type resolvedCorner struct{ Position, Normal Vector }

var squareCorners = func() (corners []resolvedCorner) {
	for _, p := range []Vector{{}, {X: 1.5}, {X: 1.5, Y: -2.25}, {}, {X: 1.5, Y: -2.25}, {Y: -2.25}} {
		corners = append(corners, resolvedCorner{p, Vector{Z: -1}})
	}
	return corners
}()

// parse reads content under a name that says nothing of its format.
func parse(t testing.TB, content string) *Model {
	t.Helper()
	m, err := Parse("nowhere/model", []byte(content), Options{})
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func expect[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

func expectSquare(t *testing.T, m *Model) {
	t.Helper()
	var corners []resolvedCorner
	m.EachCorner(func(c *Corner) {
		normal, _ := m.GivenNormal(*c)
		corners = append(corners, resolvedCorner{m.Positions[c.Position], normal})
	})
	expect(t, "corners", corners, squareCorners)
	expect(t, "warnings", m.Warnings, nil)
}

func expectWarnings(t *testing.T, m *Model, fragments ...string) {
	t.Helper()
	if len(m.Warnings) != len(fragments) {
		t.Fatalf("warnings %q, want %q", m.Warnings, fragments)
	}
	for i, fragment := range fragments {
		if !strings.Contains(m.Warnings[i], fragment) {
			t.Errorf("warning %q, want %q in it", m.Warnings[i], fragment)
		}
	}
}

func encodeWith(e encoding.Encoding) func(string) string {
	return func(text string) string {
		encoded, _ := e.NewEncoder().String(text)
		return encoded
	}
}

func TestTextAsPeopleHaveIt(t *testing.T) {
	replace := func(pairs ...string) func(string) string { return strings.NewReplacer(pairs...).Replace }
	for name, vary := range map[string]func(string) string{
		"clean":             replace(),
		"UTF-8 mark":        encodeWith(unicode.UTF8BOM),
		"UTF-16 LE":         encodeWith(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16 BE":         encodeWith(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"unmarked UTF-16LE": encodeWith(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)),
		"unmarked UTF-16BE": encodeWith(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		"UTF-32":            encodeWith(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)),
		"Windows-1252":      replace("square", "carr\xe9"),
		"CRLF":              replace("\n", "\r\n"),
		"CR":                replace("\n", "\r"),
		"tabs":              replace(" ", "\t"),
		"no-break spaces":   replace(" ", "\u00a0"),
		"loose spacing":     replace(" ", "  ", "\n", " \n\n  "),
		"upper case":        strings.ToUpper,
		"decimal commas":    replace("1.5", "1,500", "2.25", "2,25"),
		"exponents":         replace("1.5", "+15E-001", "-2.25", "-.225d1"),
		"typeset minus":     replace("-", "\u2212"),
		"no last line end":  strings.TrimSpace,
		"padded":            func(text string) string { return text + "\x1a\x00\x00" },
	} {
		for format, text := range map[string]string{"OBJ": squareOBJ, "ASCII STL": squareSTL, "ASCII PLY": squarePLY, "OFF": squareOFF} {
			t.Run(format+"/"+name, func(t *testing.T) {
				m := parse(t, vary(text))
				expect(t, "format", m.Format, format)
				expectSquare(t, m)
			})
		}
	}
}

func TestBrokenFilesNameThePlaceAndTheCause(t *testing.T) {
	const three = "v 0 0 0\nv 1 0 0\nv 0 1 0\n"
	stl := binarySTL("solid", 2, 0)
	ply := binaryPLY("little")
	for _, c := range []struct{ content, want string }{
		{"", "the file is empty"},
		{"Dear reader,\nhello.\n", "no vertices found"},
		{"glTF\x02\x00\x00\x00", "has no JSON chunk"},
		{"glTF\x01\x00\x00\x00\x00\x00\x00\x00", "this is a glTF 1.0 model, which is not read"},
		{"Kaydara FBX Binary  \x00", "this is an FBX model, which is not read"},
		{"<?xml version=\"1.0\"?>\n<COLLADA>", "this is a COLLADA model"},
		{"MM\x10\x00\x00\x00\x02\x00\x0a\x00\x00\x00", "this is a 3DS model"},
		{"  0\nSECTION\n  2\nHEADER\n", "this is a DXF drawing"},
		{"OFF BINARY\n", "this is a binary OFF model"},
		{"OFF\n300000000 1 0\n", "line 2: the model exceeds the limit"},
		{"OFF\n3000 1 0\n", "line 2: the header claims 3000 vertices"},
		{strings.Replace(squareOFF, "2 3\n", "2 4\n", 1), "line 8: vertex index 4 is out of range"},
		{"version https://git-lfs.github.com/spec/v1\n", "Git LFS pointer"},
		{"v 0 0 0\r\nv 1 x 0\r\n", `line 2: expected a number, found "x"`},
		{"v 0 0 0\rv 1 0\r", "line 2: expected a number, but the line ends"},
		{"v 0 0 1e999\n", "all its geometry has vertices whose position is not a finite number"},
		{"v 1,2,3\n", "line 1: \"1,2,3\" is not a number: a comma"},
		{"v 0.5 0 0\nv 1,234 0 0\n", `line 2: the comma in "1,234" may be a decimal comma or mark thousands`},
		{three + "f 1 2 4\nf 1 2 3\n", "line 4: vertex index 4 is out of range: the file has 3"},
		{three + "f 1 2 -4\n", `line 4: vertex index "-4" is out of range`},
		{three + "f 1 2 18446744073709551617\n", "line 4: vertex index"},
		{three + "f 0 1 2\n", "line 4: expected a corner"},
		{three + "f 1 2 3x\n", `found "3x"`},
		{three + "f 1 2", "line 4: a face needs 3 corners"},
		{"solid a\nendsolid a\n", "holds no geometry"},
		{squareSTL[:strings.Index(squareSTL, "endloop")], `line 6: expected "endloop", but the file ends`},
		{strings.Replace(squareSTL, "vertex 1.5 0 0\n", "", 1), `line 6: expected "vertex", found "endloop"`},
		{stl[:len(stl)-1], "offset 80: the binary STL header claims 2 triangles, but the file holds 1"},
		{binarySTL("", 4_000_000_000, 0), "claims 4000000000 triangles"},
		{"A\x00\x00\x00\x00B", "offset 6: the file is not text"},
		{"ply\nformat ascii 1.0\n", `line 2: expected "end_header"`},
		{strings.Replace(squarePLY, "vertex 4", "vertex 99999999999", 1), `line 3: the header claims 99999999999 "vertex" elements`},
		{strings.Replace(squarePLY, "vertex 4", "vertex -4", 1), "line 3: expected the number of elements"},
		{strings.Replace(squarePLY, "float y", "real y", 1), `line 5: expected a type such as float or uchar, found "real"`},
		{strings.Replace(squarePLY, "float x", "float q", 1), "line 3: the vertex element lacks"},
		{strings.Replace(squarePLY, "2 3\n", "2 4\n", 1), "line 17: vertex index 4 is out of range"},
		{strings.Replace(squarePLY, "\n4 0", "\n2000000000 0", 1), "line 17: a list claims 2000000000 values"},
		{ply[:len(ply)-1], "offset 384: a list claims 4 values"},
		{strings.Replace(squarePLY, "1.5 0 0 0", "1.5 0 0", 1), `line 14: this "vertex" element does not have the number of values`},
		{ply[:384], "offset 384: the file ends before"},
	} {
		_, err := Parse("broken", []byte(c.content), Options{})
		if err == nil || !strings.HasPrefix(err.Error(), "broken: ") || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q:\n got %v\nwant %s", c.content, err, c.want)
		}
	}
}

func TestLoadRefusesWhatItCannotRead(t *testing.T) {
	folder := writeFiles(t, map[string]string{"huge": ""})
	if err := os.Truncate(filepath.Join(folder, "huge"), MaxFileSize+1); err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{
		"absent": "no such file or directory",
		".":      "is a directory",
		"huge":   "the file is larger than the limit of 8 GiB",
	} {
		path := filepath.Join(folder, name)
		if _, err := Load(path, Options{}); err == nil || err.Error() != path+": "+want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestProgressRisesThroughALongFile(t *testing.T) {
	var reports []float64
	content := strings.Repeat("v 0.000001 0.000002 0.000003\n", 100_000)
	if _, err := Parse("long", []byte(content), Options{Progress: func(done float64) { reports = append(reports, done) }}); err != nil {
		t.Fatal(err)
	}
	if len(reports) != 3 || reports[0] >= reports[1] || reports[1] >= reports[2] || reports[2] > 1 {
		t.Errorf("progress %v", reports)
	}
}

// writeFiles returns a new folder that holds files.
func writeFiles(t *testing.T, files map[string]string) string {
	t.Helper()
	folder := t.TempDir()
	for name, content := range files {
		path := filepath.Join(folder, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}
