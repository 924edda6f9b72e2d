package model

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// checkInvariants checks what every model promises, and that mending leaves nothing to mend.
func checkInvariants(t *testing.T, m *Model) {
	t.Helper()
	m.EachCorner(func(c *Corner) {
		if !m.Positions[c.Position].IsFinite() || min(c.Normal, c.TexCoord) < Absent ||
			int(c.Normal) >= len(m.Normals) || int(c.TexCoord) >= len(m.TexCoords) {
			t.Fatalf("bad corner %+v", *c)
		}
	})
	if len(m.Origins) != len(m.Triangles) || m.FaceColors != nil && len(m.FaceColors) != len(m.Triangles) ||
		m.Colors != nil && len(m.Colors) != len(m.Positions) {
		t.Fatalf("the lists differ in length: %+v", m)
	}
	if last := m.Parts[len(m.Parts)-1]; last != m.endOf(last) {
		t.Fatalf("the last part is %+v", last)
	}
	for i, faults := range m.Mended(m.Check(), 40).Check().Triangles {
		if faults.OfNormals() != 0 || faults.Has(Reversed) {
			t.Fatalf("mended triangle %d has faults %08b", i, faults)
		}
	}
}

// fuzzReader parses what wrap makes of the fuzzer's bytes.
func fuzzReader(f *testing.F, wrap func(string) string, seeds ...string) {
	for _, seed := range seeds {
		f.Add([]byte(seed))
	}
	path := filepath.Join(f.TempDir(), "model")
	namesFiles := regexp.MustCompile(`(?i)mtllib|texturefile|"uri"\s*:\s*"[^d]|\\u|\.\.`)
	f.Fuzz(func(t *testing.T, data []byte) {
		if namesFiles.Match(decodeText(data)) {
			return // the fuzzer must stay out of the file system
		}
		m, err := Parse(path, []byte(wrap(string(data))), Options{})
		if err == nil {
			checkInvariants(t, m)
		} else if strings.ContainsAny(err.Error(), "\r\n") {
			t.Fatalf("the message is not one line: %q", err)
		}
	})
}

func asItIs(content string) string { return content }

func FuzzParse(f *testing.F) {
	fuzzReader(f, asItIs, squareOBJ, squareSTL, squarePLY, binarySTL("solid", 2, 0x8001), binaryPLY("little"), binaryPLY("big"),
		"v 0,5 0 0 1 0 0\nv 2 1 0\nv 4 0 0\nv 2 3 0\nvt 0 1\nusemtl a\nf 1/1 -3/1 \\\n3/1 4/1\nl 1 2\np 3\n",
		plyVertices+"element tristrips 1\nproperty list int int vertex_indices\nend_header\n0 0 0\n1 0 0\n0 1 0\n1 1 0\n5 0 1 2 3 -1\n",
		cube(Vector{}, 3, true)+cube(Vector{}, 1, false), gzipped(squareOBJ), glb(squareGLTF(oneNode), ""), zipped(map[string]string{rootPart: tetrahedron3MF}))
}

func FuzzOFF(f *testing.F) {
	fuzzReader(f, asItIs, squareOFF, "STC4OFF\n3 2 0\n0 0 0 1 255 0 51 255 0 0\n2 0 0 2 1 0 0 1 1 0\n0 1 0 1 0 0 0 1 0.5 1\n3 0 1 2 0 0.5 0\n3 2 1 0 7\n")
}

func FuzzGLTF(f *testing.F) {
	fuzzReader(f, asItIs, squareGLTF(oneNode), squareGLTF(nodeTree), squareGLTF(instancedNode), richGLTF())
}

// Fuzz3MF changes the XML, since nearly any change to an archive only spoils its checksum.
func Fuzz3MF(f *testing.F) {
	fuzzReader(f, func(part string) string {
		return zipped(map[string]string{rootPart: part, "3D/part.model": tetrahedron3MF})
	}, tetrahedron3MF, components3MF)
}

func FuzzMTL(f *testing.F) {
	f.Add([]byte("newmtl a b\nKd 1 0,5 0\nNs x\nTr 0.5\nmap_Kd -s 1 2 -clamp on a \\\n b.png\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if err := parseMTL("library", data, map[string]*definition{}); err != nil && !strings.HasPrefix(err.Error(), "line ") {
			t.Fatalf("the message has no line: %v", err)
		}
	})
}

func FuzzTGA(f *testing.F) {
	for _, seed := range textureFiles {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		header, err := readTGAHeader(data)
		if err != nil {
			return
		}
		if picture, err := header.decode(); err == nil && picture.Bounds().Dx() != header.width {
			t.Fatalf("bounds %v, header %+v", picture.Bounds(), header)
		}
	})
}
