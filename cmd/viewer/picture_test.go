package main

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

var testSize = size{320, 240}

func readPNG(t *testing.T, path string) *image.RGBA {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	decoded, err := png.Decode(bytes.NewReader(content))
	picture, opaque := decoded.(*image.RGBA)
	if err != nil || !opaque {
		t.Fatalf("%s: %T, %v", path, decoded, err)
	}
	return picture
}

// render returns what -o writes.
func render(t *testing.T, arguments ...string) *image.RGBA {
	t.Helper()
	path := filepath.Join(t.TempDir(), "out.png")
	status, stdout, stderr := runViewer(t, nil, append([]string{"-o", path, "-size", testSize.String()}, arguments...)...)
	if status != statusOK || stdout+stderr != "" {
		t.Fatalf("%q: status %d: %s%s", arguments, status, stdout, stderr)
	}
	return readPNG(t, path)
}

// faceOn renders an OBJ file as seen along z.
func faceOn(t *testing.T, content string, arguments ...string) *image.RGBA {
	t.Helper()
	return render(t, append(arguments, "-yaw", "0", "-pitch", "0", writeFile(t, t.TempDir(), "model.obj", content))...)
}

func near(a, b color.RGBA) bool {
	distance := func(a, b uint8) uint8 { return max(a, b) - min(a, b) }
	return max(distance(a.R, b.R), distance(a.G, b.G), distance(a.B, b.B)) <= 3
}

// differences counts the pixels in area that are not alike.
func differences(a, b *image.RGBA, area image.Rectangle) (count int) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if !near(a.RGBAAt(x, y), b.RGBAAt(x, y)) {
				count++
			}
		}
	}
	return count
}

// covered counts the pixels that are not background.
func covered(picture *image.RGBA) (count int) {
	for i := 0; i < len(picture.Pix); i += 4 {
		if !bytes.Equal(picture.Pix[i:i+4], picture.Pix[:4]) {
			count++
		}
	}
	return count
}

// middle is a pixel near the middle that is on neither diagonal of a square.
func middle(picture *image.RGBA) color.RGBA {
	return picture.RGBAAt(testSize.width/2+10, testSize.height/2)
}

const squareVertices = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n"

func squareWithNormal(normal string) string {
	return squareVertices + "vn " + normal + "\nf 1//1 2//1 3//1 4//1\n"
}

func TestBadNormalsShowAndAreMended(t *testing.T) {
	right := middle(faceOn(t, squareWithNormal("0 0 1")))
	for _, c := range []struct {
		content   string
		arguments []string
		want      string
	}{
		{squareVertices + "f 1 2 3 4\n", nil, "right"},
		{squareVertices + "f 4 3 2 1\n", nil, "right"},
		{squareWithNormal("0 0 0"), nil, "right"},
		{squareWithNormal("nan 0 0"), nil, "right"},
		{squareWithNormal("0 0 -1"), nil, "right"},
		{squareWithNormal("0 0 -1"), []string{"-back-faces"}, "darker"},
		{squareWithNormal("0 0 0.5"), nil, "darker"},
		{squareWithNormal("0 0 2"), nil, "brighter"},
		{squareWithNormal("0 0 2"), []string{"-rescale"}, "brighter"},
		{squareWithNormal("0 0 2"), []string{"-normalize"}, "right"},
		{squareWithNormal("0 0 2"), []string{"-compute"}, "right"},
		{squareWithNormal("0 0 2"), []string{"-shading", "flat"}, "right"},
		{squareWithNormal("0 0 1"), []string{"-scale", "even"}, "brighter"},
		{squareWithNormal("0 0 1"), []string{"-scale", "even", "-rescale"}, "right"},
		{squareWithNormal("0 0 1"), []string{"-scale", "uneven"}, "brighter"},
		{squareWithNormal("0 0 1"), []string{"-scale", "uneven", "-normalize"}, "right"},
	} {
		if got := compareLight(middle(faceOn(t, c.content, c.arguments...)), right); got != c.want {
			t.Errorf("%q %q: %s, want %s", c.content, c.arguments, got, c.want)
		}
	}
}

func compareLight(got, right color.RGBA) string {
	switch {
	case near(got, right):
		return "right"
	case got.G > right.G:
		return "brighter"
	default:
		return "darker"
	}
}

func TestViewModes(t *testing.T) {
	square := squareWithNormal("0.6 0 0.8")
	solid := faceOn(t, square)
	if got := middle(faceOn(t, square, "-normals", "colors")); !near(got, color.RGBA{R: 204, G: 128, B: 230}) {
		t.Errorf("normals as colours: %v", got)
	}
	if got := middle(faceOn(t, squareVertices+"f 4 3 2 1\n", "-back-faces")); !near(got, color.RGBA{R: 255, G: 26, B: 204}) {
		t.Errorf("back face: %v", got)
	}
	if got := covered(faceOn(t, square, "-shading", "wireframe")); got < 500 || got > covered(solid)/8 {
		t.Errorf("the wireframe covers %d pixels, and the solid %d", got, covered(solid))
	}
	if got := differences(faceOn(t, square, "-normals", "lines"), solid, solid.Rect); got < 10 || got > 500 {
		t.Errorf("four normals as lines change %d pixels", got)
	}
	if smooth, jagged := render(t, wedge), render(t, wedge, "-samples", "1"); covered(smooth) <= covered(jagged) {
		t.Error("multisampling does not soften the outline")
	}
}

func TestAnySizeAndPlaceIsFramedAlike(t *testing.T) {
	triangle := func(origin, side float64) string {
		return fmt.Sprintf("v %[1]v %[1]v %[1]v\nv %[2]v %[1]v %[1]v\nv %[1]v %[2]v %[1]v\nv 9e300 0 0\nf 1 2 3\n", origin, origin+side)
	}
	want := faceOn(t, triangle(0, 1))
	if share := float64(covered(want)) / float64(testSize.height*testSize.height); share < 0.15 {
		t.Fatalf("the triangle covers only %v", share)
	}
	for _, c := range [][2]float64{{0, 1e-200}, {0, 1e200}, {6e9, 0.001}} {
		if got := differences(faceOn(t, triangle(c[0], c[1])), want, want.Rect); got > 0 {
			t.Errorf("origin and side %v: %d pixels differ", c, got)
		}
	}
}

func TestColorsOfVerticesLinesAndPoints(t *testing.T) {
	const green = "v 0 0 0 0 1 0\nv 1 0 0 0 1 0\nv 1 1 0 0 1 0\nv 0 1 0 0 1 0\nv 0.5 0.5 0 0 1 0\n"
	for _, geometry := range []string{"f 1 2 3 4\n", "l 1 3\nl 2 4\n", "p 1 3 5\n", ""} {
		if got := faceOn(t, green+geometry).RGBAAt(testSize.width/2, testSize.height/2); got.G < 100 || max(got.R, got.B) > got.G/2 {
			t.Errorf("%q: %v", geometry, got)
		}
	}
}

func TestDarkModelGetsALightBackdrop(t *testing.T) {
	navy := strings.ReplaceAll(squareVertices, "\n", " 0 0 0.4\n") + "f 1 2 3 4\n"
	if behindNavy, behindGray := faceOn(t, navy).RGBAAt(0, 0), faceOn(t, squareWithNormal("0 0 1")).RGBAAt(0, 0); behindNavy.G < 180 || behindGray.G > 60 {
		t.Errorf("%v behind navy, %v behind gray", behindNavy, behindGray)
	}
}

func TestTextureIsUpright(t *testing.T) {
	texture := image.NewRGBA(image.Rect(0, 0, 6, 6))
	for i := range 36 {
		x, y := i%6, i/6
		texture.SetRGBA(x, y, color.RGBA{R: uint8(255 * (x / 3)), B: uint8(255 * (y / 3)), A: 255})
	}
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, texture); err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	writeFile(t, folder, "t.png", encoded.String())
	writeFile(t, folder, "m.mtl", "newmtl a\nKd 1 1 1\nmap_Kd t.png\n")
	path := writeFile(t, folder, "m.obj", "mtllib m.mtl\nusemtl a\n"+squareVertices+"vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n")
	picture := render(t, path, "-yaw", "0", "-pitch", "0")
	for _, offset := range []image.Point{{-40, -40}, {40, -40}, {-40, 40}, {40, 40}} {
		if got := picture.RGBAAt(testSize.width/2+offset.X, testSize.height/2+offset.Y); (got.R > 100) != (offset.X > 0) || (got.B > 100) != (offset.Y > 0) {
			t.Errorf("at %v: %v; want red on the right and blue below", offset, got)
		}
	}
}

// The captions of the built-in scene must tell the truth about its rings.
func TestLessonMatchesItsCaptions(t *testing.T) {
	whole := size{900, 600}
	picture := render(t, "-size", whole.String())
	mended := render(t, "-size", whole.String(), "-normalize")
	o := newOverlay(nil, whole, 1)
	left, top, cell := o.lessonTable()
	for row, flags := range lessonFlags {
		for column, scale := range lessonScales {
			ring := image.Rect(0, 0, cell.width, cell.height-2*o.lineHeight).Add(image.Pt(left+column*cell.width, top+row*cell.height))
			color, words := flags.verdict(scale)
			if wrong := differences(picture, mended, ring); (wrong > 0) != (color == badText) {
				t.Errorf("%+v under scale %v is captioned %q, and %d pixels are wrongly lit", flags, scale, words, wrong)
			}
		}
	}
}

func TestFaultsAreMarkedEvenFromBehind(t *testing.T) {
	path := writeFile(t, t.TempDir(), "model.obj", oneFaceReversed)
	isRed := func(c color.RGBA) bool { return c.R > 200 && max(c.G, c.B) < c.R/2 }
	redPixels := func(arguments ...string) (count int) {
		picture := render(t, arguments...)
		for i := range testSize.width * testSize.height {
			if isRed(picture.RGBAAt(i%testSize.width, i/testSize.width)) {
				count++
			}
		}
		return count
	}
	unmarked := redPixels(path)
	front := redPixels(path, "-faults")
	behind := redPixels(path, "-faults", "-yaw", "130", "-pitch", "-22", "-samples", "1")
	if unmarked > 0 || front < 5000 || behind < 100 || behind > 1000 {
		t.Errorf("red pixels: %d unmarked, %d from the front, %d from behind", unmarked, front, behind)
	}
}

func TestPointsWithZeroNormalsAreUnlit(t *testing.T) {
	got := faceOn(t, "v -1 0 0\nvn 0 0 1\nv 0 0 0\nvn 0 0 0\nv 1 0 0\nvn 0 0 1\n").RGBAAt(testSize.width/2, testSize.height/2)
	if !near(got, color.RGBA{R: 204, G: 204, B: 204}) {
		t.Errorf("got %v, want the plain gray", got)
	}
}

func TestTranslucentTextureBlends(t *testing.T) {
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, &image.NRGBA{Pix: []byte{0, 0, 255, 100}, Stride: 4, Rect: image.Rect(0, 0, 1, 1)}); err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	writeFile(t, folder, "t.png", encoded.String())
	writeFile(t, folder, "m.mtl", "newmtl a\nKd 1 1 1\nmap_Kd t.png\n")
	picture := render(t, writeFile(t, folder, "m.obj", "mtllib m.mtl\nusemtl a\n"+squareVertices+"f 1 2 3 4\n"), "-yaw", "0", "-pitch", "0")
	if got, behind := middle(picture), picture.RGBAAt(0, 0); !near(color.RGBA{R: got.R}, color.RGBA{R: uint8(int(behind.R) * 155 / 255)}) || got.B < got.R+60 {
		t.Errorf("%v in front of %v", got, behind)
	}
}

func TestTextIsDrawnAtItsScale(t *testing.T) {
	// Only the title lies in the top two lines.
	ink := func(scale int) int {
		whole := size{600 * scale, 400 * scale}
		picture := render(t, "-size", whole.String(), "-text-scale", fmt.Sprint(scale))
		picture.Pix = picture.Pix[:2*baseLineHeight*scale*picture.Stride]
		return covered(picture)
	}
	if small, large := ink(1), ink(2); small < 1000 || large < 5*small/2 || large >= 4*small {
		t.Errorf("the title covers %d pixels, and %d at twice the size, where its edges should be finer", small, large)
	}
}
