#include "worker.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "facts.h"
#include "scenes/scene.h"
#include "system.h"

/* Long enough for a GPU's driver to compile the last pipelines in the background. */
enum { PAUSE_MILLISECONDS = 200 };

static void say(const char *kind, const char *text) {
    printf("%s%s\n", kind, text);
    fflush(stdout);
}

/* Exit handlers are left out, because those of a driver that has failed may hang. */
static _Noreturn void say_and_exit(const char *kind, const char *text) {
    say(kind, text);
    _Exit(EXIT_FAILURE);
}

void fail_scene(const char *format, ...) {
    char reason[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(reason, sizeof reason, format, arguments);
    va_end(arguments);
    say_and_exit(SAYS_FAILED, reason);
}

void report_timing(const char *name, double value, const char *unit) {
    struct text row = {0};
    append(&row, "%s: %.2f %s", name, value, unit);
    say(SAYS_FACT, row.string);
}

bool has_fallback(const char *option) { return list_has(fact(FACT_FALLBACKS), option); }

static void insist_on_glvk(void) {
    const char *renderer = gl.GetString ? (const char *)gl.GetString(GL_RENDERER) : NULL;
    if (renderer && after_prefix(renderer, "glvk")) return;
    struct text reason = {0};
    append(&reason, "the context is not glvk's, but that of %s; %s", renderer ? renderer : "an unnamed driver",
           advice_for_another_driver);
    say_and_exit(SAYS_REFUSED, reason.string);
}

static void tell_of_device(void) {
    const char *(*get_report)(void) = find_gl_function("glvkGetDeviceReport");
    const char *rows = get_report ? get_report() : NULL;
    if (!rows) say_and_exit(SAYS_REFUSED, "the driver is of another version of glvk than this program");
    char *copy = strdup(rows);
    for (char *row = strtok(copy, "\n"); row; row = strtok(NULL, "\n")) {
        learn_fact(row);
        say(SAYS_FACT, row);
    }
    free(copy);
}

/* The first context opens the device. */
static void start_driver(void) {
    double start = now_in_milliseconds();
    const char *problem = open_context(CANVAS, false);
    if (problem) say_and_exit(SAYS_REFUSED, problem);
    double elapsed = now_in_milliseconds() - start;
    load_gl_functions();
    insist_on_glvk();
    tell_of_device();
    report_timing("First context", elapsed, "ms");
    close_context();
}

static void draw_and_judge(const struct scene *scene) {
    double start = now_in_milliseconds();
    prepare_canvas();
    scene->draw();
    GLenum error = gl.GetError();
    if (error != GL_NO_ERROR) fail_scene("GL reports the error %#x", error);
    struct text elapsed = {0};
    append(&elapsed, "%d", (int)(now_in_milliseconds() - start));
    say(SAYS_PASSED, elapsed.string);
}

/* Each scene has a context of its own, so it starts from GL's initial state and need not clean up. */
static void run_scene(const struct scene *scene) {
    if (scene->in_window && !has_display()) {
        say(SAYS_ABSENT, "there is no display");
        return;
    }
    const char *problem = open_context(CANVAS, scene->in_window);
    if (problem) fail_scene("%s", problem);
    if (scene->extension && !list_has((const char *)gl.GetString(GL_EXTENSIONS), scene->extension)) {
        say(SAYS_ABSENT, "its extension is not offered");
    } else {
        draw_and_judge(scene);
    }
    close_context();
}

int run_worker(char **arguments) {
    start_driver();
    for (; *arguments; arguments++) {
        if (strcmp(*arguments, PAUSE_ARGUMENT) == 0) {
            sleep_for(PAUSE_MILLISECONDS);
            continue;
        }
        const struct scene *scene = scene_at(atoi(*arguments));
        if (!scene) say_and_exit(SAYS_REFUSED, "there is no such scene");
        run_scene(scene);
    }
    return EXIT_SUCCESS;
}
