package vk

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

var inputFormats = [gpu.InputFormats]api.Format{
	gpu.Float1: api.FormatR32Sfloat,
	gpu.Float2: api.FormatR32G32Sfloat,
	gpu.Float3: api.FormatR32G32B32Sfloat,
	gpu.Float4: api.FormatR32G32B32A32Sfloat,

	gpu.UnsignedByte1:     api.FormatR8Unorm,
	gpu.UnsignedByte1 + 1: api.FormatR8G8Unorm,
	gpu.UnsignedByte1 + 2: api.FormatR8G8B8Unorm,
	gpu.UnsignedByte1 + 3: api.FormatR8G8B8A8Unorm,

	gpu.UnsignedShort1:     api.FormatR16Unorm,
	gpu.UnsignedShort1 + 1: api.FormatR16G16Unorm,
	gpu.UnsignedShort1 + 2: api.FormatR16G16B16Unorm,
	gpu.UnsignedShort1 + 3: api.FormatR16G16B16A16Unorm,

	gpu.Byte1:     api.FormatR8Sscaled,
	gpu.Byte1 + 1: api.FormatR8G8Sscaled,
	gpu.Byte1 + 2: api.FormatR8G8B8Sscaled,
	gpu.Byte1 + 3: api.FormatR8G8B8A8Sscaled,

	gpu.Short1:     api.FormatR16Sscaled,
	gpu.Short1 + 1: api.FormatR16G16Sscaled,
	gpu.Short1 + 2: api.FormatR16G16B16Sscaled,
	gpu.Short1 + 3: api.FormatR16G16B16A16Sscaled,

	gpu.Half1:     api.FormatR16Sfloat,
	gpu.Half1 + 1: api.FormatR16G16Sfloat,
	gpu.Half1 + 2: api.FormatR16G16B16Sfloat,
	gpu.Half1 + 3: api.FormatR16G16B16A16Sfloat,

	gpu.BGRABytes: api.FormatB8G8R8A8Unorm,
}

// readableInputFormats returns a bit for each format of vertex data that the device reads.
func (d *Device) readableInputFormats() (set uint32) {
	for format := gpu.Float1; format < gpu.InputFormats; format++ {
		var properties api.FormatProperties
		d.vk.GetPhysicalDeviceFormatProperties(d.adapter.handle, inputFormats[format], &properties)
		isOffered := properties.BufferFeatures&api.FormatFeatureVertexBuffer != 0
		if format <= gpu.Float4 || d.can.integerInputs && isOffered {
			set |= 1 << format
		}
	}
	return set
}

// strideAlignment returns the number of which every stride must be a multiple. It is 4 on the subsets that exist.
func (d *Device) strideAlignment() int {
	if d.can.portability == wholeVulkan() {
		return 1
	}
	return 4
}
