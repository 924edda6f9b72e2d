/* Stands in for libvulkan.so.1, and passes calls on to the one at $REAL_VULKAN. After SIGWINCH, every
 * submission says that the device is lost. */
#include <dlfcn.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

enum { VK_ERROR_DEVICE_LOST = -4 };

typedef void *look_up(void *object, const char *name);
typedef int submit(void *queue, unsigned count, const void *submissions, void *fence);

static look_up *real_device_function;
static submit *real_submit;
static volatile sig_atomic_t lost;

static void lose(int number) { lost = number; }

static int failing_submit(void *queue, unsigned count, const void *submissions, void *fence) {
    return lost ? VK_ERROR_DEVICE_LOST : real_submit(queue, count, submissions, fence);
}

static void *device_function(void *device, const char *name) {
    void *function = real_device_function(device, name);
    if (strcmp(name, "vkQueueSubmit2") != 0) return function;
    real_submit = function;
    signal(SIGWINCH, lose);
    return failing_submit;
}

void *vkGetInstanceProcAddr(void *instance, const char *name) {
    look_up *real = dlsym(dlopen(getenv("REAL_VULKAN"), RTLD_NOW), "vkGetInstanceProcAddr");
    if (strcmp(name, "vkGetDeviceProcAddr") != 0) return real(instance, name);
    real_device_function = real(instance, name);
    return device_function;
}
