package vk

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// Vulkan resolves colours by averaging them, but integers by taking one sample. So the bytes of a picture pass as integers.

const sampleFormat = api.FormatR8G8B8A8Uint

// picksSamples reports whether images of integers can have a sample count.
func (d *Device) picksSamples(samples int) bool {
	const uses = api.ImageUsageColorAttachment | api.ImageUsageTransferSrc | api.ImageUsageTransferDst
	var properties api.ImageFormatProperties
	err := d.vk.GetPhysicalDeviceImageFormatProperties(d.adapter.handle, sampleFormat, api.ImageType2D, api.ImageTilingOptimal, uses, 0, &properties)
	return err == nil && properties.SampleCounts&uint32(samples) != 0
}

// pickSample copies one sample of each pixel of a window's region to a region of the same format.
func (r *renderer) pickSample(dst, src gpu.Region) error {
	var integers [2]gpu.Region
	for i, samples := range [...]int{imageOf(src.Plane).spec.Samples, 1} {
		spec := gpu.ImageSpec{Width: src.Width, Height: src.Height, Samples: samples, TopDown: true}
		im, err := r.scratchImage(spec, sampleFormat, false)
		if err != nil {
			return err
		}
		integers[i] = im.whole(0, 0)
	}
	r.copyDirectly(integers[0], src)
	r.copyDirectly(integers[1], integers[0])
	r.copyDirectly(dst, integers[1])
	return nil
}
