package save

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/glvk/glvk/internal/model"
)

var extensions = []string{".obj", ".stl", ".ply", ".glb"}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func parse(text string) *model.Model {
	return must(model.Parse("model", []byte(text), model.Options{}))
}

// roundTrip saves a model and reads it again.
func roundTrip(path string, m *model.Model) (again *model.Model, lost []string) {
	lost = must(Model(path, m))
	return must(model.Load(path, model.Options{})), lost
}

// expectAssimpOpens has another program count the triangles.
func expectAssimpOpens(t *testing.T, path string, triangles int) {
	t.Helper()
	output, err := exec.CommandContext(t.Context(), "assimp", "info", path).CombinedOutput()
	if err != nil || !regexp.MustCompile(fmt.Sprintf(`(?m)^Faces: +%d$`, triangles)).Match(output) {
		t.Errorf("assimp info %s: %v, want %d faces:\n%s", path, err, triangles, output)
	}
}

func expectNear[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(0, 0.003)); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

// texturedModel has a quad with a texture and smooth normals, and a triangle of red glass.
func texturedModel(t *testing.T) *model.Model {
	folder := t.TempDir()
	var texture bytes.Buffer
	_ = png.Encode(&texture, image.NewGray(image.Rect(0, 0, 3, 2)))
	for name, content := range map[string]string{
		"t.png": texture.String(),
		"m.mtl": "newmtl old wood\nKd 1 1 1\nmap_Kd -clamp on t.png\nbump b.png\nnewmtl glass\nKd 1 0 0\nKe 0 0.5 0\nd 0.5\n",
		"m.obj": "mtllib m.mtl\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 0.1 2 0\nvt 0.25 0.75\nvt 1 0\nvn 0.6 0 0.8\nvn 0 0 1\n" +
			"usemtl old wood\nf 1/1/1 2/2/2 3/2/2 4/2/2\nusemtl glass\nf 4//2 3//2 5//2\n",
	} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return must(model.Load(filepath.Join(folder, "m.obj"), model.Options{}))
}

func TestAttributesSurviveOrAreNamed(t *testing.T) {
	const maps = "maps other than the colour texture"
	m := texturedModel(t)
	for extension, wantLost := range map[string][]string{
		".obj": {maps}, ".glb": {maps},
		".ply": {"materials, except for their colours and textures", maps},
		".stl": {"smooth normals", "texture coordinates", "materials", "textures", maps},
	} {
		t.Run(extension, func(t *testing.T) {
			path := filepath.Join(t.TempDir(), "my model"+extension)
			again, lost := roundTrip(path, m)
			expectAssimpOpens(t, path, 3)
			expectNear(t, "lost", lost, wantLost)
			expectNear(t, "warnings", again.Warnings, nil)
			expectNear(t, "bounds", again.Bounds, m.Bounds)
			if extension == ".stl" {
				return
			}
			first := again.Triangles[0][0]
			wood := again.Parts[0].Material
			glass := again.Parts[1].Material
			expectNear(t, "normal", again.Normals[first.Normal], [3]float32{0.6, 0, 0.8})
			expectNear(t, "texture coordinate", again.TexCoords[first.TexCoord], [2]float32{0.25, 0.75})
			expectNear(t, "texture", wood.Texture.File, m.Parts[0].Material.Texture.File)
			if extension != ".glb" {
				expectNear(t, "the quad's face", again.Origins[1].Face, 1)
			}
			if extension == ".ply" {
				expectNear(t, "colour", again.FaceColors[2], model.Color{1, 0, 0, 1})
			} else {
				expectNear(t, "glass", []model.Color{glass.Diffuse, glass.Emission}, []model.Color{{1, 0, 0, 0.5}, {0, 0.5, 0}})
				if wood.Name != "old wood" || !wood.ClampTexture {
					t.Errorf("wood: %+v", wood)
				}
			}
		})
	}
}

func TestColorsSurvive(t *testing.T) {
	ofVertices := parse("v 0 0 0 1 0 0\nv 1 0 0 0 1 0\nv 0 1 0 0 0 1\nv 1 1 0 0 0 1\nf 1 2 3\nf 3 2 4\n")
	ofFaces := parse("OFF 4 2\n0 0 0\n1 0 0\n0 1 0\n1 1 0\n3 0 1 2 1 0 0\n3 2 1 3 0 0 1\n")
	for _, extension := range extensions {
		for _, m := range []*model.Model{ofVertices, ofFaces} {
			again, lost := roundTrip(filepath.Join(t.TempDir(), "m"+extension), m)
			if extension == ".stl" && m == ofVertices {
				expectNear(t, "lost", lost, []string{"vertex colours"})
				continue
			}
			w := writer{Model: again}
			expectNear(t, extension, []model.Color{w.colorAt(again.Triangles[0][0], 0, nil), w.colorAt(again.Triangles[1][0], 1, nil)},
				[]model.Color{{1, 0, 0, 1}, {0, 0, 1, 1}})
		}
	}
}

func TestLinesPointsAndDistantModels(t *testing.T) {
	m := parse("v 5e9 0 0\nv 5000000000.125 0 0\nv 5e9 0.125 0\nv nan 0 0\nf 1 2 3\nl 1 2\np 3\n")
	for extension, want := range map[string][]string{".obj": nil, ".glb": nil, ".ply": {"points"}, ".stl": {"the last digits of positions", "lines", "points"}} {
		again, lost := roundTrip(filepath.Join(t.TempDir(), "m"+extension), m)
		expectNear(t, extension, lost, want)
		if extension != ".stl" && again.Bounds != m.Bounds || len(again.Lines) == 1 == slices.Contains(want, "lines") ||
			len(again.Points) == 1 == slices.Contains(want, "points") {
			t.Errorf("%s: %+v", extension, again)
		}
	}
}

func TestNoOtherFileIsReplacedAndAFailureChangesNothing(t *testing.T) {
	folder := t.TempDir()
	m := texturedModel(t)
	files := func() (listing string) {
		for _, entry := range must(os.ReadDir(folder)) {
			listing += entry.Name() + " "
			if strings.HasPrefix(entry.Name(), "m.") && entry.Name() != "m.obj" && entry.Name() != "m.png" {
				listing += string(must(os.ReadFile(filepath.Join(folder, entry.Name())))) + " "
			}
		}
		return listing
	}
	for _, name := range []string{"m.mtl", "m.stl"} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte("old"), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for range 2 {
		must(Model(filepath.Join(folder, "m.obj"), m))
	}
	for _, text := range []string{"v 0 0 0\n", "v 0 0 0\nv 1e300 0 0\nv 0 1 0\nf 1 2 3\n"} {
		if _, err := Model(filepath.Join(folder, "m.stl"), parse(text)); err == nil {
			t.Errorf("%q was saved as STL", text)
		}
	}
	expectNear(t, "files", files(), "m-2.mtl m.mtl old m.obj m.png m.stl old ")
}
