/* Finds each command in the system's loader, and hands out its stand-in where there is one. */
#include <dlfcn.h>
#include <stdio.h>

#include "standin.h"

static PFN_vkGetDeviceProcAddr real_device_command;

#pragma weak standin_intercept
VkResult intercept(struct standin_call call) { return standin_intercept ? standin_intercept(&call) : VK_SUCCESS; }

static VkResult succeed(void) { return VK_SUCCESS; }

/* The null device has no images and no queue, so all that touches them succeeds and does nothing. */
static bool is_beyond_null_device(const char *name) {
    static const char *const prefixes[] = {
        "vkCmd", "vkBeginCommandBuffer", "vkEndCommandBuffer", "vkResetCommandPool", "vkCreateImage", "vkDestroyImage",
        "vkBindImageMemory", "vkUpdateDescriptorSets", "vkCreateFence", "vkDestroyFence", "vkWaitForFences",
        "vkResetFences", "vkGetFenceStatus", "vkGetQueryPoolResults", "vkDeviceWaitIdle", "vkQueue",
        "vkCreateFramebuffer", "vkDestroyFramebuffer", NULL};
    for (const char *const *prefix = prefixes; *prefix; prefix++)
        if (strncmp(name, *prefix, strlen(*prefix)) == 0) return true;
    return false;
}

static PFN_vkVoidFunction device_command(VkDevice device, const char *name);

static PFN_vkVoidFunction replace(const char *name, PFN_vkVoidFunction real) {
    static const struct replacement *const tables[] = {
        device_replacements, memory_replacements, work_replacements, display_replacements, census_replacements,
        spoil_replacements, NULL};
    if (!real) return NULL;
    if (strcmp(name, "vkGetDeviceProcAddr") == 0) {
        real_device_command = (PFN_vkGetDeviceProcAddr)real;
        return (PFN_vkVoidFunction)device_command;
    }
    if (device_is_null() && is_beyond_null_device(name)) return (PFN_vkVoidFunction)succeed;
    for (const struct replacement *const *table = tables; *table; table++) {
        for (const struct replacement *entry = *table; entry->name; entry++) {
            if (strcmp(entry->name, name) != 0) continue;
            *entry->real = real;
            real = entry->stand_in; /* which a later table may wrap in turn */
        }
    }
    return real;
}

static PFN_vkVoidFunction device_command(VkDevice device, const char *name) {
    return replace(name, real_device_command(device, name));
}

__attribute__((visibility("default"))) PFN_vkVoidFunction vkGetInstanceProcAddr(VkInstance instance, const char *name) {
    void *system = dlopen(SYSTEM_LOADER, RTLD_NOW | RTLD_LOCAL);
    PFN_vkGetInstanceProcAddr real = system ? dlsym(system, "vkGetInstanceProcAddr") : NULL;
    if (!real) {
        fprintf(stderr, "the stand-in finds no Vulkan loader: %s\n", dlerror());
        abort();
    }
    return replace(name, real(instance, name));
}
