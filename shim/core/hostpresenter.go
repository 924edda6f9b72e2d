package main

/*
#include "abi.h"

static void show(struct glvk_drawable drawable, uint8_t *pixels, int width, int height) {
	drawable.show(drawable.owner, (struct glvk_picture){pixels, width, height});
}
*/
import "C"

import (
	"slices"
	"sync/atomic"

	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// A hostPresenter reads pictures back for the C side, which sends them on the host's own connection.
// The host may have locked that, so they are handed over only once the share group's lock is free.
type hostPresenter struct {
	described      C.struct_glvk_drawable
	pending, spare atomic.Pointer[hostPicture]
}

type hostPicture struct {
	pixels        []byte
	width, height int
}

func (p *hostPresenter) Present(r gpu.Renderer, image gpu.Image, _ bool) error {
	region, picture := gpu.Whole(image), p.spare.Swap(nil)
	if picture == nil {
		picture = new(hostPicture)
	}
	size := 4 * region.Width * region.Height
	*picture = hostPicture{slices.Grow(picture.pixels[:0], size)[:size], region.Width, region.Height}
	if err := r.Read(region, picture.pixels); err != nil {
		return err
	}
	p.pending.Store(picture)
	return nil
}

func (p *hostPresenter) handOver() {
	if picture := p.pending.Swap(nil); picture != nil {
		C.show(p.described, (*C.uint8_t)(&picture.pixels[0]), C.int(picture.width), C.int(picture.height))
		p.spare.Store(picture)
	}
}
