package main

import (
	"bytes"
	"fmt"
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/glvk/glvk/internal/test/xclient"
	"github.com/glvk/glvk/internal/test/xvfb"
)

// A desktop is a running viewer on a display of its own.
type desktop struct {
	*testing.T
	display, folder, window string
	client                  *xclient.Client
	viewer                  *exec.Cmd
	output                  bytes.Buffer
}

func startDesktop(t *testing.T, path string, more ...string) *desktop {
	t.Helper()
	display := xvfb.Start(t)
	d := &desktop{T: t, display: "DISPLAY=" + display, folder: t.TempDir(), client: xclient.Connect(t, display)}
	path, err := filepath.Abs(path)
	if err != nil {
		t.Fatal(err)
	}
	d.viewer = viewerCommand(t, []string{d.display}, append([]string{path, "-size", testSize.String()}, more...)...)
	d.viewer.Dir = d.folder
	d.viewer.Stdout = &d.output
	d.viewer.Stderr = &d.output
	if err := d.viewer.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if _ = d.viewer.Wait(); t.Failed() {
			t.Log("the viewer wrote: ", d.output.String())
		}
	})
	d.waitFor("the window to open", func() bool {
		found, _ := d.command("xdotool", "search", "--onlyvisible", "--name", filepath.Base(path)+" - glvk").Output()
		d.window = strings.TrimSpace(string(found))
		return d.window != ""
	})
	d.xdotool("windowfocus --sync " + d.window + " mousemove --window " + d.window + " 160 100")
	return d
}

func (d *desktop) command(name string, arguments ...string) *exec.Cmd {
	command := exec.CommandContext(d.Context(), name, arguments...)
	command.Env = append(os.Environ(), d.display)
	return command
}

func (d *desktop) run(name string, arguments ...string) {
	d.Helper()
	if output, err := d.command(name, arguments...).CombinedOutput(); err != nil {
		d.Fatalf("%s %q: %v: %s", name, arguments, err, output)
	}
}

func (d *desktop) xdotool(script string) {
	d.Helper()
	d.run("xdotool", strings.Fields(script)...)
}

func (d *desktop) waitFor(what string, happened func() bool) {
	d.Helper()
	for deadline := time.Now().Add(time.Minute); !happened(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			d.Fatal("gave up waiting for ", what)
		}
	}
}

func (d *desktop) grab() *image.RGBA {
	id, _ := strconv.ParseUint(d.window, 10, 32)
	return d.client.Picture(uint32(id))
}

// shows reports whether the window, above its status bar, looks like want.
func (d *desktop) shows(want *image.RGBA) bool {
	got := d.grab()
	return got.Rect == want.Rect && differences(got, want, image.Rect(0, 0, got.Rect.Dx(), got.Rect.Dy()-newOverlay(nil, testSize, 1).statusHeight())) == 0
}

// quit returns all that the viewer wrote.
func (d *desktop) quit(key string) string {
	d.Helper()
	d.xdotool("key " + key)
	if err := d.viewer.Wait(); err != nil {
		d.Fatal(err)
	}
	return d.output.String()
}

// Each action must turn the window into the picture that the matching flags give with -o, and the
// tests of those pictures say what is right.
func TestMouseAndKeysChangeThePicture(t *testing.T) {
	d := startDesktop(t, wedge)
	home := render(t, wedge)
	d.waitFor("the first picture", func() bool { return d.shows(home) })
	for _, c := range []struct{ action, flags string }{
		{"mousedown 1 mousemove_relative 50 25 mouseup 1", "-yaw -30 -pitch 32"},
		{"key Left Up", "-yaw -40 -pitch 22"},
		{"key f", ""},
		{"click 4", "-zoom 1.15"},
		{"key minus", ""},
		{"key m", "-shading flat"},
		{"key m", "-shading wireframe"},
		{"key m l", "-normals lines"},
		{"key l", "-normals colors"},
		{"key l z", "-up z"},
		{"key b", "-up z -back-faces"},
		{"key b z u", "-scale uneven"},
		{"key n", "-scale uneven -normalize"},
		{"key n u", "-scale even"},
		{"key r", "-scale even -rescale"},
		{"key r u", ""},
	} {
		want := render(t, append(strings.Fields(c.flags), wedge)...)
		if d.shows(want) {
			t.Fatalf("%q has nothing to change", c.action)
		}
		d.xdotool(c.action)
		d.waitFor(fmt.Sprintf("%q to look like %q", c.action, c.flags), func() bool { return d.shows(want) })
	}
	for _, c := range []struct{ action, undo string }{
		{"key h", "key h"},
		{"mousedown 3 mousemove_relative 30 30 mouseup 3", "key f"},
	} {
		d.xdotool(c.action)
		d.waitFor(c.action, func() bool { return !d.shows(home) })
		d.xdotool(c.undo)
		d.waitFor(c.undo, func() bool { return d.shows(home) })
	}

	wide := render(t, wedge, "-size", "500x200")
	d.xdotool("windowsize " + d.window + " 500 200")
	d.waitFor("the resized picture", func() bool { return d.shows(wide) })
	if output := d.quit("Escape"); output != "" {
		t.Error("the viewer wrote something")
	}
}

func TestDropAndScreenshot(t *testing.T) {
	d := startDesktop(t, wedge)
	drop := filepath.Join(d.folder, "drop")
	d.run("cc", "-Wall", "-Wextra", "-Werror", "-o", drop, "testdata/drop.c", "-lX11")
	square := writeFile(t, d.folder, "square.obj", squareWithNormal("0 0 2"))
	want := render(t, square)
	d.run(drop, d.window, square)
	d.waitFor("the dropped model", func() bool { return d.shows(want) })

	for _, action := range []func(){
		func() {
			d.run(drop, d.window, writeFile(t, d.folder, "broken.obj", "v 1\n"))
		},
		func() { writeFile(t, d.folder, "viewer-1.png", "an earlier screenshot"); d.xdotool("key s") },
	} {
		before := d.grab()
		action()
		d.waitFor("a notice in the status bar", func() bool { return differences(d.grab(), before, before.Rect) > 0 && d.shows(want) })
	}
	if got := readPNG(t, filepath.Join(d.folder, "viewer-2.png")); differences(got, want, want.Rect) > 0 {
		t.Error("the screenshot is not the picture")
	}
	if output := d.quit("q"); strings.Count(output, "\n") != 1 || !strings.Contains(output, "broken.obj: line 1") {
		t.Error("want one line about the broken file")
	}
}

func TestSteppingReloadingAndMending(t *testing.T) {
	second := writeFile(t, t.TempDir(), "second.obj", squareWithNormal("0 0 1"))
	d := startDesktop(t, wedge, second)
	expect := func(what string, arguments ...string) {
		want := render(t, arguments...)
		d.waitFor(what, func() bool { return d.shows(want) })
	}
	d.xdotool("key Next")
	expect("the second file", second)
	d.xdotool("key Left")
	writeFile(t, filepath.Dir(second), "second.obj", oneFaceReversed)
	expect("the changed file, from the same side", second, "-yaw", "-60")
	d.xdotool("key x")
	expect("the marks", second, "-yaw", "-60", "-faults")
	d.xdotool("key w")
	mended := filepath.Join(d.folder, "second-mended.obj")
	d.waitFor("the mended file", func() bool { status, _, _ := runViewer(t, nil, "-check", mended); return status == statusOK })
	d.xdotool("key x bracketleft")
	expect("the first file", wedge)
	d.quit("q")
}

func TestHelpCoversShownNormals(t *testing.T) {
	flags := []string{"-size", "600x400", "-zoom", "1.3"} // the help hides the left half of the model
	d := startDesktop(t, wedge, flags...)
	plain := render(t, append(flags, wedge)...)
	d.xdotool("key h")
	d.waitFor("the help", func() bool {
		return d.grab().RGBAAt(15, 15) != plain.RGBAAt(15, 15) && d.grab().RGBAAt(5, 5) == plain.RGBAAt(5, 5)
	})
	before := d.grab()
	d.xdotool("key l")
	d.waitFor("the normals", func() bool { return differences(d.grab(), before, before.Rect) > 0 })
	if count := differences(d.grab(), before, image.Rect(basePadding, basePadding, 350, 390)); count > 0 {
		t.Errorf("normals change %d pixels of the help", count)
	}
	d.quit("q")
}
