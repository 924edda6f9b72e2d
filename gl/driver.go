package gl

import (
	"slices"

	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/profile"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/core/draw/capture"
	"github.com/glvk/glvk/internal/core/draw/engine"
	"github.com/glvk/glvk/internal/core/object/drawable"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/doctor"
)

// A Driver is the window system's side of a context. Package glvk and the C libraries hold one;
// programs have no need to.
//
// Contexts that share objects or a drawable must be used one at a time.
type Driver struct {
	context     Context
	hasViewport bool
	deprecated
}

// open makes the rest of a context whose settings are there. It returns what the engine needs of it.
func (c *Context) open(info *gpu.Info) engine.Config {
	c.profile = profile.Desktop(info, &c.settings)
	c.state = glstate.New(info)
	c.capture = capture.New(&c.state, c.settings.ForceNormalize)
	c.initArrays()
	c.initEvaluators()
	c.initPrograms()
	if c.settings.Doctor {
		c.doctor = doctor.New(&c.settings)
		c.doctor.OnFinding = c.postFinding
	}
	return engine.Config{
		State:    &c.state,
		Bindings: &c.bound,
		Settings: &c.settings,
		Profile:  &c.profile,
		OnError:  c.failFromEngine,
	}
}

// NewDriver makes a context that owns a renderer, and shares objects with another unless that is nil.
func NewDriver(renderer gpu.Renderer, share *Driver, s settings.Settings) *Driver {
	d := &Driver{deprecated: deprecated{renderer}}
	c := &d.context
	c.settings = s
	config := c.open(renderer.Info())
	if share == nil {
		c.engine.Open(renderer, config, nil)
		new(shareGroup).enter(c)
	} else {
		c.engine.Open(renderer, config, &share.context.engine)
		share.context.shared.enter(c)
	}
	c.initTextures()
	return d
}

// Join makes a context share the objects of another, as wglShareLists does. It refuses a context that
// shares already, or has had objects of its own.
func (d *Driver) Join(share *Driver) bool {
	c := &d.context
	if c.closed || share.context.closed {
		return false
	}
	if c.engine.IsShared() || c.recording || !c.shared.isUnused() {
		return false
	}
	share.context.shared.enter(c)
	c.engine.Join(&share.context.engine)
	return true
}

// Context returns the GL side.
func (d *Driver) Context() *Context { return &d.context }

// Sync hands pending draws to the renderer.
func (d *Driver) Sync() {
	if !d.context.closed {
		d.context.engine.HandOver()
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
	c.bound.Draw.Window = draw
	c.bound.Read.Window = read
	c.engine.Invalidate(engine.Everything)
	if draw == nil {
		return
	}
	draw.Users = append(draw.Users, d)
	if !c.isConfigured {
		c.configure(draw.DoubleBuffered)
	}
	if !d.hasViewport {
		width, height := draw.Size()
		c.state.Viewport = gpu.Rect{Width: width, Height: height}
		c.state.Scissor.Box = c.state.Viewport
		d.hasViewport = true
	}
}

func (d *Driver) unbind() {
	if draw := d.context.bound.Draw.Window; draw != nil {
		draw.Users = slices.DeleteFunc(draw.Users, func(user drawable.User) bool { return user == d })
	}
}

// Resize changes the size of a drawable. The viewport stays as it is.
func (d *Driver) Resize(window *drawable.Drawable, width, height int) {
	oldWidth, oldHeight := window.Size()
	if !d.context.closed && (width != oldWidth || height != oldHeight) {
		d.context.engine.Resize(window, width, height)
	}
}

// OnViewport sets a function to call before each Viewport, which is how programs answer a resize.
// It may call Resize.
func (d *Driver) OnViewport(call func()) { d.context.onViewport = call }

// Swap ends a frame and shows it.
func (d *Driver) Swap(window *drawable.Drawable) {
	if c := &d.context; !c.closed {
		c.endFrame()
		c.engine.Swap(window)
	}
}

// EndFrame ends a frame that is not swapped: it draws the HUD, and completes the statistics.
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

// RunVertices runs the vertex commands at the start of a C program's call queue that need nothing but the
// translator, and returns the rest.
func (d *Driver) RunVertices(commands vertex.Commands) (rest vertex.Commands) {
	if d.context.recording {
		return commands
	}
	return d.context.engine.StreamCommands(commands)
}

// ArraySources says where the vertex arrays lie. It is zero between Begin and End.
func (d *Driver) ArraySources() vertex.Sources { return d.context.arraySources() }

// Raise sets a GL error.
func (d *Driver) Raise(code Enum) {
	d.context.command = noCommand
	d.context.fail(code)
}

// Recover makes the context fit for more commands after a panic has cut one short, as a bad pointer
// from C does. A primitive that has begun is lost. Earlier draws, the state and an open list stay.
func (d *Driver) Recover() {
	c := &d.context
	if c.closed {
		return
	}
	c.nesting = 0
	c.recording = c.listName != 0
	c.compiler.DropUnfinishedCommand()
	c.blocked = false
	c.engine.Recover()
}

// Err returns what went wrong with the device, if it has failed for another reason than memory.
func (d *Driver) Err() error { return d.context.deviceErr }

// Close frees the context and its renderer. Every command then fails with INVALID_OPERATION.
func (d *Driver) Close() {
	c := &d.context
	if c.engine.IsOpen() {
		d.release()
	}
	// The commands that are legal between Begin and End still reach the state.
	*c = Context{
		closed:       true,
		blocked:      true,
		state:        glstate.New(&gpu.Info{}),
		shared:       &shareGroup{},
		deviceErr:    c.deviceErr,
		frameContext: frameContext{lastFrame: c.lastFrame},
	}
	c.engine.Disable(&c.state)
	c.initArrays()
	d.deprecated = deprecated{}
}

func (d *Driver) release() {
	c := &d.context
	c.engine.HandOver()
	if c.doctor != nil {
		c.doctor.Illustrate(c.windowPicture)
	}
	d.unbind()
	c.closeQueries()
	c.stopUsing(c.glsl.program)
	c.closeTextures()
	c.closeFramebuffers()
	c.shared.leave(c)
	c.engine.Close()
}
