/* Go starts with the first context, so a program may look at visuals, fork, and draw in the child. */
#include "../host.h"

static bool core_is_loaded(void) {
    char line[4096];
    bool found = false;
    FILE *maps = fopen("/proc/self/maps", "r");
    while (fgets(line, sizeof line, maps)) found |= strstr(line, "libglvk-core") != NULL;
    fclose(maps);
    return found;
}

int main(void) {
    Display *display = open_display();
    CHECK(glXChooseVisual(display, 0, (int[]){GLX_RGBA, None}));
    CHECK(strcmp(glXGetClientString(display, GLX_VENDOR), "glvk") == 0);
    XCloseDisplay(display);
    CHECK(!core_is_loaded());

    pid_t child = fork();
    if (child == 0) {
        struct host host = start();
        CHECK(show(&host, GREEN, 0, 0) == GREEN && core_is_loaded());
        exit(0);
    }
    CHECK(exit_status(child) == 0);
    CHECK(!core_is_loaded());
}
