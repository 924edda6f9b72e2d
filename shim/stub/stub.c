/* The stub: the library that GLVND knows as the vendor "glvk", for both GLX and EGL.
 *
 * The launcher preloads it into every process, so that GLVND finds it even after a wrapper script
 * has replaced LD_LIBRARY_PATH. Hence it needs only libc, and loads the shim when GLVND asks. */
#define _GNU_SOURCE
#include <stdint.h>

#include "sibling.h"

#define EXPORT __attribute__((visibility("default")))

typedef int vendor_main(uint32_t version, const void *exports, void *vendor, void *imports);

static int forward(const char *name, uint32_t version, const void *exports, void *vendor, void *imports) {
    void *shim = open_sibling("libglvk-shim.so");
    vendor_main *function = shim ? (vendor_main *)dlsym(shim, name) : NULL;
    if (function) return function(version, exports, vendor, imports);
    fprintf(stderr, "glvk: the driver cannot load, so this program does not run on glvk: %s\n", dlerror());
    return 0;
}

EXPORT int __glx_Main(uint32_t version, const void *exports, void *vendor, void *imports) {
    return forward("glvk_glx_main", version, exports, vendor, imports);
}

EXPORT int __egl_Main(uint32_t version, const void *exports, void *vendor, void *imports) {
    return forward("glvk_egl_main", version, exports, vendor, imports);
}
