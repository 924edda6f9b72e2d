package main

import (
	"cmp"
	"runtime/debug"
	"unsafe"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/shim/internal/callqueue"
)

// A driver is a context of the core: a gl.Driver, with its share group and the surfaces that it is bound to.
type driver struct {
	*gl.Driver
	// renderer belongs to the Driver. Call the Driver's Sync before using it.
	renderer gpu.Renderer
	group    *group
	// Only the thread that uses the context touches these.
	draw *surface
	read *surface
}

// bind changes the context's surfaces. Its group counts as a user of each for as long as the context may touch it.
func (d *driver) bind(draw, read *surface) {
	oldDraw, oldRead := d.draw, d.read
	draw.addUser(d.group)
	read.addUser(d.group)
	defer oldDraw.deliverPicture()
	defer oldDraw.removeUser(d.group)
	defer oldRead.removeUser(d.group)
	d.locked(func() {
		defer func() { d.draw, d.read = draw, read }()
		leavesOldDraw := oldDraw != nil && oldDraw != draw
		if leavesOldDraw && oldDraw.texture.owner == d {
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
func (d *driver) join(share *driver) bool {
	if d.group == share.group {
		return true
	}
	unlink := linkGroups(d.group, share.group)
	defer unlink()
	share.group.Lock()
	defer share.group.Unlock()
	if !d.Join(share.Driver) {
		return false
	}
	d.group = share.group
	d.renderer.(yielder).YieldWhileWaiting(d.group)
	d.group.unpublished = cmp.Or(d.group.unpublished, share)
	return true
}

// run runs the commands of a call queue. One that panics is dropped, and the rest still run.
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
	defer recoverPanic()
	d.Recover()
}
