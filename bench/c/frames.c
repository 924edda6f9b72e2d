/* Preloaded into a GL program to time its frames. Every driver gets the same frames to draw, because
 * the program's clock and random numbers follow the frame count, and its sleeps take no time.
 *
 * After WARM_UP frames it times $FRAMES more, prints one line and ends the program:
 *
 *     frames: MEAN MEDIAN P99 FIRST RESIDENT RENDERER
 *
 * Times are in ms. FIRST runs from the program's start to its first finished frame, and RESIDENT is
 * the peak in MiB. */
#define _GNU_SOURCE
#include <GL/gl.h>
#include <dlfcn.h>
#include <link.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

enum { WARM_UP = 30, MOST_FRAMES = 10000 };

static int frame, frames;
static double started, first, ends[WARM_UP + MOST_FRAMES + 1];
static uintptr_t program_start, program_end;

#define REAL(name) ({ static __typeof__(&name) real; real ? real : (real = dlsym(RTLD_NEXT, #name)); })
#define FROM_PROGRAM ((uintptr_t)__builtin_return_address(0) - program_start < program_end - program_start)

static double milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

/* The program is the first object, and its segments come in rising order. */
static int find_program(struct dl_phdr_info *object, size_t size, void *unused) {
    (void)size, (void)unused;
    for (const ElfW(Phdr) *segment = object->dlpi_phdr; segment < object->dlpi_phdr + object->dlpi_phnum; segment++)
        if (segment->p_type == PT_LOAD) program_end = object->dlpi_addr + segment->p_vaddr + segment->p_memsz;
    program_start = object->dlpi_addr;
    return 1;
}

__attribute__((constructor)) static void start(void) {
    dl_iterate_phdr(find_program, NULL);
    frames = getenv("FRAMES") ? atoi(getenv("FRAMES")) : 100;
    frames = frames > MOST_FRAMES ? MOST_FRAMES : frames;
    started = milliseconds();
}

/* Time also creeps, for programs that poll the clock. */
static int64_t program_microseconds(void) {
    static int64_t creep;
    creep += 20;
    return 1000000000000000 + frame * (int64_t)20000 + creep;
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

uint32_t SDL_GetTicks(void) { return program_microseconds() / 1000 % 1000000000; }
void SDL_Delay(uint32_t time) { (void)time; }
int usleep(useconds_t time) { return FROM_PROGRAM ? 0 : REAL(usleep)(time); }
pid_t getpid(void) { return FROM_PROGRAM ? 1000 : REAL(getpid)(); }
int rand(void) { return FROM_PROGRAM ? program_random() : REAL(rand)(); }
long random(void) { return FROM_PROGRAM ? program_random() : REAL(random)(); }

static int rising(const void *a, const void *b) { return (*(double *)a > *(double *)b) - (*(double *)a < *(double *)b); }

static void report(double finished) {
    double *times = ends + WARM_UP, mean = frames ? (finished - times[0]) / frames : 0;
    for (int i = 0; i < frames; i++) times[i] = times[i + 1] - times[i];
    qsort(times, frames, sizeof *times, rising);
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    dprintf(STDOUT_FILENO, "\nframes: %f %f %f %f %ld %s\n", mean, times[frames / 2], times[frames * 99 / 100],
            first - started, usage.ru_maxrss / 1024, glGetString(GL_RENDERER));
    _exit(0);
}

/* Reading a pixel waits for the frame, which glFinish does not do on every driver. */
static double finish_frame(void) {
    GLuint pixel;
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel);
    return milliseconds();
}

/* Timing starts with no work queued, and the mean includes what is queued at the end. */
static void before_swap(void) {
    if (frame == 0) first = finish_frame();
    ends[frame] = frame == WARM_UP ? finish_frame() : milliseconds();
    if (frames == 0 || frame == WARM_UP + frames) report(finish_frame());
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
