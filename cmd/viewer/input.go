package main

import (
	"math"
	"slices"
	"unicode"

	"github.com/go-gl/glfw/v3.3/glfw"
)

const (
	degreesPerPixel = 0.4
	degreesPerKey   = 10
	zoomPerStep     = 1.15
)

// pointer is where the mouse was last seen, and what moving it does.
type pointer struct {
	x, y              float64
	orbiting, panning bool
}

func (w *window) listen() {
	w.handle.SetCharCallback(func(_ *glfw.Window, character rune) { w.typed(character) })
	w.handle.SetKeyCallback(func(_ *glfw.Window, key glfw.Key, _ int, action glfw.Action, _ glfw.ModifierKey) {
		if action != glfw.Release {
			w.pressed(key)
		}
	})
	w.handle.SetMouseButtonCallback(func(_ *glfw.Window, button glfw.MouseButton, action glfw.Action, held glfw.ModifierKey) {
		orbits := button == glfw.MouseButtonLeft && held&glfw.ModShift == 0
		w.pointer.orbiting = action == glfw.Press && orbits
		w.pointer.panning = action == glfw.Press && !orbits
	})
	w.handle.SetCursorPosCallback(func(_ *glfw.Window, x, y float64) { w.moved(x, y) })
	w.handle.SetScrollCallback(func(_ *glfw.Window, _, steps float64) {
		w.view.camera.zoomBy(math.Pow(zoomPerStep, steps))
		w.stale = true
	})
	w.handle.SetDropCallback(func(_ *glfw.Window, paths []string) { w.dropped(paths) })
	w.handle.SetContentScaleCallback(func(*glfw.Window, float32, float32) { w.stale = true })
	w.handle.SetRefreshCallback(func(*glfw.Window) { w.stale = true })
	w.handle.SetFramebufferSizeCallback(func(*glfw.Window, int, int) { w.stale = true })
}

func (w *window) typed(character rune) {
	for _, c := range controls {
		if slices.Contains(c.characters, unicode.ToLower(character)) {
			w.notice = notice{}
			w.stale = true
			c.act(w)
		}
	}
}

// pressed handles the keys that type no character.
func (w *window) pressed(key glfw.Key) {
	switch key {
	case glfw.KeyLeft:
		w.view.camera.orbit(-degreesPerKey, 0)
	case glfw.KeyRight:
		w.view.camera.orbit(degreesPerKey, 0)
	case glfw.KeyUp:
		w.view.camera.orbit(0, -degreesPerKey)
	case glfw.KeyDown:
		w.view.camera.orbit(0, degreesPerKey)
	case glfw.KeyPageDown:
		w.stepFiles(1)
	case glfw.KeyPageUp:
		w.stepFiles(-1)
	case glfw.KeyF5:
		w.reload()
	case glfw.KeyF1:
		toggle(&w.showHelp)
	case glfw.KeyEscape:
		w.handle.SetShouldClose(true)
	default:
		return
	}
	w.stale = true
}

func (w *window) moved(x, y float64) {
	right, down := x-w.pointer.x, y-w.pointer.y
	w.pointer.x, w.pointer.y = x, y
	switch {
	case w.pointer.orbiting:
		w.view.camera.orbit(right*degreesPerPixel, down*degreesPerPixel)
	case w.pointer.panning:
		width, height := w.handle.GetSize()
		side := float64(max(min(width, height), 1))
		w.view.camera.pan(right/side, down/side)
	default:
		return
	}
	w.stale = true
}
