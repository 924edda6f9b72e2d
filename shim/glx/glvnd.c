#include "glvnd.h"

#include <dlfcn.h>

static const __GLXapiExports *glvnd;
static __GLXvendorInfo *self;

void set_glvnd_exports(const __GLXapiExports *exports, __GLXvendorInfo *vendor) {
    glvnd = exports;
    self = vendor;
}

bool register_context(Display *x, GLXContext context) { return glvnd->addVendorContextMapping(x, context, self) == 0; }

/* The result is not cached: the application may have opened libGL privately, and may close it and open it again. */
void *glvnd_function(const char *name) {
    void *library = dlopen("libGLX.so.0", RTLD_LAZY | RTLD_NOLOAD);
    void *function = dlsym(library, name);
    if (library) dlclose(library);
    return function;
}
