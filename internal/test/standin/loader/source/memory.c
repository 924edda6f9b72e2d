/* A discrete card's memory types, all served from the real device's first, and the sizes of buffers. */
#include "standin.h"

enum { VIDEO_HEAP, SYSTEM_HEAP, MAPPABLE_VIDEO_HEAP };
enum {
    LOCAL = VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT,
    MAPPABLE = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT,
    CACHED = VK_MEMORY_PROPERTY_HOST_CACHED_BIT,
};

static const VkPhysicalDeviceMemoryProperties card = {
    .memoryTypeCount = 5,
    .memoryTypes = {
        {.propertyFlags = 0, .heapIndex = SYSTEM_HEAP},
        {.propertyFlags = LOCAL, .heapIndex = VIDEO_HEAP},
        {.propertyFlags = MAPPABLE, .heapIndex = SYSTEM_HEAP},
        {.propertyFlags = MAPPABLE | CACHED, .heapIndex = SYSTEM_HEAP},
        {.propertyFlags = LOCAL | MAPPABLE, .heapIndex = MAPPABLE_VIDEO_HEAP},
    },
    .memoryHeapCount = 3,
    .memoryHeaps = {
        [VIDEO_HEAP] = {.size = 2ull << 30, .flags = VK_MEMORY_HEAP_DEVICE_LOCAL_BIT},
        [SYSTEM_HEAP] = {.size = 4ull << 30},
        [MAPPABLE_VIDEO_HEAP] = {.size = 246 << 20, .flags = VK_MEMORY_HEAP_DEVICE_LOCAL_BIT},
    },
};

/* Images cannot be mapped, and buffers may lie anywhere. */
enum { IMAGE_TYPES = 0x3, BUFFER_TYPES = 0x1f };

static bool is_card(void) { return setting("STANDIN_MEMORY") || device_is_null(); }

STAND_IN(void, GetPhysicalDeviceMemoryProperties, VkPhysicalDevice device, VkPhysicalDeviceMemoryProperties *properties) {
    real_GetPhysicalDeviceMemoryProperties(device, properties);
    if (is_card()) *properties = card;
}

STAND_IN(void, GetImageMemoryRequirements, VkDevice device, VkImage image, VkMemoryRequirements *requirements) {
    if (device_is_null())
        *requirements = (VkMemoryRequirements){.size = 4096, .alignment = 256};
    else
        real_GetImageMemoryRequirements(device, image, requirements);
    if (is_card()) requirements->memoryTypeBits = IMAGE_TYPES;
}

STAND_IN(void, GetBufferMemoryRequirements, VkDevice device, VkBuffer buffer, VkMemoryRequirements *requirements) {
    real_GetBufferMemoryRequirements(device, buffer, requirements);
    if (is_card()) requirements->memoryTypeBits = BUFFER_TYPES;
}

STAND_IN(VkResult, AllocateMemory, VkDevice device, const VkMemoryAllocateInfo *info,
         const VkAllocationCallbacks *allocator, VkDeviceMemory *memory) {
    VkMemoryAllocateInfo served = *info;
    if (is_card()) served.memoryTypeIndex = 0;
    return real_AllocateMemory(device, &served, allocator, memory);
}

/* The latest comes first, since a handle may be used again. */
static struct sized_buffer {
    struct sized_buffer *next;
    VkBuffer handle;
    VkDeviceSize size;
} *_Atomic buffers;

STAND_IN(VkResult, CreateBuffer, VkDevice device, const VkBufferCreateInfo *info, const VkAllocationCallbacks *allocator,
         VkBuffer *buffer) {
    VkResult result = real_CreateBuffer(device, info, allocator, buffer);
    if (result != VK_SUCCESS || !setting("STANDIN_STRIDE")) return result;
    struct sized_buffer *entry = malloc(sizeof *entry);
    if (!entry) abort();
    *entry = (struct sized_buffer){.next = buffers, .handle = *buffer, .size = info->size};
    while (!atomic_compare_exchange_weak(&buffers, &entry->next, entry))
        continue;
    return result;
}

static VkDeviceSize size_of(VkBuffer buffer) {
    const struct sized_buffer *entry = buffers;
    while (entry && entry->handle != buffer)
        entry = entry->next;
    return entry ? entry->size : 0;
}

STAND_IN(void, CmdBindVertexBuffers2, VkCommandBuffer commands, uint32_t first, uint32_t count, const VkBuffer *bound,
         const VkDeviceSize *offsets, const VkDeviceSize *sizes, const VkDeviceSize *strides) {
    if (!strides || !setting("STANDIN_STRIDE")) {
        real_CmdBindVertexBuffers2(commands, first, count, bound, offsets, sizes, strides);
        return;
    }
    VkDeviceSize rounded[count];
    for (uint32_t i = 0; i < count; i++) {
        bool has_size = sizes && sizes[i] != VK_WHOLE_SIZE;
        rounded[i] = has_size ? sizes[i] : size_of(bound[i]) - offsets[i];
        if (strides[i]) rounded[i] -= rounded[i] % strides[i];
    }
    real_CmdBindVertexBuffers2(commands, first, count, bound, offsets, rounded, strides);
}

const struct replacement memory_replacements[] = {
    REPLACE(AllocateMemory),
    REPLACE(CmdBindVertexBuffers2),
    REPLACE(CreateBuffer),
    REPLACE(GetBufferMemoryRequirements),
    REPLACE(GetImageMemoryRequirements),
    REPLACE(GetPhysicalDeviceMemoryProperties),
    {0},
};
