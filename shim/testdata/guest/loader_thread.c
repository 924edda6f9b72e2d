/* What a thread does to shared objects is seen at once, though it stays current and never flushes. */
#include "../host.h"

#include <semaphore.h>

enum { NAME = 1 };

static struct host host;
static sem_t asked, answered;
static void (*task)(void);

static void *serve(void *unused) {
    Window window = open_window(host.display, host.visual);
    CHECK(glXMakeCurrent(host.display, window, glXCreateContext(host.display, host.visual, host.context, True)));
    for (;;) {
        sem_wait(&asked);
        task();
        sem_post(&answered);
    }
    return unused;
}

static void on_loader(void (*function)(void)) {
    task = function;
    sem_post(&asked);
    sem_wait(&answered);
}

static void make_list(void) {
    glNewList(NAME, GL_COMPILE);
    fill(GREEN);
    glEndList();
}

static void delete_list(void) { glDeleteLists(NAME, 1); }

/* The filter comes last, and makes the texture complete. */
static void make_texture(void) {
    static const GLubyte red[4][4] = {{255}, {255}, {255}, {255}};
    glBindTexture(GL_TEXTURE_2D, NAME);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, red);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
}

static void copy_to_texture(void) {
    fill(BLUE);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 2, 2);
}

static int texture_color(void) {
    glBindTexture(GL_TEXTURE_2D, NAME);
    glEnable(GL_TEXTURE_2D);
    fill(WHITE);
    return gl_pixel(0, 0);
}

int main(void) {
    XInitThreads();
    host = start();
    sem_init(&asked, 0, 0);
    sem_init(&answered, 0, 0);
    pthread_t loader;
    CHECK(pthread_create(&loader, NULL, serve, NULL) == 0);

    on_loader(make_list);
    glCallList(NAME);
    CHECK(gl_pixel(0, 0) == GREEN);
    on_loader(delete_list);
    CHECK(!glIsList(NAME));
    on_loader(make_texture);
    CHECK(texture_color() == RED);
    on_loader(copy_to_texture);
    CHECK(texture_color() == BLUE);
}
