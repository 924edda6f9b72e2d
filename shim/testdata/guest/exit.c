/* Exits with status 7 in mid-frame: from "main", another "thread" or a "signal" handler,
 * straight after the first "swap", or from the handler of a "fault" in the middle of a GL call. */
#include <sys/mman.h>

#include "../host.h"

static struct host host;
static volatile int frames;

static void *exit_soon(void *unused) {
    while (frames < 3) usleep(100);
    usleep(1000);
    exit(7);
    return unused;
}

static void exit_now(int number) { exit(number == SIGALRM || number == SIGSEGV ? 7 : 1); }

/* Registered before GL starts, so by itself it would run after the driver's own handlers. */
static void clean_up(void) {
    glDeleteTextures(1, &(GLuint){1});
    fill(RED);
    glFinish();
}

static void check_texture_matrix(void) {
    GLfloat matrix[16];
    glGetFloatv(GL_TEXTURE_MATRIX, matrix);
    for (int i = 0; i < 16; i++) CHECK(matrix[i] == (i % 5 == 0));
}

/* The call that the fault cuts short must have no effect. */
static void exit_within_a_call(void) {
    atexit(check_texture_matrix);
    signal(SIGSEGV, exit_now);
    glMatrixMode(GL_TEXTURE);
    glLoadMatrixf(mmap(NULL, 64, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    atexit(clean_up);
    host = start();
    if (strcmp(argv[1], "swap") == 0) {
        fill(GREEN);
        glXSwapBuffers(host.display, host.window);
        exit(7);
    }
    if (strcmp(argv[1], "fault") == 0) exit_within_a_call();
    pthread_t thread;
    if (strcmp(argv[1], "thread") == 0) pthread_create(&thread, NULL, exit_soon, NULL);
    signal(SIGALRM, exit_now);
    for (;; frames++) {
        /* New state keeps the device's shader compiler at work. */
        glEnable(GL_LIGHTING);
        (frames & 8 ? glDisable : glEnable)(GL_LIGHT0 + frames % 8);
        draw_busy_frame(&host);
        if (frames == 3 && strcmp(argv[1], "main") == 0) exit(7);
        if (frames == 3 && strcmp(argv[1], "signal") == 0) ualarm(500, 0);
    }
}
