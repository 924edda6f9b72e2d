package main

import (
	"cmp"
	"time"

	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/glvk/glvk"
	"github.com/glvk/glvk/glfwvk"
)

const (
	windowTitle = "glvk viewer"
	// progressDelay is how long work goes on before the window shows its progress and handles events.
	progressDelay = 100 * time.Millisecond
)

// A window shows one scene at a time, and draws only when something has changed.
type window struct {
	handle  *glfw.Window
	ctx     *glvk.Context
	console console

	scene     *scene // nil until the first file has loaded
	task      *task  // nil unless a file is being read or written
	saving    *task  // the last one that writes
	files     playlist
	overlay   *overlay
	textScale float64 // 0 follows the monitor
	view      view
	home      camera
	notice    notice
	pointer   pointer

	showHelp, wantScreenshot bool
	stale                    bool // what is on screen is out of date
}

func showWindow(r request, console console) (err error) {
	w := &window{
		console:   console,
		files:     playlist{paths: r.paths},
		view:      r.view,
		home:      r.view.camera,
		textScale: r.textScale,
	}
	w.open(true)
	failedAtOnce := w.task.finishesWithin(progressDelay) && w.task.err != nil
	if failedAtOnce && len(r.paths) < 2 {
		return w.task.err // before a window opens, which would only flash up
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
	w.handle = handle
	w.ctx = ctx
	w.listen()
	err = w.run()
	if w.isSaving() { // to leave now would leave half a file behind
		<-w.task.finished
		return cmp.Or(err, w.task.err)
	}
	return err
}

func (w *window) run() (err error) {
	for err == nil && !w.handle.ShouldClose() {
		switch {
		case w.task != nil:
			err = w.continueTask()
		case w.stale:
			err = w.redraw()
		default:
			glfw.WaitEventsTimeout(watchInterval.Seconds())
			w.reloadIfChanged()
		}
		glfw.PollEvents()
	}
	return err
}

// continueTask fails only if no file can be shown at all. Otherwise the window keeps its scene.
func (w *window) continueTask() error {
	t := w.task
	if !t.finishesWithin(progressDelay) {
		return w.showProgress(t.status())
	}
	w.task = nil
	w.stale = true
	switch {
	case t.err == nil:
		t.onSuccess()
	case w.scene != nil:
		w.complain(t.err)
	case w.files.current+1 < len(w.files.paths):
		w.complain(t.err)
		w.stepFiles(1)
	default:
		return t.err
	}
	return nil
}

func (w *window) show(s *subject) {
	w.console.warn(s.Warnings)
	if w.scene != nil {
		w.scene.release()
	}
	w.scene = newScene(w.ctx.Context, s)
	w.notice = notice{}
	if !s.isBuiltIn() {
		w.handle.SetTitle(s.name + " - " + windowTitle)
	}
}

func (w *window) complain(err error) {
	w.console.complain(err.Error())
	w.notice = notice{badText, err.Error()}
}

// fitOverlay returns an overlay for the window's size and its monitor's scale. A minimised window counts as 1 by 1.
func (w *window) fitOverlay() *overlay {
	width, height := w.ctx.Size()
	_, monitorScale := w.handle.GetContentScale()
	picture := size{max(width, 1), max(height, 1)}
	scale := cmp.Or(w.textScale, float64(monitorScale), 1)
	if w.overlay == nil || w.overlay.scale != scale {
		w.overlay = newOverlay(w.ctx.Context, picture, scale)
	}
	w.overlay.picture = picture
	return w.overlay
}

func (w *window) showProgress(words string, done float64) error {
	w.fitOverlay().drawProgress(words, done)
	return w.ctx.SwapBuffers()
}

func (w *window) redraw() error {
	start := time.Now()
	for done := 0.0; done < 1; {
		if time.Since(start) > progressDelay {
			return w.showProgress("Preparing "+w.scene.name, done)
		}
		done = w.scene.compileNext(w.view)
	}
	w.stale = false
	overlay := w.fitOverlay()
	if err := w.scene.draw(w.view, overlay); err != nil {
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
	overlay.drawStatus(w.scene.subject, w.files.positionLabel(), w.view, w.notice)
	if w.showHelp {
		overlay.drawHelp()
	}
	return w.ctx.SwapBuffers()
}
