package main

import (
	"cmp"
	"runtime/debug"
	"unsafe"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/shim/internal/callqueue"
)

// A driver is a context, with what the window system does to its surfaces.
type driver struct {
	*gl.Driver
	// renderer belongs to the Driver, whose Sync precedes any other use.
	renderer gpu.Renderer
	group    *group
	// Only the thread that uses the context touches these.
	draw, read *surface
}

// bind keeps a claim on each surface for as long as the context may touch it.
func (d *driver) bind(draw, read *surface) {
	oldDraw, oldRead := d.draw, d.read
	draw.claim(d.group)
	read.claim(d.group)
	defer oldDraw.handOver()
	defer oldDraw.unclaim(d.group)
	defer oldRead.unclaim(d.group)
	d.locked(func() {
		defer func() { d.draw, d.read = draw, read }()
		if oldDraw != nil && oldDraw != draw && oldDraw.texture.owner == d {
			d.updateTexture(oldDraw)
		}
		d.Bind(draw.buffers(), read.buffers())
	})
}

// close frees a context that is bound to nothing.
func (d *driver) close() {
	d.locked(func() {
		d.group.unpublished = nil // closing finishes its work
		d.Close()
	})
}

// join moves a context that is bound to nothing into the share group of another.
func (d *driver) join(share *driver) (joined bool) {
	if d.group == share.group {
		return true
	}
	defer meet(d, share)()
	share.group.Lock()
	defer share.group.Unlock()
	joined = d.Join(share.Driver)
	if joined {
		d.group = share.group
		d.renderer.(yielder).YieldWhileWaiting(d.group)
		d.group.unpublished = cmp.Or(d.group.unpublished, share)
	}
	return joined
}

// run runs a stream of commands. One that panics is dropped, and the rest go on.
func (d *driver) run(commands unsafe.Pointer, size uintptr) (result uint64) {
	debug.SetPanicOnFault(true) // on Windows each call may get another goroutine
	var resume uintptr
	defer func() {
		if cause := recover(); cause != nil {
			reportPanic(cause)
			d.recoverContext()
			if 0 < resume && resume < size {
				result = d.run(unsafe.Add(commands, resume), size-resume)
			}
		}
	}()
	return callqueue.Run(d.Driver, commands, size, &resume)
}

func (d *driver) recoverContext() {
	defer survive()
	d.Recover()
}
