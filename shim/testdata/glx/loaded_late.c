/* A program that opens libGL privately, as toolkits do, finds GLX 1.4. It does so again after closing the library. */
#include "../host.h"

#include <dlfcn.h>

#define FROM(library, name) ((__typeof__(&name))dlsym(library, #name))

int main(void) {
    for (int round = 0; round < 2; round++) {
        Display *display = open_display();
        void *library = dlopen("libGL.so.1", RTLD_LAZY | RTLD_LOCAL);
        CHECK(library);
        CHECK(FROM(library, glXQueryExtension)(display, NULL, NULL));
        int major = 0;
        int minor = 0;
        CHECK(FROM(library, glXQueryVersion)(display, &major, &minor));
        CHECK(major == 1 && minor == 4);
        XCloseDisplay(display);
        CHECK(dlclose(library) == 0);
    }
}
