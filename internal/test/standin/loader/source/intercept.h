/* Lets a test program watch, hold up or fail the Vulkan calls that wait or present. */
#ifndef STANDIN_INTERCEPT_H
#define STANDIN_INTERCEPT_H

#include <stdbool.h>
#include <vulkan/vulkan_core.h>

enum standin_command { STANDIN_SUBMIT, STANDIN_WAIT_FOR_FENCES, STANDIN_CREATE_PIPELINE, STANDIN_ACQUIRE, STANDIN_PRESENT };

struct standin_call {
    enum standin_command command;
    uint64_t timeout; /* in nanoseconds, of a wait or an acquire */
    /* Of an acquire or a present: the swapchain's place in the order of creation, counted from 1, and its mode. */
    int swapchain;
    bool waits_for_refresh;
};

/* A program that is linked with -rdynamic may define this. It runs on the calling thread before the
 * call. Any result but VK_SUCCESS is returned to glvk, and the call is left out. */
VkResult standin_intercept(const struct standin_call *call);

#endif
