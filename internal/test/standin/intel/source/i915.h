/* The kernel's side of a GPU that executes nothing. */
#ifndef STANDIN_I915_H
#define STANDIN_I915_H

enum { INTEL_VENDOR = 0x8086, TIGER_LAKE = 0x9a49 };

/* Buffers lie one after another in a sparse file of this size, and no offset is used twice. */
#define MEMORY_SIZE (1ull << 44)

/* Serves one ioctl on the device, whose memory is the file. Returns 0 or an error number. */
__attribute__((visibility("hidden"))) int i915_serve(int file, unsigned long request, void *argument);

#endif
