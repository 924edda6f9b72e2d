package shim

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func firstMatch(t *testing.T, pattern string) string {
	t.Helper()
	matches, err := filepath.Glob(pattern)
	if err != nil || len(matches) == 0 {
		t.Fatalf("no file matches %s: %v", pattern, err)
	}
	return matches[0]
}

func TestDistribution(t *testing.T) {
	dist := filepath.Join(filepath.Dir(launcher), "..", "dist")
	if err := os.RemoveAll(dist); err != nil {
		t.Fatal(err)
	}
	if err := runMake("dist-linux"); err != nil {
		t.Fatal(err)
	}

	t.Run("the tarball runs from anywhere", func(t *testing.T) {
		place := filepath.Join(t.TempDir(), "a folder")
		execute(t, nil, "tar", "-xf", firstMatch(t, dist+"/*.tar.gz"), "--one-top-level="+place).expect(t, success)
		unpacked := firstMatch(t, place+"/*/bin/glvk")
		link := filepath.Join(t.TempDir(), "glvk")
		if err := os.Symlink(unpacked, link); err != nil {
			t.Fatal(err)
		}
		execute(t, nil, link, "run", compile(t, "egl/with_glx")).expect(t, success)

		for _, library := range []string{"libglvk-core.so", "libglvk-shim.so"} {
			if err := os.Remove(firstMatch(t, place+"/*/lib/glvk/"+library)); err != nil {
				t.Fatal(err)
			}
			execute(t, nil, link, "run", "true").expect(t, "exit status 125", "driver cannot load.*"+library)
		}
		if err := os.RemoveAll(firstMatch(t, place+"/*/lib")); err != nil { // as after go install
			t.Fatal(err)
		}
		execute(t, nil, link, "run", "true").expect(t, "exit status 125", `go install.*"make install PREFIX=/`)
	})

	t.Run("the Debian package leaves the default driver alone", func(t *testing.T) {
		root := t.TempDir()
		execute(t, nil, "dpkg-deb", "--extract", firstMatch(t, dist+"/*.deb"), root).expect(t, success)
		checkInstallation(t, root, "/usr")
	})
}

func TestInstall(t *testing.T) {
	root := t.TempDir()
	if err := runMake("install", "DESTDIR="+root, "PREFIX=/opt/gl"); err != nil {
		t.Fatal(err)
	}
	checkInstallation(t, root, "/opt/gl")
	if err := runMake("uninstall", "DESTDIR="+root, "PREFIX=/opt/gl"); err != nil {
		t.Fatal(err)
	}
	execute(t, nil, "find", root, "-type", "f").prints(t, "^$")
}

// checkInstallation runs a program with an installed glvk, none of whose files may lie where the
// dynamic linker or GLVND look by themselves.
func checkInstallation(t *testing.T, root, prefix string) {
	t.Helper()
	execute(t, nil, root+prefix+"/bin/glvk", "run", compile(t, "glx/late_attribute")).expect(t, success)
	execute(t, nil, root+prefix+"/bin/glvk", "check").expect(t, success)
	for file := range strings.Lines(execute(t, nil, "find", root, "-type", "f").stdout) {
		within := func(folder string) bool { return strings.HasPrefix(file, root+prefix+folder) }
		if !within("/bin/glvk") && !within("/lib/glvk/") && !within("/share/doc/glvk/") {
			t.Errorf("installed %s", file)
		}
	}
}
