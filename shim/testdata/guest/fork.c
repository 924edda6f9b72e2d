/* Children of a busy host may exec, exit, or even call GL, and the parent draws on. */
#include "../host.h"

int main(void) {
    struct host host = start();
    for (int round = 0; round < 10; round++) {
        draw_busy_frame(&host);
        pid_t child = fork();
        if (child == 0 && round % 2) exit(7);
        if (child == 0) execlp("sh", "sh", "-c", "exit 7", NULL);
        CHECK(exit_status(child) == 7);
    }
    pid_t child = fork();
    if (child == 0) {
        fill(RED);
        glFinish();
        glGetError();
        _exit(7);
    }
    CHECK(exit_status(child) == 7);
    CHECK(show(&host, GREEN, 0, 0) == GREEN);
}
