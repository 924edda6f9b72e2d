/* One thread uses GL and "glx" or "egl" inside XLockDisplay, while another is stuck on that lock in each
 * call that talks to the server. */
#include "../egl_host.h"

#include <semaphore.h>

struct painter {
    Window window;
    Pixmap pixmap;
    GLXPixmap glx_pixmap;
    GLXContext glx;
    struct egl_host egl;
    EGLSurface egl_window, egl_pixmap;
};

static Display *display;
static bool uses_egl;
static struct painter first, second;
static sem_t asked, done;
static _Atomic pid_t worker;
static void (*task)(const struct painter *);

static void bind_to(const struct painter *p, bool pixmap) {
    if (uses_egl)
        use_surface(&p->egl, pixmap ? p->egl_pixmap : p->egl_window);
    else
        CHECK(glXMakeCurrent(display, pixmap ? p->glx_pixmap : p->window, p->glx));
}

static void bind_window(const struct painter *p) { bind_to(p, false); }
static void bind_pixmap(const struct painter *p) { bind_to(p, true); }

static void swap(const struct painter *p) {
    if (uses_egl)
        CHECK(eglSwapBuffers(p->egl.display, p->egl_window));
    else
        glXSwapBuffers(display, p->window);
}

static void unbind(const struct painter *p) {
    CHECK(uses_egl ? (Bool)eglMakeCurrent(p->egl.display, NULL, NULL, NULL) : glXMakeCurrent(display, None, NULL));
}

static void set_new_viewport(const struct painter *p) { glViewport(0, 0, SIZE, SIZE + (p == &second)); }

static void flush_pixmap(const struct painter *p) {
    fill(GREEN);
    glFinish();
    CHECK(x_pixel(display, p->pixmap, 0, 0) == GREEN);
}

static void (*const tasks[])(const struct painter *) = {bind_window, set_new_viewport, swap, bind_pixmap, flush_pixmap};

static struct painter prepare(GLXContext share) {
    struct painter p = {.pixmap = XCreatePixmap(display, DefaultRootWindow(display), SIZE, SIZE, 24)};
    if (uses_egl) {
        p.egl = start_egl(eglGetDisplay(display), EGL_WINDOW_BIT | EGL_PIXMAP_BIT);
        p.window = open_egl_window(display, &p.egl);
        p.egl_window = eglCreateWindowSurface(p.egl.display, p.egl.config, p.window, NULL);
        p.egl_pixmap = eglCreatePixmapSurface(p.egl.display, p.egl.config, p.pixmap, NULL);
    } else {
        XVisualInfo *visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None});
        p.window = open_window(display, visual);
        p.glx_pixmap = glXCreateGLXPixmap(display, visual, p.pixmap);
        p.glx = glXCreateContext(display, visual, share, True);
    }
    return p;
}

static void *work(void *unused) {
    if (uses_egl) CHECK(eglBindAPI(EGL_OPENGL_API));
    for (;;) {
        sem_wait(&asked);
        worker = gettid();
        task(&second);
        sem_post(&done);
    }
    return unused;
}

static bool worker_sleeps(void) {
    char path[64], state = 0;
    snprintf(path, sizeof path, "/proc/self/task/%d/stat", worker);
    FILE *file = fopen(path, "r");
    CHECK(file && fscanf(file, "%*[^)]) %c", &state) == 1);
    fclose(file);
    return state == 'S';
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    uses_egl = strcmp(argv[1], "egl") == 0;
    XInitThreads();
    display = open_display();
    first = prepare(NULL);
    second = prepare(first.glx);
    sem_init(&asked, 0, 0);
    sem_init(&done, 0, 0);
    bind_pixmap(&first);
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, work, NULL) == 0);
    for (int i = 0; i < COUNT(tasks); i++) {
        XLockDisplay(display);
        XNoOp(display); /* Xlib now has the socket */
        task = tasks[i];
        worker = 0;
        sem_post(&asked);
        while (!worker || !worker_sleeps()) usleep(1000);
        /* GLVND has a lock of its own around glXMakeCurrent, which no vendor can help. */
        bool may_bind = uses_egl || (task != bind_window && task != bind_pixmap);
        for (int j = 0; j < (may_bind ? COUNT(tasks) : 0); j++) tasks[j](&first);
        flush_pixmap(&first);
        XUnlockDisplay(display);
        sem_wait(&done);
    }

    /* Letting go of a context needs no display. */
    XLockDisplay(display);
    task = unbind;
    sem_post(&asked);
    sem_wait(&done);
}
