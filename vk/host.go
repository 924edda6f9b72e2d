package vk

import (
	"errors"
	"fmt"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/vk/internal/api"
)

// Host holds the handles of a device that another part of the program owns.
type Host struct {
	Instance, PhysicalDevice, Device, Queue uintptr
	QueueFamily                             uint32
}

// Adopt uses a host's device. Vulkan cannot tell what is enabled on it, so glvk does without every feature that
// needs a request.
func Adopt(s settings.Settings, host Host) (*Device, error) {
	if host.Instance == 0 || host.PhysicalDevice == 0 || host.Device == 0 || host.Queue == 0 {
		return nil, errors.New("the host's Vulkan instance, physical device, device and queue must all be given")
	}
	vk, err := api.Load()
	if err != nil {
		return nil, err
	}
	vk.LoadInstance(api.Instance(host.Instance))
	d := &Device{vk: vk, handle: api.Device(host.Device), settings: s}
	d.adapter = describeAdapter(vk, api.PhysicalDevice(host.PhysicalDevice))
	if !d.adapter.Usable {
		return nil, d.adapter.unusableError()
	}
	families := queueFamilies(vk, d.adapter.handle)
	if int(host.QueueFamily) >= len(families) || !canDraw(families[host.QueueFamily]) {
		return nil, fmt.Errorf("queue family %d of %s cannot draw", host.QueueFamily, d.adapter.Name)
	}
	d.adapter.queueFamily = host.QueueFamily
	if !vk.HasVulkan11() {
		return nil, errors.New("the host's Vulkan instance must be made with an apiVersion of at least 1.1")
	}
	vk.LoadDevice(api.Instance(host.Instance), d.handle, true)
	can, err := hostCapabilities(vk, d.adapter)
	if err != nil {
		return nil, err
	}
	if err := d.configure(can); err != nil {
		return nil, err
	}
	return d.start(api.Queue(host.Queue))
}

// HostImage describes a host's two-dimensional image with one sample.
type HostImage struct {
	Handle uint64
	// Format is its VkFormat, and Layout the VkImageLayout in which each operation finds and leaves it.
	Format, Layout uint32
	Width, Height  int
}

// Borrow returns a host's image as a TopDown colour image. Releasing that leaves the host's intact.
func (d *Device) Borrow(host HostImage) (gpu.Image, error) {
	const lastCoreColorFormat = api.FormatE5B9G9R9UfloatPack32
	const uses = api.FormatFeatureColorAttachmentBlend | api.FormatFeatureBlitSrc | api.FormatFeatureBlitDst
	switch {
	case host.Handle == 0:
		return nil, errors.New("the host's image is VK_NULL_HANDLE")
	case min(host.Width, host.Height) < 1 || max(host.Width, host.Height) > d.info.MaxImageSize:
		return nil, fmt.Errorf("the host's image is %dx%d, but each side must be from 1 to %d", host.Width, host.Height, d.info.MaxImageSize)
	case host.Layout == api.ImageLayoutUndefined || host.Layout == api.ImageLayoutPreinitialized:
		return nil, fmt.Errorf("the host's image cannot be left in VkImageLayout %d", host.Layout)
	case host.Format > lastCoreColorFormat || !d.formatHas(api.Format(host.Format), uses):
		return nil, fmt.Errorf("%s cannot blend into VkFormat %d", d.info.Name, host.Format)
	}
	rest := usage{
		layout: api.ImageLayout(host.Layout),
		stages: api.PipelineStageAllCommands,
		access: api.AccessMemoryRead | api.AccessMemoryWrite,
	}
	return d.wrapImage(api.Image(host.Handle), api.Format(host.Format), host.Width, host.Height, rest), nil
}
