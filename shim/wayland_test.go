//go:build platforms

package shim

import (
	"bufio"
	"errors"
	"fmt"
	"image"
	"image/color"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// startWeston runs a compositor with no screen until the test ends, and returns the variables that reach it.
func startWeston(t *testing.T) (environment []string) {
	config := writeProgram(t, "[shell]\nstartup-animation=none\npanel-position=none\n")
	c := command(t, nil, "weston", "--config="+config, "--backend=headless-backend.so", "--use-pixman", "--debug", "--idle-time=0", "--socket=weston")
	if err := c.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = c.Wait() }) // the end of the test kills it
	awaitPicture(t, "a compositor", nil, func() bool {
		_, err := os.Stat(filepath.Join(scratch, "weston"))
		return err == nil
	})
	return []string{"WAYLAND_DISPLAY=weston", "DISPLAY="}
}

func screenshot(t *testing.T, environment []string) image.Image {
	c := command(t, environment, "weston-screenshooter")
	c.Dir = t.TempDir()
	if output, err := c.CombinedOutput(); err != nil {
		t.Fatalf("weston-screenshooter: %v\n%s", err, output)
	}
	return readPicture(t, firstMatch(t, c.Dir+"/*.png"))
}

// extentOf returns the size of the rectangle that holds every pixel of a colour.
func extentOf(picture image.Image, wanted color.RGBA) image.Point {
	var found image.Rectangle
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			if color.RGBAModel.Convert(picture.At(x, y)) == wanted {
				found = found.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return found.Size()
}

func TestPlatformWayland(t *testing.T) { testWayland(t, "cc") }
func Test32Wayland(t *testing.T)       { testWayland(t, compiler32) }

func testWayland(t *testing.T, compiler string) {
	const protocol = "/usr/share/wayland-protocols/stable/xdg-shell/xdg-shell.xml"
	environment := startWeston(t)
	generated := t.TempDir()
	mustRun(t, "wayland-scanner", "client-header", protocol, generated+"/xdg-shell.h")
	mustRun(t, "wayland-scanner", "private-code", protocol, generated+"/xdg-shell.c")
	host := compileFor(t, compiler, "wayland/window", "-I", generated, generated+"/xdg-shell.c",
		"-l:libwayland-egl.so.1", "-l:libwayland-client.so.0")
	watchWaylandHost(t, append(environment, validated()...), host)
}

// watchWaylandHost checks the colour and the size of each picture that the host announces.
func watchWaylandHost(t *testing.T, environment []string, host string) {
	colors := map[string]color.RGBA{"red": {R: 255, A: 255}, "green": {G: 255, A: 255}}
	c := command(t, environment, launcher, "run", host)
	var stderr strings.Builder
	c.Stderr = &stderr
	input, inputErr := c.StdinPipe()
	output, outputErr := c.StdoutPipe()
	if err := errors.Join(inputErr, outputErr, c.Start()); err != nil {
		t.Fatal(err)
	}
	for lines := bufio.NewScanner(output); lines.Scan(); {
		var name string
		var want image.Point
		if _, err := fmt.Sscan(lines.Text(), &name, &want.X, &want.Y); err != nil {
			t.Fatalf("the host says %q", lines.Text())
		}
		if got := extentOf(screenshot(t, environment), colors[name]); got != want {
			t.Errorf("the screen has %v of %s, want %v", got, name, want)
		}
		delete(colors, name)
		_, _ = fmt.Fprintln(input) // if the host has ended, Wait says so
	}
	if err := c.Wait(); err != nil || stderr.Len() > 0 || len(colors) > 0 {
		t.Errorf("the host ends with %v, before %v:\n%s", err, colors, &stderr)
	}
}
