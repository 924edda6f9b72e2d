package vk

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/glvk/glvk/vk/internal/api"
)

// A DeviceSummary describes a Vulkan device that is installed.
type DeviceSummary struct {
	// Index is the device's position in the list.
	Index              int
	Name               string
	VendorID, DeviceID uint32
	// Megabytes is the size of its device-local memory.
	Megabytes int
	// Kind is "discrete", "integrated", "virtual", "software" or "other".
	Kind string
	// Version is the device's Vulkan version, such as "1.3.230".
	Version string
	// Usable says that the device has Vulkan 1.1 and can draw.
	Usable bool
}

// Devices lists the Vulkan devices. A position in the list, or a part of a name, chooses one.
func Devices() ([]DeviceSummary, error) {
	in, err := newInstance(nil, nil)
	if err != nil {
		return nil, err
	}
	defer in.destroy()
	adapters, err := in.adapters()
	summaries := make([]DeviceSummary, len(adapters))
	for i, a := range adapters {
		summaries[i] = a.DeviceSummary
	}
	return summaries, err
}

// An adapter is a physical device.
type adapter struct {
	DeviceSummary
	handle      api.PhysicalDevice
	properties  api.PhysicalDeviceProperties
	memory      api.PhysicalDeviceMemoryProperties
	queueFamily uint32

	// These are found out while a device is chosen.
	cannotPresent bool
	failure       error // of creating a device
}

var kindNames = map[api.PhysicalDeviceType]string{
	api.PhysicalDeviceTypeDiscreteGPU:   "discrete",
	api.PhysicalDeviceTypeIntegratedGPU: "integrated",
	api.PhysicalDeviceTypeVirtualGPU:    "virtual",
	api.PhysicalDeviceTypeCPU:           "software",
}

func (in *instance) adapters() ([]*adapter, error) {
	handles, err := api.List(func(count *uint32, list *api.PhysicalDevice) (api.Result, error) {
		return in.vk.EnumeratePhysicalDevices(in.handle, count, list)
	})
	if err != nil {
		return nil, fmt.Errorf("no Vulkan device (%w): %s", err, in.remedy())
	}
	if len(handles) == 0 {
		return nil, fmt.Errorf("no Vulkan device: %s", in.remedy())
	}
	adapters := make([]*adapter, len(handles))
	for i, handle := range handles {
		adapters[i] = describeAdapter(in.vk, handle)
		adapters[i].Index = i
	}
	return adapters, nil
}

func describeAdapter(vk *api.Commands, handle api.PhysicalDevice) *adapter {
	a := &adapter{handle: handle}
	vk.GetPhysicalDeviceProperties(handle, &a.properties)
	family := slices.IndexFunc(queueFamilies(vk, handle), canDraw)
	version := a.properties.ApiVersion
	a.queueFamily = uint32(family)
	a.DeviceSummary = DeviceSummary{
		Name:    api.GoString(a.properties.DeviceName[:]),
		Kind:    cmp.Or(kindNames[a.properties.DeviceType], "other"),
		Version: fmt.Sprintf("%d.%d.%d", version>>22, version>>12&0x3ff, version&0xfff),
		Usable:  version >= vulkan11 && family >= 0,
	}
	a.VendorID = a.properties.VendorID
	a.DeviceID = a.properties.DeviceID
	vk.GetPhysicalDeviceMemoryProperties(handle, &a.memory)
	for _, heap := range a.memory.MemoryHeaps[:a.memory.MemoryHeapCount] {
		if heap.Flags&api.MemoryHeapDeviceLocal != 0 {
			a.Megabytes += int(heap.Size >> 20)
		}
	}
	return a
}

func queueFamilies(vk *api.Commands, handle api.PhysicalDevice) []api.QueueFamilyProperties {
	families, _ := api.List(func(count *uint32, list *api.QueueFamilyProperties) (api.Result, error) {
		vk.GetPhysicalDeviceQueueFamilyProperties(handle, count, list)
		return api.Success, nil
	})
	return families
}

func canDraw(family api.QueueFamilyProperties) bool { return family.QueueFlags&api.QueueGraphics != 0 }

func (a *adapter) has(version uint32) bool { return a.properties.ApiVersion >= version }

func (a *adapter) isGPU() bool { return a.Kind != "software" }

func (a *adapter) presentsTo(vk *api.Commands, surface api.SurfaceKHR) bool {
	var supported uint32
	return vk.GetPhysicalDeviceSurfaceSupportKHR(a.handle, a.queueFamily, surface, &supported) == nil && supported != 0
}

func (a *adapter) unusableError() error {
	return fmt.Errorf("glvk needs a Vulkan 1.1 device that can draw, and %s has Vulkan %s: %s", a.Name, a.Version, installDriver)
}

func (a *adapter) extensions(vk *api.Commands) ([]string, error) {
	return extensionNames(func(count *uint32, list *api.ExtensionProperties) (api.Result, error) {
		return vk.EnumerateDeviceExtensionProperties(a.handle, nil, count, list)
	})
}
