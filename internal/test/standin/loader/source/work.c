/* Compiling pipelines, submitting work and waiting for it. */
#include <stdio.h>
#include <time.h>

#include "standin.h"

static double thread_milliseconds(void) {
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static _Noreturn void fail(const char *path) {
    perror(path);
    abort();
}

static void log_pipeline(VkResult result, double milliseconds) {
    const char *path = getenv("STANDIN_PIPELINES");
    if (!path) return;
    FILE *log = fopen(path, "ae");
    if (!log) fail(path);
    if (fprintf(log, "%d %.1f\n", result, milliseconds) < 0) fail(path);
    if (fclose(log) != 0) fail(path);
}

STAND_IN(VkResult, CreateGraphicsPipelines, VkDevice device, VkPipelineCache cache, uint32_t count,
         const VkGraphicsPipelineCreateInfo *infos, const VkAllocationCallbacks *allocator, VkPipeline *pipelines) {
    VkResult result = intercept((struct standin_call){.command = STANDIN_CREATE_PIPELINE});
    double start = thread_milliseconds();
    if (result == VK_SUCCESS) result = real_CreateGraphicsPipelines(device, cache, count, infos, allocator, pipelines);
    log_pipeline(result, thread_milliseconds() - start);
    return result;
}

STAND_IN(VkResult, QueueSubmit, VkQueue queue, uint32_t count, const VkSubmitInfo *infos, VkFence fence) {
    static atomic_long submissions;
    long first_lost = setting("STANDIN_LOST");
    if (first_lost) {
        long number = atomic_fetch_add(&submissions, 1) + 1;
        if (number >= first_lost) return VK_ERROR_DEVICE_LOST;
    }
    VkResult result = intercept((struct standin_call){.command = STANDIN_SUBMIT});
    return result == VK_SUCCESS ? real_QueueSubmit(queue, count, infos, fence) : result;
}

STAND_IN(VkResult, WaitForFences, VkDevice device, uint32_t count, const VkFence *fences, VkBool32 all, uint64_t timeout) {
    VkResult result = intercept((struct standin_call){.command = STANDIN_WAIT_FOR_FENCES, .timeout = timeout});
    return result == VK_SUCCESS ? real_WaitForFences(device, count, fences, all, timeout) : result;
}

const struct replacement work_replacements[] = {
    REPLACE(CreateGraphicsPipelines),
    REPLACE(QueueSubmit),
    REPLACE(WaitForFences),
    {0},
};
