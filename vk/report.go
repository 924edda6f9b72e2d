package vk

import (
	"cmp"
	"fmt"
	"reflect"
	"runtime"
	"slices"
	"strings"

	"github.com/glvk/glvk/vk/internal/api"
)

const driverPropertiesExtension = "VK_KHR_driver_properties"

// policyNames are the options that glvk leaves off by choice on some devices. That is no fallback.
var policyNames = []string{
	"client-formats", "general-pipelines", "host-conversion", "mapped-device-memory",
	"merged-draws", "shared-windows", "tiler", "timestamps",
}

// report describes the configured device for a bug report. check/facts.h names the rows that a program reads.
func (d *Device) report() string {
	var fallbacks, unusedPolicies []string
	options := d.options()
	for _, name := range optionNames() {
		switch option := options[name]; {
		case *option.flag != option.disabled:
		case slices.Contains(policyNames, name):
			unusedPolicies = append(unusedPolicies, name)
		default:
			fallbacks = append(fallbacks, name)
		}
	}

	var b strings.Builder
	row := func(name, value string) { fmt.Fprintf(&b, "%s: %s\n", name, cmp.Or(value, "none")) }
	a := d.adapter
	row("System", runtime.GOOS+"/"+runtime.GOARCH)
	row("Device", fmt.Sprintf("%s, %s, %04x:%04x, %d MB", a.Name, a.Kind, a.VendorID, a.DeviceID, a.Megabytes))
	row("Vulkan", a.Version)
	row("Driver", fmt.Sprintf("%s, version %#x", a.driverName(d.vk), a.properties.DriverVersion))
	row("Options", strings.Join(optionNames(), ","))
	row("GLVK_DISABLE", strings.Join(d.settings.Disable, ","))
	row("Fallbacks", strings.Join(fallbacks, ", "))
	row("Policies off", strings.Join(unusedPolicies, ", "))
	row("Workarounds", strings.Join(d.workarounds.names(), ", "))
	return b.String()
}

// driverName includes the version in the driver's own words, since each vendor packs the number in its own way.
func (a *adapter) driverName(vk *api.Commands) string {
	extensions, err := a.extensions(vk)
	if err != nil || !slices.Contains(extensions, driverPropertiesExtension) {
		return "unnamed"
	}
	var properties api.PhysicalDeviceProperties2
	var driver api.PhysicalDeviceDriverProperties
	api.Chain(&properties.Next, &driver)
	vk.GetPhysicalDeviceProperties2(a.handle, &properties)
	name := api.GoString(driver.DriverName[:]) + " " + api.GoString(driver.DriverInfo[:])
	return strings.Join(strings.Fields(name), " ") // it may have several lines
}

// names returns those of the fields that are set.
func (w workarounds) names() (names []string) {
	for field, isSet := range reflect.ValueOf(w).Fields() {
		if !isSet.IsZero() {
			names = append(names, field.Name)
		}
	}
	return names
}
