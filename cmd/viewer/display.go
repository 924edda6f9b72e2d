package main

import (
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"runtime"

	"github.com/go-gl/glfw/v3.3/glfw"
)

// GLFW must be called from the main thread.
func init() { runtime.LockOSThread() }

// openWindow starts GLFW, which the caller terminates if there is no error.
func openWindow(s size) (*glfw.Window, error) {
	if !startGLFW() {
		const remedy = "run under X11 (install xwayland on Wayland, or xvfb for xvfb-run), or write a picture with -o out.png"
		if display := os.Getenv("DISPLAY"); display != "" {
			return nil, fmt.Errorf("cannot open the display %q: %s", display, remedy)
		}
		return nil, errors.New("no display, since DISPLAY is not set: " + remedy)
	}
	glfw.WindowHint(glfw.ClientAPI, glfw.NoAPI)
	glfw.WindowHint(glfw.ScaleToMonitor, glfw.True)
	window, err := glfw.CreateWindow(s.width, s.height, windowTitle, nil, nil)
	if err != nil {
		glfw.Terminate()
		return nil, fmt.Errorf("cannot open a window: %w", err)
	}
	return window, nil
}

// startGLFW reports whether there is a display. Without one, the binding's Init logs the fact and
// returns no error, and the next call panics.
func startGLFW() (started bool) {
	defer log.SetOutput(log.Writer())
	log.SetOutput(io.Discard)
	defer func() { started = recover() == nil && started }()
	if glfw.Init() != nil {
		return false
	}
	glfw.GetTime()
	return true
}
