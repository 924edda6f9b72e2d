/* Contexts through EGL: on a pbuffer, which needs no display, or in an X window. */
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <dlfcn.h>

#include "../system.h"

#define EGL_FUNCTIONS(each)   \
    each(BindAPI)             \
    each(ChooseConfig)        \
    each(CreateContext)       \
    each(CreatePbufferSurface) \
    each(CreateWindowSurface) \
    each(DestroyContext)      \
    each(DestroySurface)      \
    each(GetConfigAttrib)     \
    each(GetPlatformDisplay)  \
    each(GetProcAddress)      \
    each(Initialize)          \
    each(MakeCurrent)         \
    each(SwapBuffers)         \
    each(WaitClient)

/* libEGL is loaded by name, so that its absence gets a plain message. */
static struct {
#define DECLARE(name) __typeof__(&egl##name) name;
    EGL_FUNCTIONS(DECLARE)
} egl;

static Display *server;

static struct current {
    EGLDisplay display;
    EGLSurface surface;
    EGLContext context;
    Window window;
} current;

const char *const advice_for_another_driver = "start this program with \"glvk check\"";

static bool load_egl(void) {
    void *library = dlopen("libEGL.so.1", RTLD_NOW);
    if (!library) return false;
#define LOAD(name) egl.name = dlsym(library, "egl" #name);
    EGL_FUNCTIONS(LOAD)
    return egl.GetPlatformDisplay;
}

/* XGetImage fails for a window that is off the screen, which must not end the process. */
static int ignore_error(Display *display, XErrorEvent *error) {
    (void)display;
    (void)error;
    return 0;
}

bool has_display(void) {
    XSetErrorHandler(ignore_error);
    if (!server) server = XOpenDisplay(NULL);
    return server;
}

static EGLConfig choose_config(bool in_window) {
    const EGLint wishes[] = {
        EGL_SURFACE_TYPE, in_window ? EGL_WINDOW_BIT : EGL_PBUFFER_BIT,
        EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
        EGL_RED_SIZE, 8,
        EGL_ALPHA_SIZE, in_window ? 0 : 8,
        EGL_DEPTH_SIZE, 24,
        EGL_STENCIL_SIZE, 8,
        EGL_NONE,
    };
    EGLConfig config = NULL;
    EGLint count = 0;
    egl.ChooseConfig(current.display, wishes, &config, 1, &count);
    return count > 0 ? config : NULL;
}

/* The window bypasses the window manager, so that it is on top at once and has the size that is asked for. */
static Window create_window(EGLConfig config, int size) {
    enum { MARGIN = 64 };
    EGLint id = 0;
    egl.GetConfigAttrib(current.display, config, EGL_NATIVE_VISUAL_ID, &id);
    int count;
    XVisualInfo *visual = XGetVisualInfo(server, VisualIDMask, &(XVisualInfo){.visualid = id}, &count);
    if (!visual) return None;
    Window root = RootWindow(server, visual->screen);
    XSetWindowAttributes attributes = {
        .colormap = XCreateColormap(server, root, visual->visual, AllocNone),
        .override_redirect = True,
    };
    Window window = XCreateWindow(server, root, MARGIN, MARGIN, size, size, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBorderPixel | CWOverrideRedirect, &attributes);
    XFree(visual);
    XMapRaised(server, window);
    XSync(server, False);
    return window;
}

static EGLSurface create_surface(EGLConfig config, int size, bool in_window) {
    if (!in_window) {
        const EGLint attributes[] = {EGL_WIDTH, size, EGL_HEIGHT, size, EGL_NONE};
        return egl.CreatePbufferSurface(current.display, config, attributes);
    }
    current.window = create_window(config, size);
    return egl.CreateWindowSurface(current.display, config, current.window, NULL);
}

const char *open_context(int size, bool in_window) {
    bool has_egl = load_egl();
    if (!has_egl) return "the check needs GLVND's libEGL.so.1; on Debian, install libegl1";
    EGLenum platform = in_window ? EGL_PLATFORM_X11_KHR : EGL_PLATFORM_SURFACELESS_MESA;
    current.display = egl.GetPlatformDisplay(platform, in_window ? server : NULL, NULL);
    bool is_initialized = egl.Initialize(current.display, NULL, NULL);
    if (!is_initialized) return "the driver of EGL is not glvk's, and has no display; start this program with \"glvk check\"";
    EGLConfig config = choose_config(in_window);
    if (!config) return "EGL has no config with depth and stencil";
    egl.BindAPI(EGL_OPENGL_API);
    current.context = egl.CreateContext(current.display, config, EGL_NO_CONTEXT, NULL);
    if (!current.context) return "eglCreateContext fails";
    current.surface = create_surface(config, size, in_window);
    if (!current.surface) return "EGL makes no surface";
    bool is_current = egl.MakeCurrent(current.display, current.surface, current.surface, current.context);
    return is_current ? NULL : "eglMakeCurrent fails";
}

void close_context(void) {
    egl.MakeCurrent(current.display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    egl.DestroyContext(current.display, current.context);
    egl.DestroySurface(current.display, current.surface);
    if (current.window) {
        XDestroyWindow(server, current.window);
        XSync(server, False);
    }
    current = (struct current){0};
}

void *find_gl_function(const char *name) { return egl.GetProcAddress(name); }

void swap_buffers(void) { egl.SwapBuffers(current.display, current.surface); }

void resize_window(int size) {
    XResizeWindow(server, current.window, size, size);
    XSync(server, False);
}

static unsigned char channel_of(unsigned long pixel, unsigned long mask) {
    return mask ? 255.0 * (pixel & mask) / mask : 0;
}

bool read_screen(int x, int y, unsigned char rgb[3]) {
    egl.WaitClient();
    XImage *image = XGetImage(server, current.window, x, y, 1, 1, AllPlanes, ZPixmap);
    if (!image) return false;
    unsigned long pixel = XGetPixel(image, 0, 0);
    rgb[0] = channel_of(pixel, image->red_mask);
    rgb[1] = channel_of(pixel, image->green_mask);
    rgb[2] = channel_of(pixel, image->blue_mask);
    XDestroyImage(image);
    return true;
}
