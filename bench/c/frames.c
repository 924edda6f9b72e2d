/* Preloaded into a GL program to time its frames. Every driver gets the same frames to draw, because
 * the program's clock and random numbers follow the frame count, and its sleeps take no time.
 *
 * After $WARM_UP frames it times $FRAMES more, or more still until $LEAST_SECONDS have passed. Then it
 * prints one line and ends the program:
 *
 *     frames: MEAN MEDIAN P99 WORST WORST_OF_ALL FIRST CPU RESIDENT RENDERER
 *
 * Times are in ms. WORST_OF_ALL covers the warm-up too, except the first frame. FIRST runs from the
 * program's start to its first finished frame. CPU is the mean processor time of a frame, on all
 * threads. RESIDENT is the peak in MiB.
 *
 * If $PICTURE names a file, that gets 640 by 480 RGBA pixels of the last frame, bottom row first. */
#define _GNU_SOURCE
#include <GL/gl.h>
#include <dlfcn.h>
#include <link.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

enum { MAX_FRAMES = 20000 };

static int frame, warm_up, frames;
static double least_milliseconds;
static double durations[MAX_FRAMES + 1];
static double started;                     /* the current frame */
static double timing_started, cpu_started; /* at the end of the warm-up */
static uintptr_t program_start, program_end;

/* The function that this library replaces. It is looked up on first use. */
#define REAL(name)                                 \
    ({                                             \
        static __typeof__(&name) real;             \
        if (!real) real = dlsym(RTLD_NEXT, #name); \
        real;                                      \
    })

static bool is_in_program(void *address) { return (uintptr_t)address >= program_start && (uintptr_t)address < program_end; }

/* True if the program itself calls the enclosing function, and false if a library or a driver does. */
#define FROM_PROGRAM is_in_program(__builtin_return_address(0))

static double milliseconds(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

/* The program is the first object, and its segments come in rising order. */
static int find_program(struct dl_phdr_info *object, size_t size, void *unused) {
    (void)size;
    (void)unused;
    for (int i = 0; i < object->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = &object->dlpi_phdr[i];
        if (segment->p_type == PT_LOAD) program_end = object->dlpi_addr + segment->p_vaddr + segment->p_memsz;
    }
    program_start = object->dlpi_addr;
    return 1;
}

static double setting(const char *variable, double otherwise) {
    const char *value = getenv(variable);
    return value && atof(value) >= 0 ? atof(value) : otherwise;
}

__attribute__((constructor)) static void start(void) {
    dl_iterate_phdr(find_program, NULL);
    warm_up = fmin(setting("WARM_UP", 30), MAX_FRAMES / 2);
    frames = fmin(setting("FRAMES", 100), MAX_FRAMES);
    least_milliseconds = 1e3 * setting("LEAST_SECONDS", 0);
    started = milliseconds(CLOCK_MONOTONIC);
}

/* A frame takes 20 ms. Each reading adds a little too, so that a loop which polls the clock ends. */
static int64_t program_microseconds(void) {
    static int64_t from_readings;
    from_readings += 20;
    return 1000000000000000 + frame * (int64_t)20000 + from_readings;
}

int gettimeofday(struct timeval *restrict now, void *restrict zone) {
    if (!FROM_PROGRAM) return REAL(gettimeofday)(now, zone);
    int64_t microseconds = program_microseconds();
    now->tv_sec = microseconds / 1000000;
    now->tv_usec = microseconds % 1000000;
    return 0;
}

time_t time(time_t *copy) {
    time_t now = FROM_PROGRAM ? program_microseconds() / 1000000 : REAL(time)(NULL);
    if (copy) *copy = now;
    return now;
}

static int program_random(void) {
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return state >> 33;
}

static uint32_t program_ticks(void) { return program_microseconds() / 1000 % 1000000000; }

/* SDL polls its own clock while it waits for the window, which must not move the program's. */
uint32_t SDL_GetTicks(void) { return FROM_PROGRAM ? program_ticks() : REAL(SDL_GetTicks)(); }

/* SDL 1.2's sound thread would spin without its sleeps. */
void SDL_Delay(uint32_t time) {
    if (gettid() != REAL(getpid)()) REAL(SDL_Delay)(time);
}

int usleep(useconds_t time) { return FROM_PROGRAM ? 0 : REAL(usleep)(time); }
pid_t getpid(void) { return FROM_PROGRAM ? 1000 : REAL(getpid)(); }
int rand(void) { return FROM_PROGRAM ? program_random() : REAL(rand)(); }
long random(void) { return FROM_PROGRAM ? program_random() : REAL(random)(); }

static int ascending(const void *a, const void *b) {
    double first = *(const double *)a;
    double second = *(const double *)b;
    if (first < second) return -1;
    return first > second;
}

/* Reading a pixel waits for the frame, which glFinish does not do on every driver. */
static double finish_frame(void) {
    GLuint pixel;
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel);
    return milliseconds(CLOCK_MONOTONIC);
}

static void save_picture(const char *path) {
    static GLuint pixels[480][640];
    glPixelStorei(GL_PACK_ROW_LENGTH, 0);
    glReadBuffer(GL_BACK);
    glReadPixels(0, 0, 640, 480, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    FILE *file = fopen(path, "wb");
    if (!file) {
        perror(path);
        return;
    }
    bool written = fwrite(pixels, sizeof pixels, 1, file) == 1;
    bool closed = fclose(file) == 0;
    if (!written || !closed) perror(path);
}

/* The means include the work that is still queued. With no timed frame, only FIRST means anything. */
static void report(void) {
    int count = frame > warm_up ? frame - warm_up : 1;
    double mean = (finish_frame() - timing_started) / count;
    double cpu = (milliseconds(CLOCK_PROCESS_CPUTIME_ID) - cpu_started) / count;
    double first = durations[0];
    double *timed = &durations[frame + 1 - count];
    double worst_of_all = 0;
    for (int i = 1; i <= frame; i++)
        worst_of_all = fmax(worst_of_all, durations[i]);
    qsort(timed, count, sizeof *timed, ascending);
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    if (getenv("PICTURE")) save_picture(getenv("PICTURE"));
    dprintf(STDOUT_FILENO, "\nframes: %f %f %f %f %f %f %f %ld %s\n", mean, timed[count / 2], timed[count * 99 / 100],
            timed[count - 1], worst_of_all, first, cpu, usage.ru_maxrss / 1024, glGetString(GL_RENDERER));
    _exit(0);
}

/* Timing starts with no work queued. */
static void before_swap(void) {
    double now = frame == 0 ? finish_frame() : milliseconds(CLOCK_MONOTONIC);
    durations[frame] = now - started;
    if (frame == warm_up) {
        now = finish_frame();
        timing_started = now;
        cpu_started = milliseconds(CLOCK_PROCESS_CPUTIME_ID);
    }
    bool is_enough = frame >= warm_up + frames && now - timing_started >= least_milliseconds;
    if (is_enough || frame == MAX_FRAMES) report();
    started = now;
    frame++;
}

void glXSwapBuffers(void *display, unsigned long drawable) {
    if (FROM_PROGRAM) before_swap();
    REAL(glXSwapBuffers)(display, drawable);
}

unsigned eglSwapBuffers(void *display, void *surface) {
    if (FROM_PROGRAM) before_swap();
    return REAL(eglSwapBuffers)(display, surface);
}

void SDL_GL_SwapWindow(void *window) {
    before_swap();
    REAL(SDL_GL_SwapWindow)(window);
}

void SDL_GL_SwapBuffers(void) {
    before_swap();
    REAL(SDL_GL_SwapBuffers)();
}

void glutSwapBuffers(void) {
    before_swap();
    REAL(glutSwapBuffers)();
}

int glutGet(GLenum name) {
    enum { GLUT_ELAPSED_TIME = 700 };
    return name == GLUT_ELAPSED_TIME ? (int)program_ticks() : REAL(glutGet)(name);
}
