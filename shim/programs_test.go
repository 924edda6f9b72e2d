//go:build programs

package shim

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/glvk/glvk/internal/test/xclient"
	"github.com/glvk/glvk/internal/test/xvfb"
)

// These tests need large Debian packages, which "make test-programs" installs.

func TestDebianToolsNameTheRenderer(t *testing.T) {
	glxinfo := execute(t, nil, launcher, "run", "glxinfo", "-B")
	glxinfo.expect(t, success)
	glxinfo.prints(t, "OpenGL renderer string: glvk", "OpenGL version string: 2.1")
	for _, platform := range []string{"glx", "x11_egl", "surfaceless_egl"} {
		runPiglit(t, "glinfo", "PIGLIT_PLATFORM="+platform).prints(t, "GL_RENDERER = glvk")
	}
}

func runPiglit(t *testing.T, commandLine string, environment ...string) outcome {
	root := firstMatch(t, "/usr/lib/*/piglit")
	words := strings.Fields(commandLine + " -auto")
	words[0] = filepath.Join(root, "bin", words[0])
	return execute(t, append(environment, "PIGLIT_SOURCE_DIR="+root), append([]string{launcher, "run"}, words...)...)
}

func TestDebianProgramsDraw(t *testing.T) {
	for _, commandLine := range []string{
		"glxgears",                           // GLX
		"/usr/libexec/xscreensaver/gears",    // EGL and GLU
		"/usr/libexec/xscreensaver/euphoria", // GLX, with textures copied from the screen
		"/usr/games/neverball",               // SDL 2
	} {
		t.Run(filepath.Base(commandLine), func(t *testing.T) { watchProgram(t, commandLine) })
	}
}

// watchProgram waits until a program shows a shaded picture, and checks that glvk drew it.
func watchProgram(t *testing.T, program string) {
	display := xvfb.Start(t)
	c := command(t, []string{"DISPLAY=" + display, "SDL_AUDIODRIVER=dummy"}, launcher, "run", program)
	var stderr strings.Builder
	c.Stderr = &stderr
	if err := c.Start(); err != nil {
		t.Fatal(err)
	}
	ended := make(chan struct{})
	go func() {
		_ = c.Wait() // c.ProcessState has the same to say
		close(ended)
	}()

	screen := xclient.Connect(t, display)
	root := rootWindow(t, display)
	for countColors(screen.Picture(root)) < 16 {
		select {
		case <-ended:
			t.Fatalf("the program ended with no picture: %v\n%s", c.ProcessState, &stderr)
		case <-time.After(100 * time.Millisecond):
		}
	}
	libraries, err := os.ReadFile(fmt.Sprintf("/proc/%d/maps", c.Process.Pid))
	// libEGL loads every vendor, but Mesa's loads a driver only for a display of its own.
	usesMesa := strings.Contains(string(libraries), "_dri.so") || strings.Contains(string(libraries), "libGLX_mesa")
	if err != nil || !strings.Contains(string(libraries), "libglvk-core") || usesMesa {
		t.Errorf("the program does not run on glvk alone: %v\n%s", err, libraries)
	}
	if err := c.Process.Kill(); err != nil {
		t.Fatal(err)
	}
	<-ended
	if strings.Contains(stderr.String(), "glvk:") {
		t.Error(&stderr)
	}
}

func rootWindow(t *testing.T, display string) (window uint32) {
	search := exec.Command("xdotool", "search", "--maxdepth", "0", "--name", "")
	search.Env = append(os.Environ(), "DISPLAY="+display)
	output, err := search.Output()
	if err == nil {
		_, err = fmt.Sscan(string(output), &window)
	}
	if err != nil {
		t.Fatalf("finding the root window: %v", err)
	}
	return window
}
