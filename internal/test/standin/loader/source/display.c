/* Swapchains that are hidden, out of date or cannot be made, and surfaces that are lost. */
#include <errno.h>
#include <time.h>

#include "standin.h"

/* The latest comes first, since a handle may be used again. */
static struct swapchain {
    struct swapchain *next;
    VkSwapchainKHR handle;
    int place;
    bool waits_for_refresh;
    atomic_int unshown_images;
} *_Atomic swapchains;

static atomic_bool surface_is_lost;

static struct swapchain *find(VkSwapchainKHR handle) {
    struct swapchain *swapchain = swapchains;
    while (swapchain->handle != handle)
        swapchain = swapchain->next;
    return swapchain;
}

STAND_IN(VkResult, CreateSwapchainKHR, VkDevice device, const VkSwapchainCreateInfoKHR *info,
         const VkAllocationCallbacks *allocator, VkSwapchainKHR *handle) {
    static atomic_int attempts, created;
    bool is_refused = atomic_fetch_add(&attempts, 1) < setting("STANDIN_REFUSALS");
    if (is_refused || setting("STANDIN_NO_SWAPCHAIN")) return VK_ERROR_INITIALIZATION_FAILED;
    if (surface_is_lost) return VK_ERROR_SURFACE_LOST_KHR;
    VkResult result = real_CreateSwapchainKHR(device, info, allocator, handle);
    if (result != VK_SUCCESS) return result;
    struct swapchain *entry = malloc(sizeof *entry);
    if (!entry) abort();
    *entry = (struct swapchain){
        .next = swapchains,
        .handle = *handle,
        .place = atomic_fetch_add(&created, 1) + 1,
        .waits_for_refresh = info->presentMode == VK_PRESENT_MODE_FIFO_KHR,
        .unshown_images = info->minImageCount,
    };
    while (!atomic_compare_exchange_weak(&swapchains, &entry->next, entry))
        continue;
    return result;
}

static VkResult time_out(uint64_t nanoseconds) {
    struct timespec left = {.tv_sec = nanoseconds / 1000000000, .tv_nsec = nanoseconds % 1000000000};
    while (nanosleep(&left, &left) != 0 && errno == EINTR)
        continue;
    return nanoseconds ? VK_TIMEOUT : VK_NOT_READY;
}

STAND_IN(VkResult, AcquireNextImageKHR, VkDevice device, VkSwapchainKHR handle, uint64_t timeout, VkSemaphore semaphore,
         VkFence fence, uint32_t *index) {
    const struct swapchain *swapchain = find(handle);
    if (swapchain->place == setting("STANDIN_HIDDEN") && swapchain->unshown_images <= 0) return time_out(timeout);
    VkResult result = intercept((struct standin_call){
        .command = STANDIN_ACQUIRE,
        .timeout = timeout,
        .swapchain = swapchain->place,
        .waits_for_refresh = swapchain->waits_for_refresh,
    });
    if (result != VK_SUCCESS) return result;
    return real_AcquireNextImageKHR(device, handle, timeout, semaphore, fence, index);
}

STAND_IN(VkResult, QueuePresentKHR, VkQueue queue, const VkPresentInfoKHR *info) {
    static atomic_long presents;
    struct swapchain *swapchain = find(info->pSwapchains[0]);
    long number = atomic_fetch_add(&presents, 1) + 1;
    if (number == setting("STANDIN_OUT_OF_DATE")) return VK_ERROR_OUT_OF_DATE_KHR;
    if (number == setting("STANDIN_SURFACE_LOST")) surface_is_lost = true;
    if (surface_is_lost) return VK_ERROR_SURFACE_LOST_KHR;
    VkResult result = intercept((struct standin_call){
        .command = STANDIN_PRESENT,
        .swapchain = swapchain->place,
        .waits_for_refresh = swapchain->waits_for_refresh,
    });
    if (result != VK_SUCCESS) return result;
    swapchain->unshown_images--;
    return real_QueuePresentKHR(queue, info);
}

STAND_IN(void, DestroySurfaceKHR, VkInstance instance, VkSurfaceKHR surface, const VkAllocationCallbacks *allocator) {
    surface_is_lost = false;
    real_DestroySurfaceKHR(instance, surface, allocator);
}

const struct replacement display_replacements[] = {
    REPLACE(AcquireNextImageKHR),
    REPLACE(CreateSwapchainKHR),
    REPLACE(DestroySurfaceKHR),
    REPLACE(QueuePresentKHR),
    {0},
};
