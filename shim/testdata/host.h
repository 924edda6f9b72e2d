/* What the test programs share. Each checks its own results, and exits with 0 if all is well. */
#define _GNU_SOURCE
#define GL_GLEXT_PROTOTYPES
#include <GL/glx.h>
#include <pthread.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "checks.h"

#define LOOK_UP(type, name) type name = (type)glXGetProcAddress((const GLubyte *)#name)

enum { SIZE = 64 };

static inline Display *open_display(void) {
    Display *display = XOpenDisplay(NULL);
    CHECK(display);
    return display;
}

static inline Window open_window(Display *display, const XVisualInfo *visual) {
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    Window window = XCreateWindow(display, root, 0, 0, SIZE, SIZE, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBorderPixel, &attributes);
    XFreeColormap(display, attributes.colormap);
    XMapWindow(display, window);
    return window;
}

struct host {
    Display *display;
    XVisualInfo *visual;
    Window window;
    GLXContext context;
};

/* Opens a window and makes a context current to it. */
static inline struct host start_with(int *attributes) {
    struct host host = {.display = open_display()};
    CHECK(host.visual = glXChooseVisual(host.display, 0, attributes));
    host.window = open_window(host.display, host.visual);
    CHECK(host.context = glXCreateContext(host.display, host.visual, NULL, True));
    CHECK(glXMakeCurrent(host.display, host.window, host.context));
    check_renderer();
    return host;
}

static inline struct host start(void) { return start_with((int[]){GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 1, None}); }

static inline GLXFBConfig choose_config(Display *display, const int *attributes) {
    int count;
    GLXFBConfig *configs = glXChooseFBConfig(display, 0, attributes, &count);
    CHECK(configs && count > 0);
    GLXFBConfig best = configs[0];
    XFree(configs);
    return best;
}

static inline int x_pixel(Display *display, Drawable drawable, int x, int y) {
    XImage *image = XGetImage(display, drawable, x, y, 1, 1, AllPlanes, ZPixmap);
    CHECK(image);
    int rgb = XGetPixel(image, 0, 0) & WHITE;
    XDestroyImage(image);
    return rgb;
}

/* Draws a frame in one colour, and returns the colour that the window then shows at a point. */
static inline int show(const struct host *host, int rgb, int x, int y) {
    fill(rgb);
    glXSwapBuffers(host->display, host->window);
    glXWaitGL();
    return x_pixel(host->display, host->window, x, y);
}

/* Keeps the core busy with small triangles, and with garbage for its collector. */
static inline void draw_busy_frame(const struct host *host) {
    GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE_AND_EXECUTE);
    for (int i = 0; i < 2000; i++) {
        glLoadIdentity();
        glTranslatef(i / 2000.0f, 0, 0);
        glRectf(0, 0, 0.01f, 0.01f);
    }
    glEndList();
    glDeleteLists(list, 1);
    glLoadIdentity();
    glXSwapBuffers(host->display, host->window);
}

static int last_x_error;

static inline int note_x_error(Display *display, XErrorEvent *event) {
    (void)display;
    last_x_error = event->error_code;
    return 0;
}

/* Returns and forgets the last X error. Errors are fatal until the first call. */
static inline int take_x_error(Display *display) {
    XSetErrorHandler(note_x_error);
    XSync(display, False);
    int error = last_x_error;
    last_x_error = 0;
    return error;
}

static inline int glx_error(Display *display, int number) {
    int first_error, first_event;
    CHECK(glXQueryExtension(display, &first_error, &first_event));
    return first_error + number;
}

static inline void run_on_thread(void *(*function)(void *), void *argument) {
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, function, argument) == 0);
    CHECK(pthread_join(thread, NULL) == 0);
}

static inline int exit_status(pid_t child) {
    int status;
    CHECK(waitpid(child, &status, 0) == child && WIFEXITED(status));
    return WEXITSTATUS(status);
}
