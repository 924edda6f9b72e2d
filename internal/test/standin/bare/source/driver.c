/* Passes every call on to lavapipe, and takes away from its answers about the device. */
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bare.h"

#define EXPORTED __attribute__((visibility("default")))
#define COUNT(array) (sizeof(array) / sizeof *(array))

static PFN_vkGetPhysicalDeviceProperties2 real_properties;
static PFN_vkGetPhysicalDeviceFormatProperties real_format_properties;
static PFN_vkCreateDevice real_create_device;

static void *lavapipe_export(const char *name) {
    void *lavapipe = dlopen("libvulkan_lvp.so", RTLD_NOW | RTLD_LOCAL);
    if (!lavapipe) {
        fprintf(stderr, "the bare driver finds no lavapipe: %s\n", dlerror());
        abort();
    }
    return dlsym(lavapipe, name);
}

static void get_properties2(VkPhysicalDevice device, VkPhysicalDeviceProperties2 *all) {
    real_properties(device, all);
    all->properties.apiVersion = VK_API_VERSION_1_1;
    all->properties.deviceType = VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU;
    lower_limits(&all->properties.limits);
    for (VkBaseOutStructure *part = all->pNext; part; part = part->pNext)
        if (part->sType == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PORTABILITY_SUBSET_PROPERTIES_KHR)
            ((VkPhysicalDevicePortabilitySubsetPropertiesKHR *)part)->minVertexInputBindingStrideAlignment = 4;
}

static void get_properties(VkPhysicalDevice device, VkPhysicalDeviceProperties *properties) {
    VkPhysicalDeviceProperties2 all = {.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2};
    get_properties2(device, &all);
    *properties = all.properties;
}

static void get_features(VkPhysicalDevice device, VkPhysicalDeviceFeatures *features) {
    (void)device;
    *features = (VkPhysicalDeviceFeatures){.robustBufferAccess = VK_TRUE};
}

/* The chained structures keep the zeros with which they come. */
static void get_features2(VkPhysicalDevice device, VkPhysicalDeviceFeatures2 *all) { get_features(device, &all->features); }

static void get_format_properties(VkPhysicalDevice device, VkFormat format, VkFormatProperties *uses) {
    VkFormatProperties required = required_uses(format);
    real_format_properties(device, format, uses);
    uses->linearTilingFeatures = 0;
    uses->optimalTilingFeatures &= required.optimalTilingFeatures;
    uses->bufferFeatures &= required.bufferFeatures;
}

static void get_format_properties2(VkPhysicalDevice device, VkFormat format, VkFormatProperties2 *all) {
    get_format_properties(device, format, &all->formatProperties);
}

static VkResult enumerate_extensions(VkPhysicalDevice device, const char *layer, uint32_t *count, VkExtensionProperties *list) {
    static const VkExtensionProperties extensions[] = {
        {VK_KHR_SWAPCHAIN_EXTENSION_NAME, VK_KHR_SWAPCHAIN_SPEC_VERSION},
        {VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME, VK_KHR_PORTABILITY_SUBSET_SPEC_VERSION},
    };
    (void)device;
    (void)layer;
    uint32_t offered = IS_SUBSET ? 2 : 1;
    if (!list || *count > offered) *count = offered;
    if (list) memcpy(list, extensions, *count * sizeof *list);
    return *count < offered ? VK_INCOMPLETE : VK_SUCCESS;
}

/* lavapipe would refuse the subset, which it does not know. */
static VkResult create_device(VkPhysicalDevice physical, const VkDeviceCreateInfo *info, const VkAllocationCallbacks *allocator,
                              VkDevice *device) {
    const char *extensions[info->enabledExtensionCount + 1];
    VkDeviceCreateInfo whole = *info;
    whole.ppEnabledExtensionNames = extensions;
    whole.enabledExtensionCount = 0;
    for (uint32_t i = 0; i < info->enabledExtensionCount; i++) {
        const char *name = info->ppEnabledExtensionNames[i];
        if (strcmp(name, VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME) == 0) continue;
        extensions[whole.enabledExtensionCount] = name;
        whole.enabledExtensionCount++;
    }
    return real_create_device(physical, &whole, allocator, device);
}

static const struct {
    const char *name;
    void *stand_in;
} replacements[] = {
    {"vkCreateDevice", create_device},
    {"vkEnumerateDeviceExtensionProperties", enumerate_extensions},
    {"vkGetPhysicalDeviceFeatures", get_features},
    {"vkGetPhysicalDeviceFeatures2", get_features2},
    {"vkGetPhysicalDeviceFormatProperties", get_format_properties},
    {"vkGetPhysicalDeviceFormatProperties2", get_format_properties2},
    {"vkGetPhysicalDeviceProperties", get_properties},
    {"vkGetPhysicalDeviceProperties2", get_properties2},
};

EXPORTED PFN_vkVoidFunction vk_icdGetInstanceProcAddr(VkInstance instance, const char *name) {
    PFN_vkGetInstanceProcAddr find = lavapipe_export("vk_icdGetInstanceProcAddr");
    PFN_vkVoidFunction real = find(instance, name);
    if (!real) return NULL;
    if (strcmp(name, "vkCreateDevice") == 0) real_create_device = (PFN_vkCreateDevice)real;
    if (strcmp(name, "vkGetPhysicalDeviceProperties2") == 0) real_properties = (PFN_vkGetPhysicalDeviceProperties2)real;
    if (strcmp(name, "vkGetPhysicalDeviceFormatProperties") == 0) real_format_properties = (PFN_vkGetPhysicalDeviceFormatProperties)real;
    for (size_t i = 0; i < COUNT(replacements); i++)
        if (strcmp(name, replacements[i].name) == 0) return replacements[i].stand_in;
    return real;
}

EXPORTED VkResult vk_icdNegotiateLoaderICDInterfaceVersion(uint32_t *version) {
    VkResult (*negotiate)(uint32_t *) = lavapipe_export("vk_icdNegotiateLoaderICDInterfaceVersion");
    return negotiate(version);
}
