/* Misuse raises the X error that GLX names, and leaves the current context working. */
#include "../host.h"

#include <X11/Xproto.h>
#include <GL/glxproto.h>

static struct host host;

static Window window_of(int depth, int class) {
    XVisualInfo visual;
    CHECK(XMatchVisualInfo(host.display, 0, depth, class, &visual));
    Window window = open_window(host.display, &visual);
    XUnmapWindow(host.display, window);
    return window;
}

static void *steal_context(void *unused) {
    CHECK(!glXMakeCurrent(host.display, host.window, host.context));
    return unused;
}

#define RAISES(call, error) ((void)(call), CHECK(take_x_error(display) == (error)))

int main(void) {
    host = start();
    Display *display = host.display;
    GLXFBConfig config = choose_config(display, (int[]){None});
    Pixmap bitmap = XCreatePixmap(display, host.window, 1, 1, 1);
    take_x_error(display);

    RAISES(glXMakeCurrent(display, window_of(32, TrueColor), host.context), BadMatch);
    RAISES(glXMakeCurrent(display, window_of(24, DirectColor), host.context), BadMatch);
    RAISES(glXMakeCurrent(display, XAllocID(display), host.context), glx_error(display, GLXBadDrawable));
    RAISES(run_on_thread(steal_context, NULL), BadAccess);
    RAISES(glXCreateNewContext(display, config, GLX_COLOR_INDEX_TYPE, NULL, True), BadMatch);
    RAISES(glXCreateNewContext(display, config, 0x7777, NULL, True), BadValue);
    RAISES(glXCreateWindow(display, config, bitmap, NULL), BadWindow);
    RAISES(glXCreatePixmap(display, config, host.window, NULL), BadPixmap);
    RAISES(glXCreatePixmap(display, config, bitmap, NULL), BadMatch);
    RAISES(glXCreatePbuffer(display, config, (int[]){GLX_PBUFFER_WIDTH, 1 << 20, None}), BadAlloc);
    RAISES(glXDestroyPbuffer(display, host.window), glx_error(display, GLXBadPbuffer));
    RAISES(glXDestroyWindow(display, host.window), glx_error(display, GLXBadWindow));
    RAISES(glXUseXFont(bitmap, 0, 1, 1), BadFont);

    Window other = window_of(24, TrueColor);
    GLXWindow wrapped = glXCreateWindow(display, config, other, NULL);
    RAISES(glXCreateWindow(display, config, other, NULL), BadAlloc);
    XDestroyWindow(display, other);
    RAISES(glXDestroyWindow(display, wrapped), glx_error(display, GLXBadWindow));

    CHECK(glXGetCurrentContext() == host.context);
    CHECK(show(&host, GREEN, 0, 0) == GREEN);
}
