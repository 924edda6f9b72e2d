/* The handshake with GLVND's libGLX. */
#include "shim_glx.h"

#include <dlfcn.h>
#include <glvnd/libglxabi.h>

#include "../linux/standins.h"

static const __GLXapiExports *glvnd;
static __GLXvendorInfo *self;

bool announce_context(Display *x, GLXContext context) { return glvnd->addVendorContextMapping(x, context, self) == 0; }

/* The program may have opened libGL privately, and may close it and open it again. */
void *glvnd_function(const char *name) {
    void *library = dlopen("libGLX.so.0", RTLD_LAZY | RTLD_NOLOAD), *function = dlsym(library, name);
    if (library) dlclose(library);
    return function;
}

static Bool is_screen_supported(Display *x, int screen) { return screen >= 0 && screen < ScreenCount(x); }

/* The launcher makes glvk the vendor of every screen, so a function is its own dispatcher. */
static void *get_dispatch_address(const GLubyte *name) {
    static const struct function_table *const tables[] = {
        &glx_config_functions, &glx_choice_functions, &glx_context_functions, &glx_drawable_functions,
        &glx_swap_functions,   &glx_font_functions,   &glx_string_functions,  &glx_sgi_functions, NULL,
    };
    return find_function(tables, (const char *)name);
}

static void set_dispatch_index(const GLubyte *name, int index) { (void)name, (void)index; }

static void *get_proc_address(const GLubyte *name) {
    void *function = gl_function_or_stand_in((const char *)name);
    return function ? function : get_dispatch_address(name);
}

EXPORT Bool glvk_glx_main(uint32_t version, const __GLXapiExports *exports, __GLXvendorInfo *vendor,
                          __GLXapiImports *imports) {
    if (GLX_VENDOR_ABI_GET_MAJOR_VERSION(version) != GLX_VENDOR_ABI_MAJOR_VERSION) {
        report("libGLX has an unknown vendor interface (%#x), so this program does not run on glvk", version);
        return False;
    }
    glvnd = exports;
    self = vendor;
    imports->isScreenSupported = is_screen_supported;
    imports->getProcAddress = get_proc_address;
    imports->getDispatchAddress = get_dispatch_address;
    imports->setDispatchIndex = set_dispatch_index;
    return True;
}
