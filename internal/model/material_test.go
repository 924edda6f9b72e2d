package model

import (
	"bytes"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"io"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/image/bmp"
	"golang.org/x/text/encoding/unicode"
)

const triangleOBJ = "v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n"

var red, blue = color.NRGBA{R: 255, A: 255}, color.NRGBA{B: 255, A: 255}

// redOverBlue encodes an image whose top half is red and whose bottom half is blue.
func redOverBlue(encode func(io.Writer, image.Image) error) string {
	picture := image.NewNRGBA(image.Rect(0, 0, 2, 32))
	for i := range 64 {
		picture.SetNRGBA(i%2, i/2, []color.NRGBA{red, blue}[i/32])
	}
	var encoded bytes.Buffer
	_ = encode(&encoded, picture)
	return encoded.String()
}

// tga returns a file of 2 by 2 pixels.
func tga(kind, bits, descriptor byte, palette, pixels string) string {
	header := []byte{0, 0, kind, 0, 0, byte(len(palette) / 3), 0, 24, 0, 0, 0, 0, 2, 0, 2, 0, bits, descriptor}
	if palette != "" {
		header[1] = 1
	}
	return string(header) + palette + pixels
}

var textureFiles = map[string]string{
	"PNG":                redOverBlue(png.Encode),
	"JPEG":               redOverBlue(func(w io.Writer, m image.Image) error { return jpeg.Encode(w, m, nil) }),
	"BMP":                redOverBlue(bmp.Encode),
	"TGA":                tga(2, 24, 0, "", "\xff\x00\x00\xff\x00\x00\x00\x00\xff\x00\x00\xff"),
	"TGA of 16 bits":     tga(2, 16, 0, "", "\x1f\x00\x1f\x00\x00\x7c\x00\x7c"),
	"TGA with a palette": tga(1, 8, 0, "\x00\x00\xff\xff\x00\x00", "\x01\x01\x00\x00"),
	"TGA in runs":        tga(10, 32, 0x28, "", "\x81\x00\x00\xff\x00"+"\x01\xff\x00\x00\x00\xff\x00\x00\x00"),
}

func TestTextureFormats(t *testing.T) {
	for name, content := range textureFiles {
		picture, err := decodeTexture([]byte(content), false)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		topRed, _, topBlue, alpha := picture.At(0, 0).RGBA()
		bottomRed, _, bottomBlue, _ := picture.At(1, picture.Bounds().Dy()-1).RGBA()
		if min(topRed, bottomBlue, alpha) < 0xf000 || max(topBlue, bottomRed) > 0x1000 {
			t.Errorf("%s: top %v, bottom red %#x and blue %#x", name, picture.At(0, 0), bottomRed, bottomBlue)
		}
	}
}

func TestBadTexturesAreRefused(t *testing.T) {
	sized := func(size string) string { return textureFiles["TGA"][:12] + size + textureFiles["TGA"][16:] }
	for content, want := range map[string]string{
		"GIF89a and so on and so on":      "not a PNG, JPEG, BMP or TGA",
		sized("\x00\x40\x00\x40"):         "more than the file holds",
		sized("\x01\x40\x01\x00"):         "from 1 to 16384",
		tga(10, 24, 0, "", "\x81abc"):     "ends early",
		tga(1, 8, 0, "abc", "\x00\x00ab"): "not in its palette",
	} {
		if _, err := decodeTexture([]byte(content), false); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func loadFiles(t *testing.T, files map[string]string) *Model {
	t.Helper()
	m, err := Load(filepath.Join(writeFiles(t, files), "model.obj"), Options{})
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestMaterialProperties(t *testing.T) {
	m := loadFiles(t, map[string]string{
		"model.obj": "mtllib a.mtl b.mtl\n" + triangleOBJ + "usemtl Material #1\nf 1 2 3\nusemtl Material #1\nl 1 2\nusemtl GLASS\nf 1 2 3\n",
		"a.mtl":     "newmtl Material #1\nKd 0,5 0,25 1\nKs 0.5\nKe 0 1 0\nNs 20\nd 0.5\nnewmtl Material #2\nKd 0 0 0\n",
		"b.mtl":     "newmtl glass\nTr 0.75\n",
	})
	unscaled := [2]float32{1, 1}
	expect(t, "parts", m.Parts, []Part{
		{Triangles: Range{0, 1}},
		{
			Material:  &Material{Name: "Material #1", Diffuse: Color{0.5, 0.25, 1, 0.5}, Specular: Color{0.5, 0.5, 0.5}, Emission: Color{0, 1, 0}, Shininess: 20, TextureScale: unscaled},
			Triangles: Range{1, 2}, Lines: Range{0, 1},
		},
		{Material: &Material{Name: "GLASS", Diffuse: Color{0.8, 0.8, 0.8, 0.25}, TextureScale: unscaled}, Triangles: Range{2, 3}, Lines: Range{1, 1}},
	})
	expectWarnings(t, m)
}

func TestTexturesAreFoundAsPeopleNameThem(t *testing.T) {
	for written, stored := range map[string]string{
		`wood.png`:                          "wood.png",
		`.\Maps\OLD WOOD.PNG`:               "maps/old wood.png",
		`"old wood.png"`:                    "old wood.png",
		`old\ wood.png`:                     "old wood.png",
		`https://example.invalid/wood.png`:  "wood.png",
		`old_wood.png`:                      "old wood.png",
		`C:\Documents and Settings\a\b.png`: "a/b.png",
		`/no/such/folder/wood.png`:          "Textures/wood.png",
		"ch\xeane.png":                      "che\u0302ne.png",
	} {
		files := map[string]string{
			"model.obj":        "MTLLIB .\\MY MATERIALS.MTL\nusemtl a\n" + triangleOBJ,
			"my materials.mtl": "newmtl a\r\nKd 0 0 0\r\nmap_Kd " + written + "\r\n",
			stored:             textureFiles["PNG"],
		}
		m := loadFiles(t, files)
		expectWarnings(t, m)
		if material := m.Parts[0].Material; material.Texture == nil || material.Diffuse != (Color{1, 1, 1, 1}) {
			t.Errorf("%s: material %+v", written, material)
		}
	}
}

func TestTextureOptions(t *testing.T) {
	d := definition{Material: *newMaterial()}
	d.readTextureMap(strings.Fields("-s 2 3 -clamp on -bm 1 -o 0.5 old wood.png"))
	expect(t, "name", d.texture, "old wood.png")
	expect(t, "material", d.Material, Material{Diffuse: Gray, TextureScale: [2]float32{2, 3}, TextureOffset: [2]float32{0.5}, ClampTexture: true})
}

func TestMaterialNamesMatchAcrossEncodings(t *testing.T) {
	m := loadFiles(t, map[string]string{
		"model.obj": "mtllib m.mtl\nusemtl caf\xe9\n" + triangleOBJ,
		"m.mtl":     encodeWith(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM))("newmtl café\nKd 1 0 0\n"),
	})
	expect(t, "diffuse", m.Parts[0].Material.Diffuse, Color{1, 0, 0, 1})
}

func TestMaterialTroubleIsAWarning(t *testing.T) {
	m := loadFiles(t, map[string]string{
		"model.obj": "mtllib m.mtl\nusemtl a\n" + triangleOBJ + "usemtl b\nf 1 2 3\nusemtl c\nf 1 2 3\n",
		"m.mtl":     "newmtl a\nKd red\nmap_Kd gone.png\nnewmtl b\nKd 0 1 0\nmap_Kd bad.png\n",
		"bad.png":   textureFiles["PNG"][:60],
	})
	expectWarnings(t, m, `m.mtl: line 2: expected a number, found "red"`, `texture "gone.png" is missing`, "bad.png: the texture is left out", `material "c" is not defined`)
	expect(t, "after a bad line", []Color{m.Parts[0].Material.Diffuse, m.Parts[1].Material.Diffuse}, []Color{Gray, {0, 1, 0, 1}})

	renamed := loadFiles(t, map[string]string{"model.obj": "mtllib old name.mtl\nusemtl a\n" + triangleOBJ, "model.mtl": "newmtl a\nKd 0 0 1\n"})
	expectWarnings(t, renamed, `material library "old name.mtl" is missing`)
	expect(t, "from the library of the same name", renamed.Parts[0].Material.Diffuse, Color{0, 0, 1, 1})
}

func TestEscapedSpacesAndEmissionMaps(t *testing.T) {
	m := loadFiles(t, map[string]string{
		"model.obj":  "mtllib other.mtl my\\ lib.mtl\nusemtl a\n" + triangleOBJ,
		"other.mtl":  "",
		"my lib.mtl": "newmtl a\nKd 1 0 0\nKe 1 1 1\nmap_Ke dark.png\n",
	})
	expectWarnings(t, m)
	expect(t, "colours", []Color{m.Parts[0].Material.Diffuse, m.Parts[0].Material.Emission}, []Color{{1, 0, 0, 1}, {}})
	expect(t, "unread", m.Unread, []string{otherMaps})
}

func TestGlassIsTranslucentAndFoliageIsNot(t *testing.T) {
	for alphas, want := range map[[8]uint8]bool{{100, 100, 100, 100, 100, 100, 255, 255}: true, {0, 0, 128, 255, 255, 255, 255, 255}: false} {
		expect(t, "translucent", isTranslucent(&image.Alpha{Pix: alphas[:], Stride: 8, Rect: image.Rect(0, 0, 8, 1)}), want)
	}
}
