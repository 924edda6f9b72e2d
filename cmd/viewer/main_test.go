package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// beViewer is the variable that makes the test binary act as the viewer, in a process of its own.
const beViewer = "VIEWER_TEST_RUNS_MAIN"

const wedge = "testdata/wedge.obj"

// noDevice hides every Vulkan driver from the loader.
var noDevice = []string{"VK_DRIVER_FILES=/nonexistent", "VK_ICD_FILENAMES=/nonexistent"}

func TestMain(m *testing.M) {
	if os.Getenv(beViewer) != "" {
		main()
	}
	os.Exit(m.Run())
}

// viewerCommand runs with no display and under the validation layer, whose messages go to stderr.
func viewerCommand(t *testing.T, environment []string, arguments ...string) *exec.Cmd {
	t.Helper()
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), self, arguments...)
	command.Env = append(append(os.Environ(), beViewer+"=1", "DISPLAY=", "GLVK_VALIDATE=1"), environment...)
	return command
}

func runViewer(t *testing.T, environment []string, arguments ...string) (status int, stdout, stderr string) {
	t.Helper()
	var out, errs bytes.Buffer
	command := viewerCommand(t, environment, arguments...)
	command.Stdout, command.Stderr = &out, &errs
	if err := command.Run(); command.ProcessState == nil {
		t.Fatal(err)
	}
	return command.ProcessState.ExitCode(), out.String(), errs.String()
}

func writeFile(t *testing.T, folder, name, content string) string {
	t.Helper()
	path := filepath.Join(folder, name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestInfoNeedsNoDevice(t *testing.T) {
	path := writeFile(t, t.TempDir(), "faults.obj", "usemtl gone\nv -0.0 0 0\nv 4500000.125 0 0\nv 1 1000.1 0\nv 0 1000.1 0\n"+
		"vn 0 0 0\nvn 0 0 -2\nf 1 2 3 4\nf 1//1 2//1 3//1\nf 1//2 2//2 3//2\nl 1 2\n")
	want := "file: " + path + "\nformat: OBJ\nvertices: 4\ntriangles: 4\nlines: 1\npoints: 0\nbounds: (0, 0, 0) to (4500000.125, 1000.1, 0)\n" +
		"missing normals: 2\n  first at face 1 (line 8)\nzero normals: 1\n  first at face 2 (line 9)\nnon-finite normals: 0\n" +
		"non-unit normals: 1\n  first at face 3 (line 10)\nflipped normals: 1\n  first at face 3 (line 10)\nin-plane normals: 0\n" +
		"reversed triangles: 0\ninside-out triangles: 0\nopen edges: 2\nnon-manifold edges: 3\n"
	status, stdout, stderr := runViewer(t, noDevice, "-info", path)
	if status != statusOK || stdout != want || stderr != "viewer: warning: "+path+": material \"gone\" is not defined\n" {
		t.Errorf("status %d, stderr %q, stdout:\n%s\nwant:\n%s", status, stderr, stdout, want)
	}

	_, stdout, _ = runViewer(t, noDevice, path, "-info", "-json")
	var got info
	if err := json.Unmarshal([]byte(stdout), &got); err != nil {
		t.Fatal(err)
	}
	if got.Triangles != 4 || got.Bounds.Max != [3]float64{4500000.125, 1000.1, 0} || len(got.Warnings) != 1 ||
		fmt.Sprint(got.Normals, got.Winding, got.Where["flipped"]) != "{2 1 0 1 1 0} {0 0 2 3} [{3 10}]" {
		t.Errorf("got %+v", got)
	}
}

func TestFailuresAreOneLine(t *testing.T) {
	folder := t.TempDir()
	broken := writeFile(t, folder, "broken.obj", "v 0 0 0\nf 1 2 3\n")
	picture := filepath.Join(folder, "out.png")
	for _, c := range []struct {
		environment, arguments []string
		status                 int
		want                   string
	}{
		{nil, []string{"-info", broken}, statusFailed, broken + ": line 2: vertex index 3"},
		{nil, []string{"-o", picture, broken}, statusFailed, broken + ": line 2"},
		{nil, []string{"-o", picture, "absent.obj"}, statusFailed, "absent.obj: no such file"},
		{nil, []string{"-o", filepath.Join(folder, "absent", "out.png"), wedge}, statusFailed, "no such file"},
		{nil, []string{wedge}, statusFailed, "no display"},
		{noDevice, []string{"-o", picture}, statusFailed, "mesa-vulkan-drivers"},
		{nil, []string{"-o", broken}, statusBadUsage, "-o writes a PNG"},
		{nil, []string{"-info"}, statusBadUsage, "need a file"},
		{nil, []string{"-o", picture, wedge, wedge}, statusBadUsage, "give one file"},
		{nil, []string{"-mend", broken}, statusBadUsage, "-mend needs two names"},
		{nil, []string{"-mend", "out.fbx", wedge}, statusBadUsage, ".obj, .stl, .ply or .glb"},
		{nil, []string{"-mend", filepath.Join(folder, "absent", "out.obj"), wedge}, statusFailed, "cannot write"},
		{nil, []string{wedge, "-shading", "phong"}, statusBadUsage, "smooth flat wireframe"},
		{nil, []string{"-size", "0x10"}, statusBadUsage, "WIDTHxHEIGHT"},
		{nil, []string{"-zoom", "nan"}, statusBadUsage, "-zoom must be"},
		{nil, []string{"-what"}, statusBadUsage, "-what"},
	} {
		status, stdout, stderr := runViewer(t, c.environment, c.arguments...)
		if status != c.status || stdout != "" || strings.Count(stderr, "\n") != 1 || !strings.Contains(stderr, c.want) {
			t.Errorf("%q: status %d, stdout %q, stderr %q; want %d and %q", c.arguments, status, stdout, stderr, c.status, c.want)
		}
	}
	if _, err := os.Stat(picture); err == nil {
		t.Error("a failure left a picture behind")
	}
}

func TestHelp(t *testing.T) {
	if status, stdout, _ := runViewer(t, noDevice, "--help"); status != statusOK || !strings.Contains(stdout, "-back-faces") {
		t.Errorf("status %d, stdout %q", status, stdout)
	}
}

func TestVersion(t *testing.T) {
	if status, stdout, _ := runViewer(t, noDevice, "-version"); status != statusOK || stdout != "glvk viewer unreleased\n" {
		t.Errorf("status %d, stdout %q", status, stdout)
	}
}

// oneFaceReversed is a tetrahedron whose last face, which the first view looks at, is wound the wrong way.
const oneFaceReversed = "o solid\nv 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 4 3\n"

func TestCheckAndMend(t *testing.T) {
	folder := t.TempDir()
	bad := writeFile(t, folder, "bad.obj", oneFaceReversed)
	mended := filepath.Join(folder, "mended.GLB")
	nameless := writeFile(t, folder, "nameless.obj", strings.TrimPrefix(oneFaceReversed, "o solid\n"))
	for _, c := range []struct {
		arguments      []string
		status         int
		stdout, stderr string
	}{
		{[]string{"-check", wedge}, statusOK, "missing normals: 10\nzero", ""},
		{[]string{"-info", bad}, statusOK, "reversed triangles: 1\n  first at face 4 (line 9)\n", ""},
		{[]string{"-check", bad, wedge}, statusNeedsMending, "edges: 0\n\nfile: " + wedge, ""},
		{[]string{"-check", "-json", "absent.obj", bad}, statusFailed, `"reversed": 1`, "absent.obj: no such file"},
		{[]string{"-mend", mended, bad}, statusOK, "turned 1 triangle over", "not saved: object and group names"},
		{[]string{"-mend", bad, bad}, statusFailed, "", "own file, and would lose object and group names"},
		{[]string{"-check", bad}, statusNeedsMending, "reversed triangles: 1", ""},
		{[]string{"-mend", nameless, nameless}, statusOK, "Saved " + nameless, ""},
		{[]string{"-check", mended, nameless}, statusOK, "missing normals: 0", ""},
	} {
		status, stdout, stderr := runViewer(t, noDevice, c.arguments...)
		if status != c.status || !strings.Contains(stdout, c.stdout) || !strings.Contains(stderr, c.stderr) {
			t.Errorf("%q: status %d, stderr %q, stdout:\n%s", c.arguments, status, stderr, stdout)
		}
	}
}

// runLimited runs the viewer under a limit of the shell's ulimit.
func runLimited(t *testing.T, limit string, arguments ...string) (status int, output string) {
	viewer := viewerCommand(t, noDevice, arguments...)
	shell := exec.CommandContext(t.Context(), "sh", append([]string{"-c", "ulimit " + limit + ` && exec "$@"`, "sh"}, viewer.Args...)...)
	shell.Env = viewer.Env
	written, _ := shell.CombinedOutput()
	return shell.ProcessState.ExitCode(), string(written)
}

func TestRunningOutOfMemoryIsOneLine(t *testing.T) {
	path := writeFile(t, t.TempDir(), "huge.obj", "")
	if err := os.Truncate(path, 2<<30-1<<20); err != nil {
		t.Fatal(err)
	}
	if status, output := runLimited(t, "-d 1000000", "-info", path); status != statusFailed || output != "viewer: "+path+": out of memory\n" {
		t.Errorf("status %d: %s", status, output)
	}
}

func TestFailedWriteLeavesTheOldFile(t *testing.T) {
	path := writeFile(t, t.TempDir(), "old.obj", "old")
	status, output := runLimited(t, "-f 0", "-mend", path, wedge)
	content, _ := os.ReadFile(path)
	if entries, _ := os.ReadDir(filepath.Dir(path)); status != statusFailed || string(content) != "old" || len(entries) != 1 {
		t.Errorf("status %d, content %q, files %v: %s", status, content, entries, output)
	}
}
