package ini

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
)

func TestFileAsNotepadSavesIt(t *testing.T) {
	lines := []string{"MSAA = 4", "[glvk]", "; a comment", "", "GLVK_HUD=TRUE # and another", "\tPer-Pixel =1", `device = "Café"`, "vsync=0"}
	for name, encoding := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "UTF-8 with a mark": unicode.UTF8BOM,
		"UTF-16 LE": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16 BE": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	} {
		for _, end := range []string{"\r\n", "\n", "\r"} {
			file, err := encoding.NewEncoder().Bytes([]byte(strings.Join(lines, end)))
			if err != nil {
				t.Fatal(err)
			}
			s, problems := Read(File{Path: "glvk.ini", Bytes: file})
			if len(problems) > 0 || s.ForcedSamples != 4 || !s.HUD || !s.PerPixel || !s.NoVSync || s.Device != "Café" {
				t.Errorf("%s with %q gives %+v and %v", name, end, s, problems)
			}
		}
	}
}

func TestFileProblemsNameTheirLines(t *testing.T) {
	t.Setenv("GLVK_ANISOTROPY", "8")
	s, problems := Read(File{Path: "glvk.ini", Bytes: []byte("mssa=4\r\nhud\r\nmsaa=lots\r\nanisotropy=2\r\ndoctor=1")})
	want := `[glvk.ini, line 1: there is no setting "mssa" glvk.ini, line 2: hud has no value; write, for example, hud = 1 ` +
		`glvk.ini, line 3: msaa: "lots" is not a whole number from 0 to 64]`
	if got := fmt.Sprint(problems); got != want {
		t.Errorf("the problems are\n%s, want\n%s", got, want)
	}
	if !s.Doctor || s.Anisotropy != 8 {
		t.Errorf("the good lines and the variable give %+v", s)
	}
}

func FuzzFile(f *testing.F) {
	f.Add([]byte("\xff\xfem\x00s\x00a\x00a\x00=\x004\x00\r"))
	f.Add([]byte("[glvk]\nmsaa = \"4\" ; samples\r=\n"))
	f.Fuzz(func(t *testing.T, file []byte) {
		s, problems := Read(File{Path: "glvk.ini", Bytes: file})
		if s.ForcedSamples < 0 || s.ForcedSamples > 64 {
			t.Errorf("%d samples", s.ForcedSamples)
		}
		for _, problem := range problems {
			if strings.ContainsAny(problem.Error(), "\r\n\x00") {
				t.Errorf("%q is not one line", problem)
			}
		}
	})
}

func TestTheUsersFileHasASectionForEachProgram(t *testing.T) {
	user := File{Program: "quake", Bytes: []byte("hud=1\n[doom]\ndoctor=1\n[ Quake ]\nmsaa=2\nmax-fps=72\n[glvk]\nvsync=0")}
	beside := File{Bytes: []byte("[doom]\nmsaa=4")}
	got, problems := Read(user, beside)
	want := settings.Settings{HUD: true, MaxFPS: 72, NoVSync: true, ForcedSamples: 4}
	if difference := cmp.Diff(want, got); difference != "" || len(problems) > 0 {
		t.Errorf("the problems are %v (-want +got)\n%s", problems, difference)
	}
}

func TestLoadFindsTheUsersFile(t *testing.T) {
	home := t.TempDir()
	t.Setenv("XDG_CONFIG_HOME", home)
	t.Setenv("AppData", home)
	path := filepath.Join(home, "glvk", fileName)
	text := fmt.Appendf(nil, "[%s]\nvendor = ATI", filepath.Base(os.Args[0]))
	if err := errors.Join(os.Mkdir(filepath.Dir(path), 0o700), os.WriteFile(path, text, 0o600)); err != nil {
		t.Fatal(err)
	}
	if s, problems := Load(); s.VendorName != "ATI" || len(problems) > 0 {
		t.Errorf("the vendor is %q, and the problems are %v", s.VendorName, problems)
	}
}
