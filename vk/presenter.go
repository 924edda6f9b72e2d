package vk

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/glvk/glvk/internal/core/base/native"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// A program that waits for this many flushed pictures without a swap is taken to draw to the front buffer only, and
// is no longer held to the display's refresh. That takes a new swapchain, so the number doubles each time it was wrong.
const firstFinishesThatEndVSync = 8

// A Presenter shows pictures in a window, whose size it follows. While the window is minimised, and
// once it is destroyed, pictures are dropped without an error. One goroutine uses it at a time.
type Presenter struct {
	device *Device
	target native.Window
	vsync  atomic.Bool
	// needsCaller leaves nothing to the present thread; see [native.System.NeedsCaller].
	needsCaller bool
	// resolved holds the last multisampled picture, for a window that cannot resolve it.
	resolved gpu.Image

	mutex       sync.Mutex
	changed     sync.Cond
	threadsTurn sync.Cond // apart from changed, so that nothing else wakes the present thread
	// Only the holder of the turn uses the window and the connection, or replaces them under the mutex.
	turn   turn
	window window
	server windowServer // nil unless glvk itself speaks to the server
	// The next picture waits for room in the window, and a newer one replaces it. The copied one is yet to be shown.
	next, copied picture
	// timedOut says that the last wait for room in the window did, and hidden that either of the last two did.
	// Swaps do not wait for a hidden window.
	timedOut, hidden bool
	// dropping says that the last picture failed, as in a window that is minimised or gone.
	dropping                    bool
	hasShown, hasThread, closed bool
	// finishes counts the flushed pictures that were waited for since the last swap.
	finishes, finishesThatEndVSync int
	hasSwapped, lastWasFlush       bool
	recovery                       recovery
	pacer                          pacer
}

// A picture holds a reference to its image.
type picture struct {
	image   *image
	purpose windowPurpose
	retries int
}

func (p *picture) drop() {
	if p.image != nil {
		p.image.Release()
	}
	*p = picture{}
}

// SetVSync says whether later pictures wait for the display's refresh.
func (p *Presenter) SetVSync(on bool) { p.vsync.Store(on) }

// Present shows an image as the renderer's work so far leaves it. A swap waits for the picture before
// it, and for room in the window. Any other picture may be overtaken by the next, and on X11 waits for nothing.
func (p *Presenter) Present(source gpu.Renderer, shown gpu.Image, swap bool) error {
	r := source.(*renderer)
	if swap {
		r.endFrame(shown.(*image))
	}
	im, err := p.copyable(r, shown.(*image))
	if err != nil {
		return err
	}
	if err := r.Flush(); err != nil {
		im.Release()
		return err
	}
	if !slices.Contains(r.presenters, p) {
		r.presenters = append(slices.DeleteFunc(r.presenters, (*Presenter).isClosed), p)
	}
	if !swap {
		p.post(im, false)
		return nil
	}
	r.unlockCallers()
	p.post(im, true)
	r.relockCallers()
	r.awaitRoom()
	return nil
}

// copyable returns a reference to a picture, or to its resolved form if the window needs that. A scratch
// image would not do, since the window may take it late.
func (p *Presenter) copyable(r *renderer, im *image) (*image, error) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	// Until a picture has shown, the window may yet be replaced by one that resolves nothing.
	windowResolves := p.hasShown && !p.closed && p.window.resolves(im) && !p.device.policy.tiler
	if im.spec.Samples == 1 || p.closed || windowResolves {
		p.dropResolved()
		im.retain()
		return im, nil
	}
	spec := im.spec
	spec.Samples = 1
	spec.SRGB = false
	spec.Sampled = p.device.policy.tiler // the samples may be restored from it
	if p.resolved == nil || p.resolved.Spec() != spec {
		p.dropResolved()
		resolved, err := r.NewImage(spec)
		if err != nil {
			return nil, err
		}
		p.resolved = resolved
	}
	resolved := p.resolved.(*image)
	if err := r.Copy(resolved.whole(0, 0), im.whole(0, 0)); err != nil {
		return nil, err
	}
	resolved.retain()
	return resolved, nil
}

func (p *Presenter) dropResolved() {
	if p.resolved != nil {
		p.resolved.Release()
		p.resolved = nil
	}
}

// post takes over a reference to a picture. A swap does what it can on the caller's goroutine, so that
// a GPU's frame wakes no thread. It also sees the last picture copied, whose image is drawn to next.
func (p *Presenter) post(im *image, swap bool) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if swap {
		p.awaitTurn()
		p.noteSwap()
	}
	p.lastWasFlush = !swap
	p.next.drop()
	p.next = picture{
		image:   im,
		purpose: windowPurpose{width: im.spec.Width, height: im.spec.Height, vsync: p.followsDisplay()},
	}
	if p.closed {
		p.next.drop()
		return
	}
	if p.turn == nobody {
		p.turn = caller
		switch {
		case p.needsCaller:
			p.deliverAll()
		case p.hidden:
		// The present thread would make the first swapchain when the window may be gone already.
		case swap || !p.hasShown && p.window.hasVSync():
			p.deliver(false)
		}
		if swap && !p.hidden && !p.hasWork() {
			p.reserveAhead()
		}
		p.passTurn()
	}
	if swap && p.vsync.Load() {
		p.pace()
	}
}

func (p *Presenter) noteSwap() {
	if p.hasSwapped && p.finishes >= p.finishesThatEndVSync {
		p.finishesThatEndVSync *= 2
	}
	p.hasSwapped = true
	p.finishes = 0
}

func (p *Presenter) followsDisplay() bool {
	return p.vsync.Load() && p.hasSwapped && p.finishes < p.finishesThatEndVSync
}

// finish waits until the window system has the last picture, unless the window is hidden.
func (p *Presenter) finish() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.lastWasFlush {
		p.finishes++
	}
	p.awaitTurn()
	if p.turn != nobody || p.server == nil {
		return
	}
	if _, inMemory := p.window.(*memoryWindow); !inMemory { // which has asked already
		p.turn = caller
		p.mutex.Unlock()
		p.server.Sync()
		p.mutex.Lock()
		p.passTurn()
	}
}

func (p *Presenter) isClosed() bool {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return p.closed
}

// Close waits for the pictures on their way, and frees the presenter.
func (p *Presenter) Close() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.awaitTurn()
	p.closed = true
	for p.turn != nobody {
		p.changed.Wait()
	}
	p.threadsTurn.Signal() // ends the present thread
	p.next.drop()
	p.dropResolved()
	if p.window != nil {
		p.window.close()
	}
	if p.server != nil {
		p.server.release()
	}
	p.window = nil
	p.server = nil
}
