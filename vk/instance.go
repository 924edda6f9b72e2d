package vk

import (
	"errors"
	"fmt"
	"log/slog"
	"slices"

	"github.com/glvk/glvk/vk/internal/api"
)

const (
	baselineVersion = 1<<22 | 3<<12

	validationLayer  = "VK_LAYER_KHRONOS_validation"
	surfaceExtension = "VK_KHR_surface"

	installDriver = api.InstallDriver
)

// An instance is a VkInstance that glvk made.
type instance struct {
	vk         *api.Commands
	handle     api.Instance
	extensions []string
	messenger  api.DebugUtilsMessengerEXT
	listener   *api.Listener
}

// newInstance makes an instance with the required extensions, and those for windows where they exist.
// With a logger, the validation layer reports to it.
func newInstance(required []string, validation *slog.Logger) (*instance, error) {
	vk, err := api.Load()
	if err != nil {
		return nil, err
	}
	in := &instance{vk: vk}
	if err := in.chooseExtensions(required); err != nil {
		return nil, err
	}
	info := api.InstanceCreateInfo{
		ApplicationInfo: &api.ApplicationInfo{EngineName: api.CString("glvk"), ApiVersion: baselineVersion},
	}
	if validation != nil {
		in.extensions = append(in.extensions, "VK_EXT_debug_utils", "VK_EXT_validation_features")
		info.EnabledLayerCount, info.EnabledLayerNames = api.CStrings([]string{validationLayer})
		api.Chain(&info.Next, &api.ValidationFeaturesEXT{
			EnabledValidationFeatureCount: 1,
			EnabledValidationFeatures:     new(api.ValidationFeatureEnableEXT(api.ValidationFeatureEnableSynchronizationValidationEXT)),
		})
	}
	info.EnabledExtensionCount, info.EnabledExtensionNames = api.CStrings(in.extensions)
	switch err := vk.CreateInstance(&info, &in.handle); {
	case failedWith(err, api.ErrorLayerNotPresent):
		return nil, errors.New("no Vulkan validation layer: " + api.InstallLayer)
	case err != nil:
		return nil, fmt.Errorf("no Vulkan driver (%w): %s", err, installDriver)
	}
	vk.LoadInstance(in.handle)
	if validation != nil {
		if err := in.reportTo(validation); err != nil {
			in.destroy()
			return nil, err
		}
	}
	return in, nil
}

func (in *instance) chooseExtensions(required []string) error {
	available, err := extensionNames(func(count *uint32, list *api.ExtensionProperties) (api.Result, error) {
		return in.vk.EnumerateInstanceExtensionProperties(nil, count, list)
	})
	if err != nil {
		return err
	}
	for _, name := range required {
		if !slices.Contains(available, name) {
			return fmt.Errorf("no Vulkan driver offers %s: %s", name, installDriver)
		}
	}
	in.extensions = slices.DeleteFunc(available, func(name string) bool {
		return !slices.Contains(windowExtensions(), name) && !slices.Contains(required, name)
	})
	return nil
}

func extensionNames(enumerate func(*uint32, *api.ExtensionProperties) (api.Result, error)) ([]string, error) {
	list, err := api.List(enumerate)
	names := make([]string, len(list))
	for i := range list {
		names[i] = api.GoString(list[i].ExtensionName[:])
	}
	return names, err
}

func (in *instance) reportTo(logger *slog.Logger) error {
	info := api.DebugUtilsMessengerCreateInfoEXT{
		MessageSeverity: api.DebugUtilsMessageSeverityWarningEXT | api.DebugUtilsMessageSeverityErrorEXT,
		MessageType:     api.DebugUtilsMessageTypeValidationEXT,
	}
	in.listener = api.Listen(&info, func(message string) { logger.Error("Vulkan validation", "message", message) })
	return in.vk.CreateDebugUtilsMessengerEXT(in.handle, &info, &in.messenger)
}

func (in *instance) destroy() {
	if in.messenger != 0 {
		in.vk.DestroyDebugUtilsMessengerEXT(in.handle, in.messenger)
	}
	in.vk.DestroyInstance(in.handle)
	if in.listener != nil {
		in.listener.Close()
	}
}
