package rendertest

import (
	"bytes"
	"image"
	"os"
	"os/exec"
	"testing"
	"time"

	"github.com/glvk/glvk/internal/test/xclient"
	"github.com/glvk/glvk/internal/test/xvfb"
)

const asProgram = "RENDERTEST_AS_PROGRAM"

// Main is the TestMain of a program's tests. It lets [Run] and [Start] run the test binary as the
// program itself, which saves a build.
func Main(m *testing.M, main func()) {
	if os.Getenv(asProgram) == "" {
		m.Run()
		return
	}
	main()
	os.Exit(0)
}

// program returns the command that runs the program. Both glvk's Vulkan instance and any of its own are validated.
func program(display string, arguments []string) *exec.Cmd {
	command := exec.Command(os.Args[0], arguments...)
	command.Env = append(os.Environ(),
		asProgram+"=1",
		"DISPLAY="+display,
		"GLVK_VALIDATE=1",
		"GLVK_DOCTOR=1",
		"VK_INSTANCE_LAYERS=VK_LAYER_KHRONOS_validation",
		"VK_LAYER_ENABLES=VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT",
		// Mesa complains if this is unset.
		"XDG_RUNTIME_DIR="+os.TempDir())
	return command
}

// Run runs the program with no display, and fails the test unless it succeeds in silence.
func Run(tb testing.TB, arguments ...string) {
	tb.Helper()
	if output, err := program("", arguments).CombinedOutput(); err != nil || len(output) > 0 {
		tb.Fatalf("the program ends with %v and says:\n%s", err, output)
	}
}

// A Desktop is an X server with the program running on it. Its window is at the top left.
type Desktop struct {
	tb      testing.TB
	display string
	x       *xclient.Client
	ended   chan struct{}
}

// Start runs the program until the test ends. Any output fails the test.
func Start(tb testing.TB, arguments ...string) *Desktop {
	tb.Helper()
	d := &Desktop{tb: tb, display: xvfb.Start(tb), ended: make(chan struct{})}
	d.x = xclient.Connect(tb, d.display)
	var output bytes.Buffer
	command := program(d.display, arguments)
	command.Stdout = &output
	command.Stderr = &output
	if err := command.Start(); err != nil {
		tb.Fatal(err)
	}
	go func() {
		_ = command.Wait() // the cleanup kills it
		close(d.ended)
	}()
	tb.Cleanup(func() {
		_ = command.Process.Kill()
		<-d.ended
		if output.Len() > 0 {
			tb.Errorf("the program says:\n%s", &output)
		}
	})
	return d
}

// Await returns the first picture of the screen that meets a condition. It fails the test if the
// program ends first, or if none does in a minute.
func (d *Desktop) Await(what string, condition func(screen image.Image) bool) image.Image {
	d.tb.Helper()
	timeout := time.After(time.Minute)
	for {
		screen := d.x.Picture(d.x.Screen())
		if condition(screen) {
			return screen
		}
		select {
		case <-time.After(100 * time.Millisecond):
			continue
		case <-timeout:
		case <-d.ended:
		}
		Save(d.tb, screen)
		d.tb.Fatalf("the screen never shows %s", what)
	}
}

// Input runs xdotool on the desktop.
func (d *Desktop) Input(arguments ...string) {
	d.tb.Helper()
	command := exec.Command("xdotool", arguments...)
	command.Env = append(os.Environ(), "DISPLAY="+d.display)
	if output, err := command.CombinedOutput(); err != nil {
		d.tb.Fatalf("xdotool: %v: %s", err, output)
	}
}
