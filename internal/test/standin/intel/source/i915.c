/* Answers the requests whose results a driver reads. All others succeed at once, submissions and waits too. */
#define _GNU_SOURCE
#include "i915.h"

#include <errno.h>
#include <fcntl.h>
#include <i915_drm.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum { PAGE = 4096, MAX_BUFFERS = 1 << 22 };

static struct buffer {
    uint64_t offset, size;
} buffers[MAX_BUFFERS];

static int create_buffer(uint64_t size, __u32 *handle) {
    static atomic_uint last_handle;
    static atomic_uint_least64_t end = PAGE;
    size = (size + PAGE - 1) / PAGE * PAGE;
    uint64_t offset = atomic_fetch_add(&end, size);
    *handle = ++last_handle;
    if (*handle >= MAX_BUFFERS || offset + size > MEMORY_SIZE) return ENOMEM;
    buffers[*handle] = (struct buffer){offset, size};
    return 0;
}

static int close_buffer(int file, __u32 handle) {
    if (handle >= MAX_BUFFERS) return EINVAL;
    struct buffer buffer = buffers[handle];
    buffers[handle].size = 0;
    if (buffer.size == 0) return 0;
    int result = fallocate(file, FALLOC_FL_PUNCH_HOLE | FALLOC_FL_KEEP_SIZE, buffer.offset, buffer.size);
    return result == 0 ? 0 : errno;
}

static int locate_buffer(struct drm_i915_gem_mmap_offset *mapping) {
    if (mapping->handle >= MAX_BUFFERS) return EINVAL;
    mapping->offset = buffers[mapping->handle].offset;
    return 0;
}

/* Contexts and synchronization objects have no state, so each is only a new name. */
static int create_name(__u32 *name) {
    static atomic_uint last_name;
    *name = ++last_name;
    return 0;
}

/* Refusing the extensions makes drivers use the one default engine. */
static int create_context(unsigned long request, struct drm_i915_gem_context_create_ext *context) {
    bool has_extensions = _IOC_SIZE(request) == sizeof *context && context->extensions;
    if (has_extensions) return EINVAL;
    return create_name(&context->ctx_id);
}

static int parameter(int name) {
    switch (name) {
    case I915_PARAM_CHIPSET_ID: return TIGER_LAKE;
    case I915_PARAM_CS_TIMESTAMP_FREQUENCY: return 12000000;
    case I915_PARAM_MMAP_GTT_VERSION: return 4; /* the first with MMAP_OFFSET */
    case I915_PARAM_CMD_PARSER_VERSION: return 10;
    case I915_PARAM_PERF_REVISION: return 0;
    default: return 1; /* The rest ask whether a feature is there. */
    }
}

/* Only the topology has an answer: one slice of three subslices, each with eight execution units. */
static void answer_query(struct drm_i915_query_item *item) {
    static const __u8 masks[] = {0x1, 0x7, 0xff, 0xff, 0xff};
    struct drm_i915_query_topology_info *topology = (void *)(uintptr_t)item->data_ptr;
    if (item->query_id != DRM_I915_QUERY_TOPOLOGY_INFO) {
        item->length = -EINVAL;
    } else if (item->length == 0) {
        item->length = sizeof *topology + sizeof masks;
    } else {
        *topology = (struct drm_i915_query_topology_info){
            .max_slices = 1,
            .max_subslices = 3,
            .max_eus_per_subslice = 8,
            .subslice_offset = 1,
            .subslice_stride = 1,
            .eu_offset = 2,
            .eu_stride = 1,
        };
        memcpy(topology->data, masks, sizeof masks);
    }
}

int i915_serve(int file, unsigned long request, void *argument) {
    union {
        struct drm_get_cap capability;
        struct drm_gem_close close;
        struct drm_syncobj_create syncobj;
        struct drm_i915_getparam parameter;
        struct drm_i915_query query;
        struct drm_i915_gem_create create;
        struct drm_i915_gem_userptr userptr;
        struct drm_i915_gem_mmap_offset mapping;
        struct drm_i915_gem_get_aperture aperture;
        struct drm_i915_gem_context_create_ext context;
        struct drm_i915_gem_context_param context_parameter;
    } *a = argument;

    switch (_IOC_NR(request)) {
    case _IOC_NR(DRM_IOCTL_I915_GEM_CREATE): return create_buffer(a->create.size, &a->create.handle);
    case _IOC_NR(DRM_IOCTL_I915_GEM_USERPTR): return create_buffer(0, &a->userptr.handle);
    case _IOC_NR(DRM_IOCTL_I915_GEM_MMAP_OFFSET): return locate_buffer(&a->mapping);
    case _IOC_NR(DRM_IOCTL_GEM_CLOSE): return close_buffer(file, a->close.handle);
    case _IOC_NR(DRM_IOCTL_I915_GEM_CONTEXT_CREATE): return create_context(request, &a->context);
    case _IOC_NR(DRM_IOCTL_SYNCOBJ_CREATE): return create_name(&a->syncobj.handle);
    case _IOC_NR(DRM_IOCTL_GET_CAP):
        a->capability.value = 1;
        break;
    case _IOC_NR(DRM_IOCTL_I915_GETPARAM):
        *a->parameter.value = parameter(a->parameter.param);
        break;
    case _IOC_NR(DRM_IOCTL_I915_GEM_GET_APERTURE):
        a->aperture.aper_size = 1ull << 32;
        a->aperture.aper_available_size = a->aperture.aper_size;
        break;
    case _IOC_NR(DRM_IOCTL_I915_GEM_CONTEXT_GETPARAM):
        a->context_parameter.value = a->context_parameter.param == I915_CONTEXT_PARAM_GTT_SIZE ? 1ull << 48 : 0;
        break;
    case _IOC_NR(DRM_IOCTL_I915_QUERY):
        for (__u32 i = 0; i < a->query.num_items; i++)
            answer_query((struct drm_i915_query_item *)(uintptr_t)a->query.items_ptr + i);
        break;
    }
    return 0;
}
