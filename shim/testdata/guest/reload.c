/* Loads libGL, draws and unloads it, three times. The program does not link libGL. */
#include "../host.h"

#include <dlfcn.h>

#define GL(name) ((__typeof__(&name))dlsym(library, #name))

int main(void) {
    for (int round = 0; round < 3; round++) {
        CHECK(!dlopen("libGL.so.1", RTLD_NOW | RTLD_NOLOAD));
        void *library = dlopen("libGL.so.1", RTLD_NOW);
        Display *display = open_display();
        XVisualInfo *visual = GL(glXChooseVisual)(display, 0, (int[]){GLX_RGBA, None});
        Window window = open_window(display, visual);
        GLXContext context = GL(glXCreateContext)(display, visual, NULL, True);
        CHECK(GL(glXMakeCurrent)(display, window, context));
        GL(glClearColor)(0, 1, 0, 1);
        GL(glClear)(GL_COLOR_BUFFER_BIT);
        GL(glFinish)();
        CHECK(x_pixel(display, window, 0, 0) == GREEN);
        if (round > 0) { /* The first round leaves its context current. */
            GL(glXMakeCurrent)(display, None, NULL);
            GL(glXDestroyContext)(display, context);
        }
        XCloseDisplay(display);
        CHECK(dlclose(library) == 0);
    }
}
