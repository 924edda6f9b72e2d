package vk

import (
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"strings"

	"github.com/glvk/glvk/vk/internal/api"
)

const (
	// glvk needs the first of these versions, and uses the others where a device has them.
	vulkan11 = 1<<22 | 1<<12
	vulkan12 = 1<<22 | 2<<12
	vulkan13 = 1<<22 | 3<<12

	validationLayer      = "VK_LAYER_KHRONOS_validation"
	debugExtension       = "VK_EXT_debug_utils"
	surfaceExtension     = "VK_KHR_surface"
	enumerationExtension = "VK_KHR_portability_enumeration"

	installDriver = api.InstallDriver
)

// An instance is a VkInstance that glvk made.
type instance struct {
	vk         *api.Commands
	handle     api.Instance
	extensions []string
	messenger  api.DebugUtilsMessengerEXT
	listener   *api.Listener
	loaderLog  loaderLog
}

// newInstance makes an instance with the required extensions, and those for windows where they exist.
// With a logger, the validation layer reports to it.
func newInstance(required []string, validation *slog.Logger) (*instance, error) {
	vk, err := api.Load()
	if err != nil {
		return nil, err
	}
	in := &instance{vk: vk}
	lacking, err := in.chooseExtensions(required)
	if err != nil {
		return nil, err
	}
	info := api.InstanceCreateInfo{
		ApplicationInfo: &api.ApplicationInfo{EngineName: api.CString("glvk"), ApiVersion: vulkan13},
	}
	if slices.Contains(in.extensions, debugExtension) {
		api.Chain(&info.Next, in.loaderLog.open())
	}
	if slices.Contains(in.extensions, enumerationExtension) {
		info.Flags = api.InstanceCreateEnumeratePortabilityKHR
	}
	if validation != nil {
		in.extensions = append(in.extensions, "VK_EXT_validation_features")
		info.EnabledLayerCount, info.EnabledLayerNames = api.CStrings([]string{validationLayer})
		api.Chain(&info.Next, &api.ValidationFeaturesEXT{
			EnabledValidationFeatureCount: 1,
			EnabledValidationFeatures:     new(api.ValidationFeatureEnableEXT(api.ValidationFeatureEnableSynchronizationValidationEXT)),
		})
	}
	info.EnabledExtensionCount, info.EnabledExtensionNames = api.CStrings(in.extensions)
	if err := vk.CreateInstance(&info, &in.handle); err != nil {
		in.loaderLog.close()
		if failedWith(err, api.ErrorLayerNotPresent) {
			return nil, errors.New("no Vulkan validation layer: " + api.InstallLayer)
		}
		return nil, fmt.Errorf("no Vulkan driver (%w): %s", err, in.remedy())
	}
	vk.LoadInstance(in.handle)
	if lacking != "" {
		in.destroy()
		return nil, fmt.Errorf("no Vulkan driver offers %s: %s", lacking, in.remedy())
	}
	if validation != nil {
		if err := in.reportTo(validation); err != nil {
			in.destroy()
			return nil, err
		}
	}
	return in, nil
}

// chooseExtensions returns a required one that is not available, or "".
func (in *instance) chooseExtensions(required []string) (lacking string, err error) {
	available, err := extensionNames(func(count *uint32, list *api.ExtensionProperties) (api.Result, error) {
		return in.vk.EnumerateInstanceExtensionProperties(nil, count, list)
	})
	for _, name := range required {
		if !slices.Contains(available, name) {
			lacking = name
		}
	}
	wanted := slices.Concat(windowExtensions(), required, []string{debugExtension, enumerationExtension})
	in.extensions = slices.DeleteFunc(available, func(name string) bool { return !slices.Contains(wanted, name) })
	return lacking, err
}

// remedy says what to do about a driver that is missing.
func (in *instance) remedy() string {
	if reason := in.loaderLog.driverFailure(); reason != "" {
		return "one is installed, but does not load: " + reason
	}
	return installDriver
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
	in.listener = api.Listen(&info, func(message string) {
		// A target may lack a colour buffer. Vulkan then drops the output, as GL does, but the layer warns.
		if !strings.Contains(message, "OutputNotConsumed") {
			logger.Error("Vulkan validation", "message", message)
		}
	})
	return in.vk.CreateDebugUtilsMessengerEXT(in.handle, &info, &in.messenger)
}

func (in *instance) destroy() {
	if in.messenger != 0 {
		in.vk.DestroyDebugUtilsMessengerEXT(in.handle, in.messenger)
	}
	in.vk.DestroyInstance(in.handle)
	in.loaderLog.close()
	if in.listener != nil {
		in.listener.Close()
	}
}
