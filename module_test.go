package glvk_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/test/rendertest"
)

const modulePath = "github.com/glvk/glvk"

// An outsider is a user with an empty module cache, who has this checkout only as a git repository.
// The other modules come from this machine's cache, which is filled first.
type outsider struct {
	t           *testing.T
	home        string
	environment []string
}

func newOutsider(t *testing.T) *outsider {
	o := &outsider{t: t, home: t.TempDir(), environment: os.Environ()}
	downloads := filepath.Join(strings.TrimSpace(o.run("go", "env", "GOMODCACHE")), "cache", "download")
	checkout, err := os.Getwd()
	must(t, err)
	o.run("go", "-C", checkout, "mod", "download")
	// A user's go also reads the go.mod of modules that glvk's build never needs. Listing them fetches those.
	o.run("go", "-C", checkout, "list", "-m", "all")
	repository := filepath.Join(o.home, "glvk.git")
	o.environment = append(o.environment,
		"GIT_CONFIG_GLOBAL="+os.DevNull, "GIT_ALLOW_PROTOCOL=file", "GIT_CONFIG_COUNT=1",
		"GIT_CONFIG_KEY_0=url.file://"+repository+".insteadOf", "GIT_CONFIG_VALUE_0=https://"+modulePath,
		"GOPRIVATE="+modulePath, "GONOPROXY="+modulePath, "GOPROXY=file://"+downloads, "GOSUMDB=off", "GOWORK=off",
		"GOMODCACHE="+filepath.Join(o.home, "modules"), "GOBIN="+o.home, "GOFLAGS=-modcacherw -trimpath", "DISPLAY=")
	o.run("git", "init", "--bare", repository)
	git := []string{"-C", checkout, "--git-dir", repository, "--work-tree", checkout, "-c", "user.name=test", "-c", "user.email=test@example.invalid"}
	o.run("git", append(git, "add", ".")...)
	o.run("git", append(git, "commit", "-m", "The checkout")...)
	o.run("git", append(git, "tag", "v0.1.0")...)
	return o
}

func (o *outsider) run(name string, arguments ...string) string {
	o.t.Helper()
	command := exec.Command(name, arguments...)
	command.Dir = o.home
	command.Env = o.environment
	output, err := command.CombinedOutput()
	if err != nil {
		o.t.Fatalf("%s: %v\n%s", command, err, output)
	}
	return string(output)
}

func (o *outsider) write(name, text string) {
	path := filepath.Join(o.home, name)
	must(o.t, os.MkdirAll(filepath.Dir(path), 0o755))
	must(o.t, os.WriteFile(path, []byte(text), 0o644))
}

func TestUseFromAnotherModule(t *testing.T) {
	o := newOutsider(t)

	o.run("go", "install", modulePath+"/cmd/viewer@latest")
	o.run("./viewer", "-o", "viewer.png")
	scene := rendertest.Load(t, filepath.Join(o.home, "viewer.png"))
	shades := map[rendertest.Color]bool{}
	for y := range scene.Bounds().Dy() {
		for x := range scene.Bounds().Dx() {
			shades[rendertest.ColorAt(scene, x, y)] = true
		}
	}
	if len(shades) < 100 {
		t.Errorf("the installed viewer's picture has only %d colours", len(shades))
	}

	// These hide the system's headers, so any use of them fails the build.
	for _, header := range []string{"vulkan/vulkan.h", "vulkan/vulkan_core.h", "X11/Xlib.h", "xcb/xcb.h", "GL/gl.h"} {
		o.write("include/"+header, "#error a user need not have this header\n")
	}
	o.environment = append(o.environment, "CPATH="+filepath.Join(o.home, "include"))
	source, err := os.ReadFile("examples/headless/main.go")
	must(t, err)
	o.write("game/main.go", string(source))
	o.write("game/compat.go", "package main\n\nimport _ \""+modulePath+"/compat/gl\"\n")
	o.run("go", "-C", "game", "mod", "init", "example.invalid/game")
	o.run("go", "-C", "game", "get", modulePath+"@latest", modulePath+"/compat/gl@latest")
	o.run("go", "-C", "game", "run", ".", "ball.png")
	rendertest.ExpectAt(t, rendertest.Load(t, filepath.Join(o.home, "game", "ball.png")), 200, 200, rendertest.Color{0.5, 0.5, 0.5, 1})
	if modules := o.run("go", "-C", "game", "list", "-m", "all"); strings.Contains(modules, "go-gl/gl ") {
		t.Errorf("glvk depends on go-gl:\n%s", modules)
	}
}
