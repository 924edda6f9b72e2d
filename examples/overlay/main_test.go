package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/glvk/glvk"
	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/test/rendertest"
)

func TestMain(m *testing.M) { rendertest.Main(m, main) }

var sky, ground = rendertest.Color{0.4, 0.6, 1, 1}, rendertest.Color{0.2, 0.6, 0.2, 1}

func TestOverlayBlendsWithTheEnginesFrame(t *testing.T) {
	path := filepath.Join(t.TempDir(), "overlay.png")
	rendertest.Run(t, path)
	picture := rendertest.Load(t, path)
	rendertest.ExpectAt(t, picture, 300, 10, sky)
	rendertest.ExpectAt(t, picture, 300, 230, ground)
	rendertest.ExpectAt(t, picture, 100, 15, rendertest.Color{0.2, 0.3, 0.5, 1})
	rendertest.ExpectAt(t, picture, 55, 25, rendertest.Color{1, 1, 0, 1})
}

func TestMisuseIsAnErrorAndHarmless(t *testing.T) {
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	refused := func(err error, want string) {
		t.Helper()
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want one with %q", err, want)
		}
	}
	e, err := openEngine(16, 16)
	must(err)
	defer e.close()
	must(e.drawFrame())
	wrongFamily := e.device()
	wrongFamily.QueueFamily = 99
	_, err = glvk.NewOnHost(wrongFamily)
	refused(err, "queue family 99")

	ctx, err := glvk.NewOnHost(e.device())
	must(err)
	ctx.Clear(gl.COLOR_BUFFER_BIT)
	ctx.Rectf(-1, -1, 1, 1)
	_, err = ctx.Image()
	refused(err, "BeginFrame")
	refused(ctx.EndFrame(), "BeginFrame")
	refused(ctx.SwapBuffers(), "EndFrame")
	refused(ctx.Resize(4, 4), "offscreen")
	for want, spoil := range map[string]func(*glvk.HostImage){
		"VK_NULL_HANDLE":  func(i *glvk.HostImage) { i.Handle = 0 },
		"VkImageLayout 0": func(i *glvk.HostImage) { i.Layout = 0 },
		"VkFormat 0":      func(i *glvk.HostImage) { i.Format = 0 },
		"0x16":            func(i *glvk.HostImage) { i.Width = 0 },
	} {
		image := e.image()
		spoil(&image)
		refused(ctx.BeginFrame(image), want)
	}

	must(ctx.BeginFrame(e.image()))
	refused(ctx.BeginFrame(e.image()), "EndFrame")
	picture, err := ctx.Image()
	must(err)
	rendertest.ExpectAt(t, picture, 0, 0, sky)
	rendertest.ExpectAt(t, picture, 0, 15, ground)
	must(ctx.Close())
}
