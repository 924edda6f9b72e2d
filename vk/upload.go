package vk

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// This many uploads share one pair of barriers.
const uploadsPerBarrier = 128

// An upload is a copy from staged bytes that is not recorded yet.
type upload struct {
	dst    gpu.Region
	buffer api.Buffer
	offset int
	// stencilOnly passes over the staged depths.
	stencilOnly bool
}

func (r *renderer) MapStaging(dst gpu.Region, format gpu.Format) ([]byte, error) {
	if err := r.begin(); err != nil {
		return nil, err
	}
	if format == imageOf(dst.Plane).spec.Format {
		return r.reserveStaging(dst)
	}
	unconverted, err := r.scratchFor(dst.Rect, gpu.ImageSpec{Format: format, Samples: 1})
	if err != nil {
		return nil, err
	}
	staged, err := r.reserveStaging(unconverted)
	if err != nil {
		return nil, err
	}
	return staged, r.copyPlane(dst, unconverted)
}

func (r *renderer) Write(dst gpu.Region, texels []byte) error {
	err := r.begin()
	if err != nil {
		return err
	}
	if err := r.readyForTransfer(imageOf(dst.Plane)); err != nil {
		return err
	}
	first := dst
	if _, named := imageOf(dst.Plane).texelFormat(); !named {
		first, err = r.scratchFor(dst.Rect, gpu.ImageSpec{Samples: 1})
		if err != nil {
			return err
		}
	}
	staged, err := r.reserveStaging(first)
	if err != nil {
		return err
	}
	stagingOf(first).pack(staged, texels)
	if first != dst {
		r.copyDirectly(dst, first)
	}
	return nil
}

// stage returns the memory from which the submission will fill a region.
func (r *renderer) reserveStaging(dst gpu.Region) ([]byte, error) {
	space, err := r.reserve(stagingOf(dst).size())
	if err != nil {
		return nil, err
	}
	im := imageOf(dst.Plane)
	c := r.transferCommands(im, im)
	// The validation layer takes neighbouring blocks of a compressed image to overlap.
	overwrites := func(u upload) bool {
		return u.sharesLevel(&dst) && (im.spec.Format.Compressed() || !u.dst.Intersect(dst.Rect).Empty())
	}
	if len(c.uploads) == uploadsPerBarrier || slices.ContainsFunc(c.uploads, overwrites) {
		c.recordUploads()
	}
	c.uploads = append(c.uploads, upload{dst: dst, buffer: space.chunk.handle, offset: space.offset})
	return space.bytes, nil
}

func (u *upload) sharesLevel(region *gpu.Region) bool {
	return imageOf(u.dst.Plane) == imageOf(region.Plane) && u.dst.Level == region.Level
}

// recordUploads records the uploads that have gathered, after one barrier for them all.
func (c *commands) recordUploads() {
	uploads := c.uploads
	if len(uploads) == 0 {
		return
	}
	c.uploads = uploads[:0]
	for i := range uploads {
		c.deferTransitionTo(imageOf(uploads[i].dst.Plane), uploads[i].dst.Level, copyDst)
	}
	c.barrier()
	for i := range uploads {
		u := &uploads[i]
		count, copies := c.stagedCopies(u.dst, u.offset)
		if u.stencilOnly {
			count = 1
			copies = &c.bufferCopies[1]
		}
		c.CmdCopyBufferToImage(u.buffer, imageOf(u.dst.Plane).handle, copyDst.layout, count, copies)
	}
	for i := range uploads {
		c.restoreLayout(imageOf(uploads[i].dst.Plane), uploads[i].dst.Level, copyDst)
	}
	clear(uploads)
}
