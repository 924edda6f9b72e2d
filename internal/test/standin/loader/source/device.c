/* What a physical device says that it is, and what it refuses. */
#include "standin.h"

enum { MAX_DEVICES = 16 };

/* Those of the instance that was asked last. */
static VkPhysicalDevice devices[MAX_DEVICES];

STAND_IN(VkResult, EnumeratePhysicalDevices, VkInstance instance, uint32_t *count, VkPhysicalDevice *list) {
    VkResult result = real_EnumeratePhysicalDevices(instance, count, list);
    if (!list) return result;
    for (uint32_t i = 0; i < MAX_DEVICES; i++)
        devices[i] = i < *count ? list[i] : VK_NULL_HANDLE;
    return result;
}

/* Returns a device's place in the list, counted from 1, or -1. */
static int place_of(VkPhysicalDevice device) {
    for (int i = 0; i < MAX_DEVICES; i++)
        if (devices[i] == device) return i + 1;
    return -1;
}

static VkPhysicalDeviceType kind_of(VkPhysicalDevice device, VkPhysicalDeviceType real) {
    const char *kind = getenv("STANDIN_KINDS");
    for (int place = place_of(device); kind && place > 1; place--) {
        const char *comma = strchr(kind, ',');
        kind = comma ? comma + 1 : NULL;
    }
    switch (kind ? *kind : 0) {
    case 'd': return VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU;
    case 'i': return VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU;
    case 's': return VK_PHYSICAL_DEVICE_TYPE_CPU;
    default: return real;
    }
}

STAND_IN(void, GetPhysicalDeviceProperties, VkPhysicalDevice device, VkPhysicalDeviceProperties *properties) {
    real_GetPhysicalDeviceProperties(device, properties);
    properties->deviceType = kind_of(device, properties->deviceType);
    VkPhysicalDeviceLimits *limits = &properties->limits;
    if (setting("STANDIN_TEXELS")) limits->maxTexelBufferElements = setting("STANDIN_TEXELS");
    if (setting("STANDIN_ALIGNMENT")) limits->minUniformBufferOffsetAlignment = setting("STANDIN_ALIGNMENT");
    if (setting("STANDIN_LINE_WIDTH")) limits->lineWidthRange[1] = setting("STANDIN_LINE_WIDTH");
    if (setting("STANDIN_SAMPLES")) {
        limits->framebufferColorSampleCounts = setting("STANDIN_SAMPLES");
        limits->framebufferDepthSampleCounts = setting("STANDIN_SAMPLES");
        limits->framebufferStencilSampleCounts = setting("STANDIN_SAMPLES");
    }
}

STAND_IN(VkResult, CreateDevice, VkPhysicalDevice physical, const VkDeviceCreateInfo *info,
         const VkAllocationCallbacks *allocator, VkDevice *device) {
    if (place_of(physical) == setting("STANDIN_NO_DEVICE")) return VK_ERROR_INITIALIZATION_FAILED;
    return real_CreateDevice(physical, info, allocator, device);
}

STAND_IN(VkResult, GetPhysicalDeviceSurfaceSupportKHR, VkPhysicalDevice device, uint32_t family, VkSurfaceKHR surface,
         VkBool32 *supported) {
    VkResult result = real_GetPhysicalDeviceSurfaceSupportKHR(device, family, surface, supported);
    if (place_of(device) == setting("STANDIN_NO_PRESENT")) *supported = VK_FALSE;
    return result;
}

/* The validation layer would only object to the null device's simulated memory, so it is left out,
 * with the one extension that it provides. */
STAND_IN(VkResult, CreateInstance, const VkInstanceCreateInfo *info, const VkAllocationCallbacks *allocator,
         VkInstance *instance) {
    if (!device_is_null()) return real_CreateInstance(info, allocator, instance);
    const char *extensions[info->enabledExtensionCount + 1];
    VkInstanceCreateInfo plain = {
        .sType = info->sType,
        .pApplicationInfo = info->pApplicationInfo,
        .ppEnabledExtensionNames = extensions,
    };
    for (uint32_t i = 0; i < info->enabledExtensionCount; i++) {
        const char *name = info->ppEnabledExtensionNames[i];
        if (strcmp(name, VK_EXT_VALIDATION_FEATURES_EXTENSION_NAME) == 0) continue;
        extensions[plain.enabledExtensionCount] = name;
        plain.enabledExtensionCount++;
    }
    return real_CreateInstance(&plain, allocator, instance);
}

const struct replacement device_replacements[] = {
    REPLACE(CreateDevice),
    REPLACE(CreateInstance),
    REPLACE(EnumeratePhysicalDevices),
    REPLACE(GetPhysicalDeviceProperties),
    REPLACE(GetPhysicalDeviceSurfaceSupportKHR),
    {0},
};
