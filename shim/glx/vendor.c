/* The handshake with GLVND's libGLX, and the lookup of entry points. */
#include "../linux/noops.h"
#include "glvnd.h"
#include "standin.h"

extern const struct function_table glx_config_functions;
extern const struct function_table glx_choice_functions;
extern const struct function_table glx_context_functions;
extern const struct function_table glx_drawable_functions;
extern const struct function_table glx_swap_functions;
extern const struct function_table glx_font_functions;
extern const struct function_table glx_string_functions;
extern const struct function_table glx_sgi_functions;

static Bool is_screen_supported(Display *x, int screen) { return screen >= 0 && screen < ScreenCount(x); }

/* The launcher makes glvk the vendor of every screen, so a function needs no dispatcher between vendors. */
static void *get_dispatch_address(const GLubyte *name) {
    static const struct function_table *const tables[] = {
        &glx_config_functions,   &glx_choice_functions, &glx_context_functions,
        &glx_drawable_functions, &glx_swap_functions,   &glx_font_functions,
        &glx_string_functions,   &glx_sgi_functions,    NULL,
    };
    return find_function(tables, (const char *)name);
}

static void set_dispatch_index(const GLubyte *name, int index) {
    (void)name;
    (void)index;
}

static void *get_proc_address(const GLubyte *name) {
    void *function = gl_function_or_noop((const char *)name);
    return function ? function : get_dispatch_address(name);
}

EXPORT Bool glvk_glx_main(uint32_t version, const __GLXapiExports *exports, __GLXvendorInfo *vendor,
                          __GLXapiImports *imports) {
    if (GLX_VENDOR_ABI_GET_MAJOR_VERSION(version) != GLX_VENDOR_ABI_MAJOR_VERSION) {
        report("libGLX has an unknown vendor interface (%#x), so this program does not run on glvk", version);
        return False;
    }
    set_glvnd_exports(exports, vendor);
    prepare_stand_in(exports->getDynDispatch);
    imports->isScreenSupported = is_screen_supported;
    imports->getProcAddress = get_proc_address;
    imports->getDispatchAddress = get_dispatch_address;
    imports->setDispatchIndex = set_dispatch_index;
    return True;
}
