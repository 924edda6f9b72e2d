package vk

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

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
	// Usable says that the device has Vulkan 1.3, can draw, and has texel buffers of 128 MB.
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
}

var (
	kindNames = map[api.PhysicalDeviceType]string{
		api.PhysicalDeviceTypeDiscreteGPU:   "discrete",
		api.PhysicalDeviceTypeIntegratedGPU: "integrated",
		api.PhysicalDeviceTypeVirtualGPU:    "virtual",
		api.PhysicalDeviceTypeCPU:           "software",
	}
	kindsBestFirst = []string{"discrete", "integrated", "virtual", "other", "software"}
)

func (in *instance) adapters() ([]*adapter, error) {
	handles, err := api.List(func(count *uint32, list *api.PhysicalDevice) (api.Result, error) {
		return in.vk.EnumeratePhysicalDevices(in.handle, count, list)
	})
	if err != nil {
		return nil, fmt.Errorf("no Vulkan device (%w): %s", err, installDriver)
	}
	if len(handles) == 0 {
		return nil, fmt.Errorf("no Vulkan device: %s", installDriver)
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
		Usable:  version >= baselineVersion && family >= 0 && a.properties.Limits.MaxTexelBufferElements >= maxStorageRange/vec4Size,
	}
	a.VendorID, a.DeviceID = a.properties.VendorID, a.properties.DeviceID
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

// chooseAdapter returns the best usable adapter of those that a choice names. The choice is a
// position in the list, a part of a name, or empty for all.
func chooseAdapter(adapters []*adapter, choice string) (*adapter, error) {
	named := slices.DeleteFunc(slices.Clone(adapters), func(a *adapter) bool {
		return !strings.Contains(strings.ToLower(a.Name), strings.ToLower(choice))
	})
	// A single digit is a position. A longer number, such as 4090, is more likely part of a name.
	if index, err := strconv.Atoi(choice); err == nil && index >= 0 && index < len(adapters) {
		named = adapters[index : index+1]
	} else if err == nil && len(choice) == 1 {
		named = nil
	}
	if len(named) == 0 {
		var names []string
		for i, a := range adapters {
			names = append(names, fmt.Sprintf("%d: %s", i, a.Name))
		}
		return nil, fmt.Errorf("no Vulkan device matches %q; the devices are %s", choice, strings.Join(names, ", "))
	}
	for _, kind := range kindsBestFirst {
		if i := slices.IndexFunc(named, func(a *adapter) bool { return a.Usable && a.Kind == kind }); i >= 0 {
			return named[i], nil
		}
	}
	return nil, named[0].unusableError()
}

func (a *adapter) unusableError() error {
	return fmt.Errorf("glvk needs a Vulkan 1.3 device that can draw, and %s has Vulkan %s: %s", a.Name, a.Version, installDriver)
}
