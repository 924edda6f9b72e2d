package main

/*
#include "abi.h"

static void show(struct glvk_drawable drawable, uint8_t *pixels, int width, int height) {
	drawable.show(drawable.owner, (struct glvk_picture){.pixels = pixels, .width = width, .height = height});
}
*/
import "C"

import (
	"slices"
	"sync/atomic"

	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// A pixmapPresenter reads pictures back for the C side, which copies them to a pixmap on the application's own
// connection. The application may have locked that, so they are delivered only after the share group's lock is released.
type pixmapPresenter struct {
	description C.struct_glvk_drawable
	pending     atomic.Pointer[pixmapPicture] // read back, and not yet delivered
	spare       atomic.Pointer[pixmapPicture] // delivered, so its memory can be reused
}

type pixmapPicture struct {
	pixels        []byte
	width, height int
}

func (p *pixmapPresenter) Present(r gpu.Renderer, image gpu.Image, _ bool) error {
	region := gpu.Whole(image)
	picture := p.spare.Swap(nil)
	if picture == nil {
		picture = new(pixmapPicture)
	}
	size := 4 * region.Width * region.Height
	*picture = pixmapPicture{
		pixels: slices.Grow(picture.pixels[:0], size)[:size],
		width:  region.Width,
		height: region.Height,
	}
	if err := r.Read(region, picture.pixels); err != nil {
		return err
	}
	p.pending.Store(picture)
	return nil
}

func (p *pixmapPresenter) deliverPicture() {
	if picture := p.pending.Swap(nil); picture != nil {
		C.show(p.description, (*C.uint8_t)(&picture.pixels[0]), C.int(picture.width), C.int(picture.height))
		p.spare.Store(picture)
	}
}
