/* glvk-check draws small scenes through the installed driver, and compares them with what the OpenGL specification
 * demands. docs/check.md is its manual.
 *
 * This process never calls GL. It runs a trial of every scene (trial.c), whose child process draws (worker.c, scenes/).
 * If some fail, it runs more trials to find the GLVK_DISABLE that mends them (remedy.c). */
#include <stdio.h>
#include <string.h>

#include "facts.h"
#include "remedy.h"
#include "system.h"
#include "trial.h"
#include "worker.h"

enum { STATUS_PASSED, STATUS_FAILED, STATUS_USAGE, STATUS_NO_CONTEXT };

/* These settings change pictures on purpose. A variable also overrides glvk.ini. */
static void neutralize_settings(void) {
    set_variable("GLVK_ANISOTROPY", "0");
    set_variable("GLVK_CLAMP_TO_EDGE", "0");
    set_variable("GLVK_DOCTOR", "0");
    set_variable("GLVK_DOCTOR_REPORT", "");
    set_variable("GLVK_FORCE_NORMALIZE", "0");
    set_variable("GLVK_GL_VERSION", "2.1");
    set_variable("GLVK_HIDE_EXTENSIONS", ",");
    set_variable("GLVK_HUD", "0");
    set_variable("GLVK_LOD_BIAS", "0");
    set_variable("GLVK_MAX_FPS", "0");
    set_variable("GLVK_MSAA", "0");
    set_variable("GLVK_PER_PIXEL", "0");
    set_variable("GLVK_RENDERER", "glvk");
    set_variable("GLVK_SHORT_EXTENSIONS", "0");
    set_variable("GLVK_SHOW_NORMALS", "0");
}

/* glvk's own line says more than the failure of a call does. */
static void print_refusal(const struct trial *trial) {
    const char *own = strstr(trial->messages.string, "glvk: ");
    if (own) {
        fprintf(stderr, "%.*s\n", (int)strcspn(own, "\n"), own);
    } else {
        fprintf(stderr, "glvk: %s\n", trial->refusal.string);
    }
}

static void print_results(const struct trial *trial) {
    static const char *const words[] = {[NOT_RUN] = "not run", [PASSED] = "ok", [ABSENT] = "absent", [FAILED] = "FAILED"};
    for (int i = 0; i < scene_count(); i++) {
        const struct scene *scene = scene_at(i);
        const struct result *result = &trial->results[i];
        printf("%-8s%s", words[result->verdict], scene->name);
        if (scene->options) printf(" (%s)", scene->options);
        if (*result->reason) printf(": %s", result->reason);
        printf("\n");
    }
}

static void print_scenes(const char *row, struct scene_set scenes) {
    enum { MAX_NAMED = 8 };
    int count = 0;
    for (int i = 0; i < scene_count(); i++) {
        if (!scenes.has[i]) continue;
        if (count == 0) printf("  %-14s%s", row, scene_at(i)->name);
        if (count > 0 && count < MAX_NAMED) printf("; %s", scene_at(i)->name);
        count++;
    }
    if (count > MAX_NAMED) printf("; and %d more", count - MAX_NAMED);
    if (count > 0) printf("\n");
}

static void print_remedy(const struct remedy *remedy, struct scene_set failed) {
    print_scenes("Failed", failed);
    if (size_of_set(remedy->mended) == 0) {
        printf("  %-14sno GLVK_DISABLE mends it\n", "Remedy");
        return;
    }
    if (remedy->is_needless) {
        printf("  %-14snone found: the fault did not come again\n", "Remedy");
    } else {
        printf("  %-14sGLVK_DISABLE=%s\n", "Remedy", remedy->disable.string);
    }
    print_scenes("Not mended", without(failed, remedy->mended));
    print_scenes("It breaks", remedy->broken);
}

static void print_totals(const struct trial *trial, double milliseconds) {
    int counts[FAILED + 1] = {0};
    int slowest = 0;
    for (int i = 0; i < scene_count(); i++) {
        counts[trial->results[i].verdict]++;
        if (trial->results[i].milliseconds > trial->results[slowest].milliseconds) slowest = i;
    }
    printf("  %-14s%d ms, %s\n", "Slowest scene", trial->results[slowest].milliseconds, scene_at(slowest)->name);
    printf("  %-14s%d passed, %d failed, %d absent", "Scenes", counts[PASSED], counts[FAILED], counts[ABSENT]);
    if (counts[NOT_RUN]) printf(", %d not run", counts[NOT_RUN]);
    printf(", in %.1f s\n", milliseconds / 1000);
}

static int check(void) {
    neutralize_settings();
    struct trial trial = {.scenes = all_scenes()};
    double start = now_in_milliseconds();
    run_trial(&trial);
    double elapsed = now_in_milliseconds() - start;

    /* A device that opened once may refuse after a crash. That is for the report. */
    bool has_met_device = fact(FACT_OPTIONS);
    if (*trial.refusal.string && !has_met_device) {
        print_refusal(&trial);
        return STATUS_NO_CONTEXT;
    }
    fputs(trial.messages.string, stderr);
    print_results(&trial);

    struct scene_set failed = failures_of(&trial);
    bool has_failed = size_of_set(failed) > 0;
    struct remedy remedy = {0};
    if (has_failed) {
        printf("\nLooking for a GLVK_DISABLE that mends this...\n");
        fflush(stdout);
        remedy = find_remedy(failed);
    }

    printf("\nFor a bug report:\n");
    printf("  %-14s%s\n", "glvk", GLVK_VERSION);
    print_facts();
    print_totals(&trial, elapsed);
    if (has_failed) print_remedy(&remedy, failed);
    return has_failed ? STATUS_FAILED : STATUS_PASSED;
}

int main(int count, char **arguments) {
    if (count > 1 && strcmp(arguments[1], WORKER_ARGUMENT) == 0) return run_worker(arguments + 2);
    if (count > 1) {
        fprintf(stderr, "glvk: the check takes no argument, but got \"%s\"\n", arguments[1]);
        return STATUS_USAGE;
    }
    int status = check();
    keep_output_visible();
    return status;
}
