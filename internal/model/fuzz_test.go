package model

import (
	"path/filepath"
	"strings"
	"testing"
)

func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		squareOBJ, squareSTL, squarePLY, binarySTL("solid", 2, 0x8001), binaryPLY("little"), binaryPLY("big"),
		"v 0,5 0 0 1 0 0\nv 2 1 0\nv 4 0 0\nv 2 3 0\nvt 0 1\nusemtl a\nf 1/1 -3/1 \\\n3/1 4/1\nl 1 2\np 3\n",
		plyVertices + "element tristrips 1\nproperty list int int vertex_indices\nend_header\n0 0 0\n1 0 0\n0 1 0\n1 1 0\n5 0 1 2 3 -1\n",
	} {
		f.Add([]byte(seed))
	}
	path := filepath.Join(f.TempDir(), "model")
	f.Fuzz(func(t *testing.T, data []byte) {
		if lower := strings.ToLower(string(decodeText(data))); strings.Contains(lower, "mtllib") || strings.Contains(lower, "texturefile") {
			return // these name other files, and the fuzzer must stay out of the file system
		}
		m, err := Parse(path, data, Options{})
		if err != nil {
			if strings.ContainsAny(err.Error(), "\r\n") {
				t.Fatalf("the message is not one line: %q", err)
			}
			return
		}
		m.eachCorner(func(c *Corner) {
			if !m.Positions[c.Position].isFinite() || min(c.Normal, c.TexCoord) < Absent ||
				int(c.Normal) >= len(m.Normals) || int(c.TexCoord) >= len(m.TexCoords) {
				t.Fatalf("bad corner %+v", *c)
			}
		})
		m.CheckNormals()
		smoother := NewSmoother(m, 40)
		for i := range m.Triangles {
			if n := smoother.Normal(i, 0); !n.isFinite() {
				t.Fatalf("computed normal %v", n)
			}
		}
	})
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
