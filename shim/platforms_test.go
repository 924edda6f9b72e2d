//go:build platforms

package shim

import (
	"flag"
	"image"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/glvk/glvk/internal/test/xclient"
	"github.com/glvk/glvk/internal/test/xvfb"
)

// These tests need cross compilers, Wine, Weston, QEMU, the architecture i386 and programs built for each system.
// scripts/test-platforms.sh runs them. Those named Test32 execute 32-bit programs, so it may do that on an emulated PC.

var isEmulated = flag.Bool("emulated", false, "the machine is emulated, and so too slow for validation")

// builtFor returns the path of a Go program that scripts/test-platforms.sh has built for a target.
func builtFor(target, name string) string {
	return filepath.Join(launcher, "../../platforms", target, name)
}

// validated returns the variables under which a program is validated, where there is time for that.
func validated() []string {
	if *isEmulated {
		return []string{withoutValidation}
	}
	return nil
}

// runGLTests runs the tests of package gl for a target, with a program such as wine, or directly.
func runGLTests(t *testing.T, target string, environment []string, runner ...string) {
	arguments := append(runner, builtFor(target, "gl.test.exe"), "-test.timeout=20m")
	if *isEmulated { // The two systems share the tests out, and try fewer random cases.
		share := map[string]string{"linux-386": "^Test[A-N]", "windows-386": "^Test[^A-N]"}[target]
		arguments = append(arguments, "-test.run="+share, "-seeds=1")
	}
	c := exec.Command(arguments[0], arguments[1:]...)
	c.Dir = "../gl"
	c.Env = command(t, environment, arguments...).Env
	// lavapipe starts two threads for each processor and device, whose stacks would fill a 32-bit process.
	c.Env = append(c.Env, "LP_NUM_THREADS=2")
	if output, err := c.CombinedOutput(); err != nil || string(output) != "PASS\n" {
		t.Errorf("%v\n%s", err, output)
	}
}

func readPicture(t *testing.T, path string) image.Image {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	picture, err := png.Decode(strings.NewReader(string(content)))
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

// awaitPicture runs a program, if there is one, until the screen meets a condition. Any output fails the test.
func awaitPicture(t *testing.T, what string, c *exec.Cmd, isShown func() bool) {
	t.Helper()
	if c != nil {
		var output strings.Builder
		c.Stdout, c.Stderr = &output, &output
		if err := c.Start(); err != nil {
			t.Fatal(err)
		}
		defer func() {
			_ = c.Process.Kill()
			if _ = c.Wait(); output.Len() > 0 {
				t.Errorf("%s says:\n%s", what, &output)
			}
		}()
	}
	for deadline := time.Now().Add(3 * time.Minute); !isShown(); time.Sleep(100 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("the screen never shows %s", what)
		}
	}
}

// compileFor builds testdata/NAME.c for a target of Linux. The compiler may have arguments.
func compileFor(t *testing.T, compiler, name string, flags ...string) string {
	t.Helper()
	program := filepath.Join(t.TempDir(), filepath.Base(name))
	mustRun(t, slices.Concat(strings.Fields(compiler), []string{"-O1", "-Wall", "-Wextra", "-Werror", "-o", program, "testdata/" + name + ".c"}, flags,
		[]string{"-Wl,--as-needed", "-l:libEGL.so.1", "-l:libGL.so.1", "-lX11", "-lm", "-ldl", "-pthread"})...)
	return program
}

const compiler32 = "i686-linux-gnu-gcc"

// Each program checks GL_RENDERER. "make test" runs these and more at 64 bits.
func Test32LinuxPrograms(t *testing.T) {
	t.Parallel()
	commandLines := []string{"glx/client_memory", "glx/late_attribute", "glx/threads", "glx/window_life", "egl/window", "guest/fault recovers",
		"guest/float_traps"}
	if !*isEmulated {
		commandLines = append(commandLines, "glx/copy_context", "glx/errors", "glx/font", "glx/front_buffer", "glx/offscreen",
			"glx/shared_upload", "egl/buffers", "egl/surfaceless", "guest/signal_handlers before", "guest/signal_state", "guest/reload")
	}
	for _, commandLine := range commandLines {
		t.Run(commandLine, func(t *testing.T) {
			words := strings.Fields(commandLine)
			words[0] = compileFor(t, compiler32, words[0])
			environment := append(validated(), "DISPLAY="+xvfb.Start(t))
			if strings.HasPrefix(commandLine, "guest") {
				environment = append(environment, withoutValidation)
			}
			execute(t, environment, append([]string{launcher, "run"}, words...)...).expect(t, success)
		})
	}
}

func TestPlatformLinuxPrograms(t *testing.T) {
	passQuietly(t, []string{"glx/late_attribute", "egl/window"})
}

// The stand-in for GLX reads libGLX's relocations, whose form differs at 32 bits.
func Test32ServerWithoutGLX(t *testing.T) {
	environment := []string{withoutValidation, "DISPLAY=" + xvfb.Start(t, "-extension", "GLX")}
	execute(t, environment, launcher, "run", compileFor(t, compiler32, "glx/no_extension")).expect(t, success)
}

func Test32LinuxGL(t *testing.T) {
	t.Parallel()
	runGLTests(t, "linux-386", validated())
}

func Test32WrapperServesBothWidths(t *testing.T) {
	script := "#!/bin/sh -e\nexport LD_LIBRARY_PATH=/nonexistent\n"
	for _, compiler := range []string{"cc", compiler32} {
		script += compileFor(t, compiler, "egl/with_glx") + "\n"
	}
	execute(t, []string{withoutValidation}, launcher, "run", writeProgram(t, script)).expect(t, success)
}

func Test32Gears(t *testing.T) {
	display := xvfb.Start(t)
	execute(t, []string{withoutValidation}, launcher, "run", "glxinfo.i386-linux-gnu", "-B").prints(t, "OpenGL renderer string: glvk")
	x := xclient.Connect(t, display)
	// The shell drops the frame rates that it prints.
	c := command(t, []string{"DISPLAY=" + display, withoutValidation}, launcher, "run", "sh", "-c", "exec glxgears.i386-linux-gnu >/dev/null")
	awaitPicture(t, "the gears", c, func() bool { return countColors(x.Picture(x.Screen())) >= 16 })
}

func Test32Packages(t *testing.T) {
	dist := filepath.Join(launcher, "../../dist")
	place := t.TempDir()
	mustRun(t, "dpkg-deb", "--extract", firstMatch(t, dist+"/*_amd64.deb"), place+"/deb")
	mustRun(t, "tar", "-xf", firstMatch(t, dist+"/*-x86_64.tar.gz"), "--one-top-level="+place+"/a folder")
	host := compileFor(t, compiler32, "egl/with_glx")
	for _, pattern := range []string{"/deb/usr/bin/glvk", "/a folder/*/bin/glvk"} {
		execute(t, []string{withoutValidation}, firstMatch(t, place+pattern), "run", host).expect(t, success)
	}
	mustRun(t, "rm", "-r", place+"/deb/usr/lib/glvk/32")
	execute(t, nil, place+"/deb/usr/bin/glvk", "run", host).expect(t, "exit status 126", "32-bit.*make build-32")
}

func TestPlatformRefusalsAreOneLine(t *testing.T) {
	for _, c := range []struct{ variable, folder, message string }{
		{"CGO_ENABLED=0", "..", "glvk needs cgo"},
		{"GOOS=freebsd", "../vk/internal/api", "glvk runs only on Linux and Windows"}, // which spares compiling all of Go's library
	} {
		output, err := exec.Command("env", c.variable, "go", "build", "-trimpath", c.folder).CombinedOutput()
		// The other line names the package.
		if err == nil || strings.Count(string(output), "\n") != 2 || !strings.Contains(string(output), c.message) {
			t.Errorf("with %s the build ends with %v, and says:\n%s", c.variable, err, output)
		}
	}
}

func TestPlatformWindowsSymbolsFollowTheOrder(t *testing.T) {
	checkSymbolOrder(t, "../build/obj/windows-amd64", "windows", "wgl")
}
