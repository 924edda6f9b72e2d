package vk

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/glvk/glvk/internal/core/base/native"
	"github.com/glvk/glvk/vk/internal/api"
)

var kindsBestFirst = []string{"discrete", "integrated", "virtual", "other", "software"}

// createBestDevice tries the adapters that the settings allow, the best for a window first.
func (d *Device) createBestDevice(window native.Window) error {
	all, err := d.instance.adapters()
	if err != nil {
		return err
	}
	candidates, err := usableAdapters(all, d.settings.Device)
	if err != nil {
		return err
	}
	favourite := loadersChoice(all)
	if presentingDecides(candidates, window) {
		d.markPresenters(candidates, window)
	}
	sortAdapters(candidates, favourite, window.System.TakesMemory())
	for _, candidate := range candidates {
		d.adapter = candidate
		d.adapter.failure = d.createDevice()
		if d.adapter.failure != nil {
			continue
		}
		if !d.adapter.isGPU() && d.settings.Device == "" && d.adapter != favourite {
			d.warnOfUnusedGPU(all)
		}
		return nil
	}
	return fmt.Errorf("%s: %w", candidates[0].Name, candidates[0].failure)
}

// usableAdapters returns those that a choice names, or else an error. The choice is a position in the
// list, a part of a name, or empty for all.
func usableAdapters(adapters []*adapter, choice string) ([]*adapter, error) {
	named := slices.DeleteFunc(slices.Clone(adapters), func(a *adapter) bool {
		return !strings.Contains(strings.ToLower(a.Name), strings.ToLower(choice))
	})
	// A single digit is a position. A longer number, such as 4090, is more likely part of a name.
	if index, err := strconv.Atoi(choice); err == nil && index >= 0 && index < len(adapters) {
		named = []*adapter{adapters[index]}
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
	first := named[0]
	named = slices.DeleteFunc(named, func(a *adapter) bool { return !a.Usable })
	if len(named) == 0 {
		return nil, first.unusableError()
	}
	return named, nil
}

// loadersChoice returns the adapter that the user has made the Vulkan loader or its layers list first,
// or nil. The variables of PRIME ask for another GPU, and never for software.
func loadersChoice(adapters []*adapter) *adapter {
	isSet := func(variable string) bool { return os.Getenv(variable) != "" }
	switch {
	case isSet("MESA_VK_DEVICE_SELECT") || isSet("VK_LOADER_DEVICE_SELECT"):
	case (isSet("DRI_PRIME") || isSet("__NV_PRIME_RENDER_OFFLOAD")) && adapters[0].isGPU():
	default:
		return nil
	}
	return adapters[0]
}

// sortAdapters puts the best first, and leaves equals in the loader's order. Even a GPU whose pictures
// must be copied to the window is better than software.
func sortAdapters(adapters []*adapter, favourite *adapter, canCopy bool) {
	drawbacks := func(a *adapter) []uint32 {
		return []uint32{
			api.Bool(a.cannotPresent && !canCopy),
			api.Bool(a != favourite),
			api.Bool(!a.isGPU()),
			api.Bool(a.cannotPresent),
			uint32(slices.Index(kindsBestFirst, a.Kind)),
		}
	}
	slices.SortStableFunc(adapters, func(a, b *adapter) int { return slices.Compare(drawbacks(a), drawbacks(b)) })
}

// presentingDecides reports whether asking the window system could change the order.
func presentingDecides(candidates []*adapter, window native.Window) bool {
	if window.System == native.Unknown {
		return window.NewSurface != nil && len(candidates) > 1
	}
	return len(slices.DeleteFunc(slices.Clone(candidates), func(a *adapter) bool { return !a.isGPU() })) > 1
}

// markPresenters marks the adapters that cannot present to a window. Without a surface it marks none.
func (d *Device) markPresenters(adapters []*adapter, window native.Window) {
	var server windowServer
	if window.NewSurface == nil {
		server, _ = d.servers.connect(window)
		if server == nil {
			return
		}
		defer server.release()
		window.ID = cmp.Or(window.ID, server.anyWindow())
		if window.ID == 0 {
			return
		}
	}
	surface, err := d.newSurface(window, server)
	if err != nil {
		return
	}
	defer d.vk.DestroySurfaceKHR(d.instance.handle, surface)
	for _, a := range adapters {
		a.cannotPresent = !a.presentsTo(d.vk, surface)
	}
}

var unusedGPUWarning sync.Once

func (d *Device) warnOfUnusedGPU(adapters []*adapter) {
	i := slices.IndexFunc(adapters, (*adapter).isGPU)
	if i < 0 {
		if reason := d.instance.loaderLog.driverFailure(); reason != "" {
			unusedGPUWarning.Do(func() {
				d.settings.Log().Warn("drawing in software, and another Vulkan driver does not load", "reason", reason)
			})
		}
		return
	}
	gpu := adapters[i]
	reason := errors.New("it cannot present to the window")
	if !gpu.Usable {
		reason = gpu.unusableError()
	}
	unusedGPUWarning.Do(func() {
		d.settings.Log().Warn("drawing in software, because the GPU cannot be used", "GPU", gpu.Name, "reason", cmp.Or(gpu.failure, reason))
	})
}
