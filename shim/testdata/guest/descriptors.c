/* Windows that come, change size and go leave no open file and no shared memory behind. */
#include "../host.h"

#include <fcntl.h>

static int open_files(void) {
    int count = 0;
    for (int file = 0; file < 1024; file++) count += fcntl(file, F_GETFD) >= 0;
    return count;
}

static int shared_mappings(void) {
    char line[1024];
    int count = 0;
    FILE *maps = fopen("/proc/self/maps", "r");
    CHECK(maps);
    while (fgets(line, sizeof line, maps)) count += strstr(line, "/memfd:") != NULL;
    fclose(maps);
    return count;
}

static void replace_window(struct host *host) {
    XDestroyWindow(host->display, host->window);
    host->window = open_window(host->display, host->visual);
    CHECK(glXMakeCurrent(host->display, host->window, host->context));
    for (int side = 200; side <= 600; side += 200) {
        XResizeWindow(host->display, host->window, side, side);
        glViewport(0, 0, side, side);
        CHECK(show(host, side, side - 1, side - 1) == side);
    }
}

int main(void) {
    struct host host = start();
    for (int i = 0; i < 2; i++) replace_window(&host);
    int files = open_files(), mappings = shared_mappings();
    for (int i = 0; i < 10; i++) replace_window(&host);
    CHECK(open_files() == files && shared_mappings() == mappings);
}
