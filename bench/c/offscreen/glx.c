/* As much of GLX 1.2 as Xlib and SDL programs use, in terms of EGL. It claims no extension. */
#include "offscreen.h"

#include <string.h>

static __thread GLXDrawable current_window;

Bool glXQueryExtension(Display *x, int *first_error, int *first_event) {
    int opcode, error, event;
    return XQueryExtension(x, "GLX", &opcode, first_event ? first_event : &event, first_error ? first_error : &error);
}

Bool glXQueryVersion(Display *x, int *major, int *minor) {
    (void)x;
    if (major) *major = 1;
    if (minor) *minor = 2;
    return True;
}

const char *glXQueryExtensionsString(Display *x, int screen) {
    (void)x;
    (void)screen;
    return "";
}

const char *glXGetClientString(Display *x, int name) {
    (void)x;
    return name == GLX_VERSION ? "1.2" : "";
}

const char *glXQueryServerString(Display *x, int screen, int name) {
    (void)screen;
    return glXGetClientString(x, name);
}

XVisualInfo *glXChooseVisual(Display *x, int screen, int *attributes) {
    (void)attributes;
    int count;
    XVisualInfo wanted = {.visualid = XVisualIDFromVisual(DefaultVisual(x, screen))};
    return XGetVisualInfo(x, VisualIDMask, &wanted, &count);
}

int glXGetConfig(Display *x, XVisualInfo *visual, int attribute, int *value) {
    (void)x;
    (void)visual;
    switch (attribute) {
    case GLX_USE_GL:
    case GLX_RGBA:
    case GLX_DOUBLEBUFFER:
        *value = True;
        break;
    case GLX_RED_SIZE:
    case GLX_GREEN_SIZE:
    case GLX_BLUE_SIZE:
    case GLX_ALPHA_SIZE:
    case GLX_STENCIL_SIZE:
        *value = 8;
        break;
    case GLX_DEPTH_SIZE:
        *value = 24;
        break;
    case GLX_BUFFER_SIZE:
        *value = 32;
        break;
    default:
        *value = 0;
    }
    return Success;
}

GLXContext glXCreateContext(Display *x, XVisualInfo *visual, GLXContext share, Bool direct) {
    (void)x;
    (void)visual;
    (void)direct;
    eglBindAPI(EGL_OPENGL_API);
    return eglCreateContext(offscreen_display(), offscreen_config(), share, NULL);
}

void glXDestroyContext(Display *x, GLXContext context) {
    (void)x;
    eglDestroyContext(offscreen_display(), context);
}

Bool glXIsDirect(Display *x, GLXContext context) {
    (void)x;
    return context != NULL;
}

Bool glXMakeCurrent(Display *x, GLXDrawable window, GLXContext context) {
    EGLSurface surface = context ? offscreen_surface(x, window) : EGL_NO_SURFACE;
    eglBindAPI(EGL_OPENGL_API);
    if (!eglMakeCurrent(offscreen_display(), surface, surface, context)) return False;
    current_window = window;
    return True;
}

GLXContext glXGetCurrentContext(void) { return eglGetCurrentContext(); }
GLXDrawable glXGetCurrentDrawable(void) { return current_window; }

void glXSwapBuffers(Display *x, GLXDrawable window) {
    (void)x;
    (void)window;
    glFlush();
}

/* Of GLX's functions it finds only those of this library. */
__GLXextFuncPtr glXGetProcAddressARB(const GLubyte *wanted) {
    const char *name = (const char *)wanted;
    if (strncmp(name, "glX", 3) != 0) return eglGetProcAddress(name);
    Dl_info own;
    if (!dladdr(offscreen_display, &own)) return NULL;
    void *library = dlopen(own.dli_fname, RTLD_LAZY | RTLD_NOLOAD);
    if (!library) return NULL;
    void *function = dlsym(library, name);
    Dl_info found;
    if (!function || !dladdr(function, &found)) return NULL;
    /* dlsym also searches the libraries that this one links to. */
    return found.dli_fbase == own.dli_fbase ? function : NULL;
}

__GLXextFuncPtr glXGetProcAddress(const GLubyte *name) { return glXGetProcAddressARB(name); }
