/* Holds the main thread inside a Vulkan call until another thread has drawn whole frames. The other's
 * context is "apart" or "shared", and the second argument says what the main thread is doing. */
#include "intercepting.h"

static struct host host, other;
static __thread bool armed;
static enum standin_command trap;
static bool was_held;
static sem_t go, done;

static void *draw_frames(void *unused) {
    CHECK(glXMakeCurrent(other.display, other.window, other.context));
    sem_post(&done);
    sem_wait(&go);
    for (int frame = 1; frame <= 10; frame++) {
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, "rgb");
        fill(frame);
        CHECK(gl_pixel(0, 0) == frame);
        glXSwapBuffers(other.display, other.window);
    }
    sem_post(&done);
    return unused;
}

VkResult standin_intercept(const struct standin_call *call) {
    if (!armed || call->command != trap) return VK_SUCCESS;
    /* The device is never done until it is waited for. */
    if (trap == STANDIN_WAIT_FOR_FENCES && call->timeout == 0) return VK_TIMEOUT;
    armed = false;
    was_held = true;
    sem_post(&go);
    sem_wait(&done);
    return VK_SUCCESS;
}

static void swap(void) { glXSwapBuffers(host.display, host.window); }
static void read_pixel(void) { CHECK(gl_pixel(0, 0) == GREEN); }

static void bind_again(void) {
    CHECK(glXMakeCurrent(host.display, None, NULL));
    CHECK(glXMakeCurrent(host.display, host.window, host.context));
}

static void ask_query(void) {
    GLuint samples;
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    fill(GREEN);
    glEndQuery(GL_SAMPLES_PASSED);
    fill(GREEN);
    glGetQueryObjectuiv(1, GL_QUERY_RESULT, &samples);
    CHECK(samples == SIZE * SIZE);
}

static const struct {
    const char *name;
    enum standin_command trap;
    void (*act)(void);
} doings[] = {
    {"pipeline", STANDIN_CREATE_PIPELINE, glFlush},
    {"swap", STANDIN_CREATE_PIPELINE, swap},
    {"bind", STANDIN_CREATE_PIPELINE, bind_again},
    {"acquire", STANDIN_ACQUIRE, swap},
    {"finish", STANDIN_WAIT_FOR_FENCES, glFinish},
    {"read", STANDIN_WAIT_FOR_FENCES, read_pixel},
    {"query", STANDIN_WAIT_FOR_FENCES, ask_query},
};

int main(int argc, char **argv) {
    CHECK(argc == 3);
    XInitThreads();
    other = host = start();
    other.window = open_window(host.display, host.visual);
    other.context = glXCreateContext(host.display, host.visual, strcmp(argv[1], "shared") == 0 ? host.context : NULL, True);
    pthread_t thread;
    sem_init(&go, 0, 0);
    sem_init(&done, 0, 0);
    CHECK(pthread_create(&thread, NULL, draw_frames, NULL) == 0);
    sem_wait(&done);
    for (int i = 0; i < COUNT(doings); i++) {
        if (strcmp(doings[i].name, argv[2]) != 0) continue;
        trap = doings[i].trap;
        armed = true;
        fill(GREEN);
        doings[i].act();
    }
    CHECK(was_held && gl_pixel(0, 0) == GREEN);
}
