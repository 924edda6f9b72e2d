/* Counts the objects of Vulkan that are alive. */
#include <pthread.h>

#include "census.h"
#include "standin.h"

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static struct standin_census census;

static struct allocation {
    struct allocation *next;
    VkDeviceMemory handle;
    VkDeviceSize size;
} *allocations;

__attribute__((visibility("default"))) struct standin_census standin_take_census(void) {
    pthread_mutex_lock(&lock);
    struct standin_census copy = census;
    pthread_mutex_unlock(&lock);
    return copy;
}

static void count(enum standin_kind kind, long change) {
    pthread_mutex_lock(&lock);
    census.alive[kind] += change;
    if (change > 0) census.made[kind] += change;
    pthread_mutex_unlock(&lock);
}

#define COUNTED_DESTROY(kind)                                                                            \
    STAND_IN(void, Destroy##kind, VkDevice device, Vk##kind handle, const VkAllocationCallbacks *allocator) { \
        if (handle) count(STANDIN_##kind, -1);                                                           \
        real_Destroy##kind(device, handle, allocator);                                                   \
    }

#define COUNTED(kind)                                                                                                  \
    STAND_IN(VkResult, Create##kind, VkDevice device, const Vk##kind##CreateInfo *info, const VkAllocationCallbacks *allocator, \
             Vk##kind *handle) {                                                                                       \
        VkResult result = real_Create##kind(device, info, allocator, handle);                                          \
        if (result == VK_SUCCESS) count(STANDIN_##kind, 1);                                                            \
        return result;                                                                                                 \
    }                                                                                                                  \
    COUNTED_DESTROY(kind)

typedef VkSwapchainCreateInfoKHR VkSwapchainKHRCreateInfo;
STANDIN_PLAIN_KINDS(COUNTED)
COUNTED_DESTROY(Pipeline)

STAND_IN(VkResult, CreateGraphicsPipelines, VkDevice device, VkPipelineCache cache, uint32_t number,
         const VkGraphicsPipelineCreateInfo *infos, const VkAllocationCallbacks *allocator, VkPipeline *pipelines) {
    VkResult result = real_CreateGraphicsPipelines(device, cache, number, infos, allocator, pipelines);
    if (result == VK_SUCCESS) count(STANDIN_Pipeline, number);
    return result;
}

STAND_IN(VkResult, AllocateMemory, VkDevice device, const VkMemoryAllocateInfo *info, const VkAllocationCallbacks *allocator,
         VkDeviceMemory *memory) {
    VkResult result = real_AllocateMemory(device, info, allocator, memory);
    if (result != VK_SUCCESS) return result;
    struct allocation *entry = malloc(sizeof *entry);
    if (!entry) abort();
    pthread_mutex_lock(&lock);
    *entry = (struct allocation){.next = allocations, .handle = *memory, .size = info->allocationSize};
    allocations = entry;
    pthread_mutex_unlock(&lock);
    count(STANDIN_ByteOfMemory, entry->size);
    return result;
}

STAND_IN(void, FreeMemory, VkDevice device, VkDeviceMemory memory, const VkAllocationCallbacks *allocator) {
    pthread_mutex_lock(&lock);
    struct allocation **link = &allocations;
    while (*link && (*link)->handle != memory)
        link = &(*link)->next;
    struct allocation *entry = *link;
    if (entry) *link = entry->next;
    pthread_mutex_unlock(&lock);
    if (entry) count(STANDIN_ByteOfMemory, -(long)entry->size);
    free(entry);
    real_FreeMemory(device, memory, allocator);
}

#define REPLACE_BOTH(kind) REPLACE(Create##kind), REPLACE(Destroy##kind),
const struct replacement census_replacements[] = {
    STANDIN_PLAIN_KINDS(REPLACE_BOTH)
    REPLACE(CreateGraphicsPipelines),
    REPLACE(DestroyPipeline),
    REPLACE(AllocateMemory),
    REPLACE(FreeMemory),
    {0},
};
