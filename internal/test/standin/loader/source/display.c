/* Swapchains that are hidden or out of date. */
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

static struct swapchain *find(VkSwapchainKHR handle) {
    struct swapchain *swapchain = swapchains;
    while (swapchain->handle != handle) swapchain = swapchain->next;
    return swapchain;
}

STAND_IN(VkResult, CreateSwapchainKHR, VkDevice device, const VkSwapchainCreateInfoKHR *info,
         const VkAllocationCallbacks *allocator, VkSwapchainKHR *handle) {
    static atomic_int created;
    if (setting("STANDIN_NO_SWAPCHAIN")) return VK_ERROR_INITIALIZATION_FAILED;
    VkResult result = real_CreateSwapchainKHR(device, info, allocator, handle);
    if (result != VK_SUCCESS) return result;
    struct swapchain *entry = malloc(sizeof *entry);
    if (!entry) abort();
    *entry = (struct swapchain){swapchains, *handle, ++created, info->presentMode == VK_PRESENT_MODE_FIFO_KHR, info->minImageCount};
    while (!atomic_compare_exchange_weak(&swapchains, &entry->next, entry)) continue;
    return result;
}

static VkResult time_out(uint64_t nanoseconds) {
    struct timespec left = {nanoseconds / 1000000000, nanoseconds % 1000000000};
    while (nanosleep(&left, &left) != 0 && errno == EINTR) continue;
    return nanoseconds ? VK_TIMEOUT : VK_NOT_READY;
}

STAND_IN(VkResult, AcquireNextImageKHR, VkDevice device, VkSwapchainKHR handle, uint64_t timeout, VkSemaphore semaphore,
         VkFence fence, uint32_t *index) {
    const struct swapchain *swapchain = find(handle);
    if (swapchain->place == setting("STANDIN_HIDDEN") && swapchain->unshown_images <= 0) return time_out(timeout);
    VkResult result = intercept((struct standin_call){STANDIN_ACQUIRE, timeout, swapchain->place, swapchain->waits_for_refresh});
    return result == VK_SUCCESS ? real_AcquireNextImageKHR(device, handle, timeout, semaphore, fence, index) : result;
}

STAND_IN(VkResult, QueuePresentKHR, VkQueue queue, const VkPresentInfoKHR *info) {
    static atomic_long presents;
    struct swapchain *swapchain = find(info->pSwapchains[0]);
    if (++presents == setting("STANDIN_OUT_OF_DATE")) return VK_ERROR_OUT_OF_DATE_KHR;
    VkResult result = intercept((struct standin_call){STANDIN_PRESENT, 0, swapchain->place, swapchain->waits_for_refresh});
    if (result != VK_SUCCESS) return result;
    swapchain->unshown_images--;
    return real_QueuePresentKHR(queue, info);
}

const struct replacement display_replacements[] = {
    REPLACE(AcquireNextImageKHR), REPLACE(CreateSwapchainKHR), REPLACE(QueuePresentKHR), {0}};
