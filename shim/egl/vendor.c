/* The handshake with GLVND's libEGL, and the lookup of entry points. */
#include "../linux/noops.h"
#include "display.h"
#include "glvnd.h"

extern const struct function_table egl_error_functions;
extern const struct function_table egl_initialization_functions;
extern const struct function_table egl_config_functions;
extern const struct function_table egl_choice_functions;
extern const struct function_table egl_surface_functions;
extern const struct function_table egl_surface_creation_functions;
extern const struct function_table egl_context_functions;
extern const struct function_table egl_posting_functions;

static EGLBoolean supports_api(EGLenum api) { return api == EGL_OPENGL_API || api == EGL_OPENGL_ES_API; }

static const char *get_vendor_string(int name) {
    if (name != __EGL_VENDOR_STRING_PLATFORM_EXTENSIONS) return NULL;
    return "EGL_EXT_platform_wayland EGL_EXT_platform_x11 EGL_KHR_platform_wayland EGL_KHR_platform_x11 "
           "EGL_MESA_platform_surfaceless";
}

static void *get_proc_address(const char *name) {
    static const struct function_table *const tables[] = {
        &egl_error_functions,
        &egl_initialization_functions,
        &egl_config_functions,
        &egl_choice_functions,
        &egl_surface_functions,
        &egl_surface_creation_functions,
        &egl_context_functions,
        &egl_posting_functions,
        &es1_fixed_functions,
        &es1_array_functions,
        &es1_palette_functions,
        &es1_query_functions,
        NULL,
    };
    void *function = find_function(tables, name);
    return function ? function : gl_function_or_noop(name);
}

/* None of glvk's display extensions adds a function. */
static void *get_dispatch_address(const char *name) {
    (void)name;
    return NULL;
}

static void set_dispatch_index(const char *name, int index) {
    (void)name;
    (void)index;
}

EXPORT EGLBoolean glvk_egl_main(uint32_t version, const __EGLapiExports *exports, __EGLvendorInfo *vendor,
                                __EGLapiImports *imports) {
    (void)vendor;
    if (EGL_VENDOR_ABI_GET_MAJOR_VERSION(version) != EGL_VENDOR_ABI_MAJOR_VERSION) {
        report("libEGL has an unknown vendor interface (%#x), so this program does not run on glvk", version);
        return EGL_FALSE;
    }
    set_egl_glvnd_exports(exports);
    imports->getPlatformDisplay = get_platform_display;
    imports->getSupportsAPI = supports_api;
    imports->getVendorString = get_vendor_string;
    imports->getProcAddress = get_proc_address;
    imports->getDispatchAddress = get_dispatch_address;
    imports->setDispatchIndex = set_dispatch_index;
    return EGL_TRUE;
}
