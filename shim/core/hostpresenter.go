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

	"github.com/glvk/glvk/internal/gpu"
)

// A hostPresenter reads pictures back and hands them to the C side, which sends them to X.
type hostPresenter struct {
	described C.struct_glvk_drawable
	pixels    []byte
}

func (p *hostPresenter) Present(r gpu.Renderer, image gpu.Image, _ bool) error {
	region := whole(image)
	size := 4 * region.Width * region.Height
	p.pixels = slices.Grow(p.pixels[:0], size)[:size]
	if err := r.Read(region, p.pixels); err != nil {
		return err
	}
	C.show(p.described, (*C.uint8_t)(&p.pixels[0]), C.int(region.Width), C.int(region.Height))
	return nil
}
