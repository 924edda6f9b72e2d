package main

import (
	"time"

	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/glvk/glvk"
	"github.com/glvk/glvk/glfwvk"
)

const (
	windowTitle = "glvk viewer"
	// patience is how long work goes on before the window shows its progress and handles events.
	patience = 100 * time.Millisecond
)

// A window shows one scene at a time, and draws only when something has changed.
type window struct {
	handle  *glfw.Window
	ctx     *glvk.Context
	console console

	scene   *scene   // nil until the first file has loaded
	loading *loading // nil unless a file is being read
	view    view
	home    camera
	notice  notice
	pointer pointer

	showHelp, wantScreenshot bool
	stale                    bool // what is on screen is out of date
}

func showWindow(r request, console console) (err error) {
	first := startLoading(r.path, r.view)
	if first.finishesWithin(patience) && first.err != nil {
		return first.err // and no window flashes up
	}
	handle, err := openWindow(r.size)
	if err != nil {
		return err
	}
	defer glfw.Terminate()
	ctx, err := glfwvk.NewContext(handle, r.contextOptions())
	if err != nil {
		return err
	}
	defer closeContext(ctx, &err)
	w := &window{handle: handle, ctx: ctx, console: console, loading: first, view: r.view, home: r.view.camera}
	w.listen()
	return w.run()
}

func (w *window) run() (err error) {
	for err == nil && !w.handle.ShouldClose() {
		switch {
		case w.loading != nil:
			err = w.continueLoading()
		case w.stale:
			err = w.redraw()
		default:
			glfw.WaitEvents()
		}
		glfw.PollEvents()
	}
	return err
}

// continueLoading fails only for the first file. If a later one is broken, the window keeps its scene.
func (w *window) continueLoading() error {
	l := w.loading
	if !l.finishesWithin(patience) {
		return w.showProgress(l.status())
	}
	w.loading, w.stale = nil, true
	switch {
	case l.err == nil:
		w.show(l.subject)
	case w.scene == nil:
		return l.err
	default:
		w.complain(l.err)
	}
	return nil
}

func (w *window) show(s *subject) {
	w.console.warn(s.Warnings)
	if w.scene != nil {
		w.scene.release()
	}
	w.scene, w.view.camera, w.notice = newScene(w.ctx.Context, s), w.home, notice{}
	if !s.isBuiltIn() {
		w.handle.SetTitle(s.name + " - " + windowTitle)
	}
}

func (w *window) complain(err error) {
	w.console.complain(err.Error())
	w.notice = notice{badText, err.Error()}
}

// size is never empty, even while the window is minimised.
func (w *window) size() size {
	width, height := w.ctx.Size()
	return size{max(width, 1), max(height, 1)}
}

func (w *window) showProgress(words string, done float64) error {
	drawProgress(w.ctx.Context, w.size(), words, done)
	return w.ctx.SwapBuffers()
}

func (w *window) redraw() error {
	for start, done := time.Now(), 0.0; done < 1; done = w.scene.compileNext(w.view) {
		if time.Since(start) > patience {
			return w.showProgress("Preparing "+w.scene.name, done)
		}
	}
	w.stale = false
	picture := w.size()
	if err := w.scene.draw(w.view, picture); err != nil {
		return err
	}
	if w.wantScreenshot {
		w.wantScreenshot = false
		if path, err := saveScreenshot(w.ctx); err != nil {
			w.complain(err)
		} else {
			w.notice = notice{goodText, "Saved " + path + " in the working directory."}
		}
	}
	drawStatus(w.ctx.Context, picture, w.scene.subject, w.view, w.notice)
	if w.showHelp {
		drawHelp(w.ctx.Context, picture)
	}
	return w.ctx.SwapBuffers()
}
