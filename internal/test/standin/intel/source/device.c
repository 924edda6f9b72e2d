/* Makes libdrm list one Intel GPU. Its render node is an anonymous file, so that a driver opens it and
 * maps its buffers as usual, and only the ioctls need a stand-in. */
#define _GNU_SOURCE
#include <errno.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>
#include <xf86drm.h>

#include "i915.h"

static int memory = -1;
static struct stat identity;
static char node_path[32];

static void require(bool succeeded) {
    if (succeeded) return;
    perror("creating the stand-in Intel GPU");
    abort();
}

static void create_node(void) {
    memory = memfd_create("stand-in Intel GPU", MFD_CLOEXEC);
    require(memory >= 0);
    require(ftruncate(memory, MEMORY_SIZE) == 0);
    require(fstat(memory, &identity) == 0);
    snprintf(node_path, sizeof node_path, "/proc/self/fd/%d", memory);
}

static drmDevicePtr the_device(void) {
    static char *nodes[DRM_NODE_MAX] = {[DRM_NODE_PRIMARY] = node_path, [DRM_NODE_RENDER] = node_path};
    static drmPciBusInfo slot = {.dev = 2};
    static drmPciDeviceInfo chip = {.vendor_id = INTEL_VENDOR, .device_id = TIGER_LAKE};
    static drmDevice device = {
        .nodes = nodes,
        .available_nodes = 1 << DRM_NODE_RENDER,
        .bustype = DRM_BUS_PCI,
        .businfo.pci = &slot,
        .deviceinfo.pci = &chip,
    };
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, create_node);
    return &device;
}

int drmGetDevices2(uint32_t flags, drmDevicePtr devices[], int room) {
    (void)flags;
    if (devices && room > 0) devices[0] = the_device();
    return 1;
}

int drmGetDevice2(int file, uint32_t flags, drmDevicePtr *device) {
    (void)file;
    (void)flags;
    *device = the_device();
    return 0;
}

void drmFreeDevices(drmDevicePtr devices[], int count) {
    (void)devices;
    (void)count;
}

void drmFreeDevice(drmDevicePtr *device) { (void)device; }

static bool is_node(int file) {
    struct stat other;
    if (memory < 0 || fstat(file, &other) != 0) return false;
    return other.st_dev == identity.st_dev && other.st_ino == identity.st_ino;
}

int ioctl(int file, unsigned long request, ...) {
    va_list arguments;
    va_start(arguments, request);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);
    if (_IOC_TYPE(request) != DRM_IOCTL_BASE || !is_node(file)) return syscall(SYS_ioctl, file, request, argument);
    int error = i915_serve(memory, request, argument);
    if (!error) return 0;
    errno = error;
    return -1;
}
