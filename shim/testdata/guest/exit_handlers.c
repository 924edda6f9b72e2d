/* Draws with new state in exit handlers that were registered before and after GL started, and in a
 * destructor. The "main" thread exits with status 7, or another "thread" that has the context. */
#include "../host.h"

static struct host host;

static void draw(const char *name, GLenum capability, int rgb) {
    glEnable(capability);
    CHECK(glGetString(GL_VERSION) && show(&host, rgb, 0, 0) == rgb && gl_pixel(0, 0) == rgb);
    fprintf(stderr, "%s\n", name);
}

static void late(void) { draw("late", GL_ALPHA_TEST, RED); }
static void early(void) { draw("early", GL_FOG, BLUE); }
__attribute__((destructor)) static void destructor(void) { draw("destructor", GL_CLIP_PLANE0, WHITE); }

static void *run(void *unused) {
    atexit(early);
    host = start();
    atexit(late);
    CHECK(show(&host, GREEN, 0, 0) == GREEN);
    exit(7);
    return unused;
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    if (strcmp(argv[1], "thread") == 0) run_on_thread(run, NULL);
    run(NULL);
}
