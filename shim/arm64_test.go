//go:build platforms

package shim

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/test/xvfb"
)

// An arm64Machine runs programs under qemu-user, with Debian's arm64 libraries and their lavapipe.
type arm64Machine struct {
	compiler    string
	emulator    []string
	environment []string
}

func newArm64Machine(t *testing.T) arm64Machine {
	root := strings.TrimSpace(mustRun(t, "../scripts/arm64-root.sh"))
	manifest := firstMatch(t, root+"/usr/share/vulkan/icd.d/lvp_icd*.json")
	return arm64Machine{
		compiler: mustRun(t, "../scripts/target.sh", "linux-arm64", "printenv", "CC"),
		// The default processor has pointer authentication, which is slow to emulate. Without -R, QEMU may scatter the
		// parts of a shader that lavapipe compiles beyond the 4 GB that its instructions can reach.
		emulator:    []string{"qemu-aarch64", "-cpu", "cortex-a72", "-R", "4G", "-L", root},
		environment: []string{withoutValidation, "GLVK_DEVICE=", "VK_ICD_FILENAMES=" + manifest, "VK_DRIVER_FILES=" + manifest},
	}
}

// pass runs "NAME ARGUMENTS…" from testdata under a launcher for arm64.
func (m arm64Machine) pass(t *testing.T, glvk, commandLine string, environment ...string) {
	t.Helper()
	words := strings.Fields(commandLine)
	words[0] = compileFor(t, m.compiler, words[0])
	// The kernel may not know how to execute an arm64 program, so the launcher starts the emulator again. That one's own
	// dynamic linker passes over the stub, with a warning.
	arguments := slices.Concat(m.emulator, []string{glvk, "run"}, m.emulator, words)
	execute(t, slices.Concat(m.environment, environment), arguments...).expect(t, success, "libGLX_glvk.* cannot be preloaded")
}

func TestPlatformArm64(t *testing.T) {
	machine := newArm64Machine(t)
	dist := filepath.Join(launcher, "../../dist")

	t.Run("tarball", func(t *testing.T) {
		place := t.TempDir()
		mustRun(t, "tar", "-xf", firstMatch(t, dist+"/*-arm64.tar.gz"), "-C", place)
		glvk := firstMatch(t, place+"/*/bin/glvk")
		for _, commandLine := range []string{
			"egl/normals glx", "egl/normals egl", "egl/es2", "glx/client_memory", "glx/threads", "guest/fault recovers",
		} {
			t.Run(commandLine, func(t *testing.T) { machine.pass(t, glvk, commandLine) })
		}
		t.Run("server without GLX", func(t *testing.T) {
			machine.pass(t, glvk, "glx/no_extension", "DISPLAY="+xvfb.Start(t, "-extension", "GLX"))
		})
	})

	t.Run("Debian package", func(t *testing.T) {
		archive := firstMatch(t, dist+"/*_arm64.deb")
		execute(t, nil, "dpkg-deb", "--field", archive, "Architecture").prints(t, "^arm64\n$")
		place := t.TempDir()
		mustRun(t, "dpkg-deb", "--extract", archive, place)
		machine.pass(t, place+"/usr/bin/glvk", "egl/with_glx")

		picture := filepath.Join(place, "picture.png")
		viewer := slices.Concat(machine.emulator, []string{place + "/usr/bin/glvk-viewer", "-o", picture})
		execute(t, machine.environment, viewer...).expect(t, success)
		colors := countColors(readPicture(t, picture))
		if colors < 16 {
			t.Errorf("the viewer draws %d colours", colors)
		}
	})
}

// No program of the packages imports compat/gl.
func TestPlatformArm64CompatCompiles(t *testing.T) {
	mustRun(t, "../scripts/target.sh", "linux-arm64", "go", "-C", "..", "build", "-trimpath", "./compat/gl")
}
