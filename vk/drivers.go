package vk

import (
	"sync"

	"github.com/glvk/glvk/vk/internal/api"
)

// keepDriversLoaded makes an instance that is never used or destroyed. The Vulkan loader unloads the drivers with the
// last instance, and they leak what they hold in static variables: lavapipe leaves 10 MB of addresses each time, which
// exhausts a 32-bit process that opens and closes some dozens of devices.
var keepDriversLoaded = sync.OnceFunc(func() {
	vk, err := api.Load()
	if err != nil {
		return
	}
	var unused api.Instance
	_ = vk.CreateInstance(&api.InstanceCreateInfo{}, &unused) // if it fails, the drivers are only unloaded
})
