#include "glvnd.h"

static const __EGLapiExports *glvnd;

void set_egl_glvnd_exports(const __EGLapiExports *exports) { glvnd = exports; }

EGLenum bound_api(void) { return glvnd->getCurrentApi(); }
