package vk

import (
	"errors"
	"log/slog"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/glvk/glvk/internal/core/base/native"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/vk/internal/api"
)

// A Device is an open Vulkan device. Any number of goroutines may use it at once.
type Device struct {
	vk       *api.Commands
	instance *instance // nil on a host's device, which glvk does not destroy
	adapter  *adapter
	handle   api.Device
	settings settings.Settings

	can         capabilities
	workarounds workarounds
	policy      policy
	canPresent  bool
	depthFormat api.Format
	stored      [gpu.FormatCount]storedFormat
	info        gpu.Info

	queue        queue
	memory       allocator
	layouts      layouts
	pipelines    pipelines
	targetKinds  targetKinds
	renderPasses renderPasses
	fullScreen   fullScreenPipelines
	imageIDs     atomic.Uint64
	freed        freedMemory
	// texturesDestroyed counts the sampled images that are gone.
	texturesDestroyed atomic.Uint64
	lost              atomic.Pointer[error]

	servers         windowServers
	readBackWarning sync.Once
	// visibleSwaps counts those that have waited for a display.
	visibleSwaps atomic.Uint64
}

// Open opens the device that the settings or the Vulkan loader's variables choose, or else the most
// capable kind, and if that fails the next. It needs no display.
// The instance extensions are those that a window library needs to make a surface.
func Open(s settings.Settings, instanceExtensions ...string) (*Device, error) {
	return OpenFor(s, native.Window{InstanceExtensions: instanceExtensions})
}

// OpenFor is Open for a device that is to show pictures in a window. It prefers one that can present there.
func OpenFor(s settings.Settings, window native.Window) (*Device, error) {
	var validation *slog.Logger
	if s.Validate {
		validation = s.Log()
	}
	in, err := newInstance(window.InstanceExtensions, validation)
	if err != nil {
		return nil, err
	}
	d := &Device{vk: in.vk, instance: in, settings: s}
	if err := d.createBestDevice(window); err != nil {
		in.destroy()
		return nil, err
	}
	d.vk.DrainAtExit(d.handle)
	if d.policy.tunedMalloc {
		api.KeepFreedMemory()
	}
	var queue api.Queue
	d.vk.GetDeviceQueue(d.handle, d.adapter.queueFamily, 0, &queue)
	return d.start(queue)
}

func (d *Device) createDevice() error {
	available, err := d.adapter.extensions(d.vk)
	if err != nil {
		return err
	}
	if err := d.configure(offeredCapabilities(d.vk, d.adapter, available)); err != nil {
		return err
	}
	request, extensions := d.can.request(d.adapter)
	d.canPresent = slices.Contains(available, swapchainExtension) && slices.Contains(d.instance.extensions, surfaceExtension)
	if d.canPresent {
		extensions = append(extensions, swapchainExtension)
	}
	info := api.DeviceCreateInfo{
		Next:                 request.Next,
		EnabledFeatures:      &request.Features,
		QueueCreateInfoCount: 1,
		QueueCreateInfos: &api.DeviceQueueCreateInfo{
			QueueFamilyIndex: d.adapter.queueFamily,
			QueueCount:       1,
			QueuePriorities:  new(float32(1)),
		},
	}
	info.EnabledExtensionCount, info.EnabledExtensionNames = api.CStrings(extensions)
	if err := d.vk.CreateDevice(d.adapter.handle, &info, &d.handle); err != nil {
		return err
	}
	d.vk.LoadDevice(d.instance.handle, d.handle, d.adapter.has(vulkan13))
	return nil
}

// start makes what all renderers share. If it fails, it closes the device.
func (d *Device) start(queue api.Queue) (*Device, error) {
	d.queue.init(queue)
	d.memory.init(d)
	err := d.layouts.init(d)
	if err == nil {
		err = errors.Join(d.pipelines.init(d), d.fullScreen.init(d))
	}
	if err != nil {
		d.Close()
		return nil, err
	}
	return d, nil
}

// Info describes the device.
func (d *Device) Info() *gpu.Info { return &d.info }

// Summary returns the device's entry in the list of [Devices].
func (d *Device) Summary() DeviceSummary { return d.adapter.DeviceSummary }

// Instance returns the VkInstance of a device from [Open], for making a surface.
func (d *Device) Instance() uintptr { return uintptr(d.instance.handle) }

// Close frees the device. Its renderers, presenters, images and buffers are gone already.
func (d *Device) Close() {
	d.pipelines.destroy()
	d.fullScreen.destroy(d)
	d.renderPasses.destroy(d)
	d.memory.destroy()
	d.layouts.destroy(d)
	if d.instance != nil {
		api.ForgetAtExit(d.handle)
		runUnlessExiting(jobFunc(func() { _ = d.vk.DeviceWaitIdle(d.handle) })) // a lost device is idle too
		d.vk.DestroyDevice(d.handle)
		keepDriversLoaded()
		d.instance.destroy()
	}
}
