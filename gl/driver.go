package gl

import (
	"slices"

	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/core/object/drawable"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/doctor"
)

// A Driver is the window system's side of a context. Package glvk and the C libraries hold one;
// programs have no need to.
//
// Contexts that share objects or a drawable must be used one at a time.
type Driver struct {
	context Context
	bound   bool
}

// NewDriver makes a context that owns a renderer, and shares objects with another unless that is nil.
func NewDriver(renderer gpu.Renderer, share *Driver, s settings.Settings) *Driver {
	d := &Driver{}
	c := &d.context
	c.renderer = renderer
	c.info = renderer.Info()
	c.settings = s
	group := new(shareGroup)
	if share != nil {
		group = share.context.shared
	}
	group.enter(c)
	c.state = glstate.New(c.info)
	c.startTranslator()
	c.surroundings.Info = c.info
	c.surroundings.Settings = &c.settings
	c.renderingMode, c.feedback.kind = RENDER, GL_2D
	c.initArrays()
	c.initEvaluators()
	c.initPixels()
	if s.Doctor {
		c.doctor = doctor.New(&c.settings)
		c.doctor.OnFinding = c.postFinding
	}
	return d
}

// Join makes a context share the objects of another, as wglShareLists does. It refuses a context that
// shares already, or has had objects of its own.
func (d *Driver) Join(share *Driver) bool {
	c := &d.context
	if c.closed || share.context.closed || len(c.shared.contexts) > 1 || c.recording || !c.shared.isUnused() {
		return false
	}
	share.context.shared.enter(c)
	c.shared.invalidate()
	return true
}

// Context returns the GL side.
func (d *Driver) Context() *Context { return &d.context }

// Renderer returns the device side. Call Sync before using it.
func (d *Driver) Renderer() gpu.Renderer { return d.context.renderer }

// Sync hands pending draws to the renderer.
func (d *Driver) Sync() {
	if !d.context.closed {
		d.context.sync()
	}
}

// SetDoubleBuffered says, before the first Bind, whether the context's config has a back buffer. That
// decides the initial draw and read buffers. Otherwise the first drawable does.
func (d *Driver) SetDoubleBuffered(doubleBuffered bool) { d.context.configure(doubleBuffered) }

// Bind flushes, and chooses the default framebuffer for drawing and for reading. Both may be nil.
// The first drawable sets the viewport and the scissor box.
func (d *Driver) Bind(draw, read *drawable.Drawable) {
	c := &d.context
	if c.closed {
		return
	}
	c.flush()
	d.unbind()
	c.draw, c.read = draw, read
	if draw != nil {
		draw.Users = append(draw.Users, d)
		if !d.bound {
			width, height := draw.Size()
			c.state.Viewport = gpu.Rect{Width: width, Height: height}
			d.bound = true
			c.state.Scissor.Box = c.state.Viewport
		}
	}
	c.bindWindow()
	c.state.Dirty = glstate.DirtyAll
}

func (d *Driver) unbind() {
	if draw := d.context.draw; draw != nil {
		draw.Users = slices.DeleteFunc(draw.Users, func(user drawable.User) bool { return user == d })
	}
}

// Resize changes the size of a drawable. The viewport stays as it is.
func (d *Driver) Resize(window *drawable.Drawable, width, height int) {
	if w, h := window.Size(); !d.context.closed && (w != width || h != height) {
		d.context.check(window.Resize(d.context.renderer, width, height))
	}
}

// OnViewport sets a function to call before each Viewport, which is how programs answer a resize.
// It may call Resize.
func (d *Driver) OnViewport(call func()) { d.context.onViewport = call }

// Swap ends a frame and shows it.
func (d *Driver) Swap(window *drawable.Drawable) {
	if c := &d.context; !c.closed {
		d.EndFrame()
		c.check(window.Swap(c.renderer))
	}
}

// EndFrame ends a frame that is not swapped: it draws the HUD, and settles the statistics.
func (d *Driver) EndFrame() {
	if !d.context.closed {
		d.context.endFrame()
	}
}

// Stats describes the last frame that ended.
func (d *Driver) Stats() Stats { return d.context.lastFrame }

// CopyState copies attribute groups from another context, as glXCopyContext does.
func (d *Driver) CopyState(from *Driver, groups Enum) {
	saved := new(savedAttributes)
	from.context.saveAttributes(saved, groups)
	d.context.restoreAttributes(saved)
}

// RunVertices runs the vertex commands at the start of a C program's stream that need nothing but the
// translator, and returns the rest.
func (d *Driver) RunVertices(commands vertex.Commands) (rest vertex.Commands) {
	if d.context.recording {
		return commands
	}
	return d.context.translator.Run(commands)
}

// ArraySources says where the vertex arrays lie. It is zero between Begin and End.
func (d *Driver) ArraySources() vertex.Sources { return d.context.arraySources() }

// Raise sets a GL error.
func (d *Driver) Raise(code Enum) {
	d.context.command = noCommand
	d.context.fail(code)
}

// Err returns what went wrong with the device, if it has failed for another reason than memory.
func (d *Driver) Err() error { return d.context.deviceErr }

// Close frees the context and its renderer. Every command then fails with INVALID_OPERATION.
func (d *Driver) Close() {
	c := &d.context
	if c.renderer != nil {
		d.release()
	}
	// The commands that are legal between Begin and End still reach the state.
	*c = Context{
		closed:       true,
		blocked:      true,
		shared:       &shareGroup{},
		state:        glstate.New(&gpu.Info{}),
		deviceErr:    c.deviceErr,
		frameContext: frameContext{lastFrame: c.lastFrame},
	}
	c.translator.Current = &c.state.Current
	c.initArrays()
}

func (d *Driver) release() {
	c := &d.context
	c.sync()
	if c.doctor != nil {
		c.doctor.Illustrate(c.windowPicture)
	}
	d.unbind()
	c.closeQueries()
	c.closePrograms()
	c.closePixels()
	c.shared.leave(c)
	c.translator.Release()
	c.renderer.Close()
}
