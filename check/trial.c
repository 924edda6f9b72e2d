#include "trial.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "facts.h"
#include "system.h"
#include "worker.h"

enum {
    /* On a GPU the ubershader draws a scene at first, and later its own pipelines do. So each is drawn twice. */
    DRAWINGS = 2,
    SECONDS_UNTIL_HUNG = 15,
    MAX_HANGS = 3,
};

/* A plan is the scenes that one child is to draw, in order, and the arguments that tell it so. */
struct plan {
    int count;
    int scenes[DRAWINGS * MAX_SCENES];
    char numbers[MAX_SCENES][12];
    const char *arguments[DRAWINGS * (MAX_SCENES + 1) + 1];
};

static void make_plan(const struct trial *trial, struct plan *plan) {
    const char **argument = plan->arguments;
    plan->count = 0;
    for (int drawing = 0; drawing < DRAWINGS; drawing++) {
        *argument++ = drawing == 0 ? WORKER_ARGUMENT : PAUSE_ARGUMENT;
        for (int i = 0; i < scene_count(); i++) {
            const struct result *result = &trial->results[i];
            if (!trial->scenes.has[i] || result->verdict != NOT_RUN || result->drawings > drawing) continue;
            snprintf(plan->numbers[i], sizeof plan->numbers[i], "%d", i);
            *argument++ = plan->numbers[i];
            plan->scenes[plan->count++] = i;
        }
    }
    *argument = NULL;
}

/* Returns 0, CHILD_ENDED or CHILD_IS_SILENT. */
static int read_line(struct text *line, double deadline) {
    *line = (struct text){0};
    for (;;) {
        int remaining = deadline - now_in_milliseconds();
        int byte = remaining > 0 ? read_from_child(remaining) : CHILD_IS_SILENT;
        if (byte < 0) return byte;
        if (byte == '\n') return 0;
        if (byte != '\r') append(line, "%c", byte);
    }
}

/* Returns the child's next answer, and takes in the facts and messages before it. Its result is that of read_line. */
static int read_answer(struct trial *trial, struct text *line) {
    double deadline = now_in_milliseconds() + SECONDS_UNTIL_HUNG * 1000;
    for (;;) {
        int end = read_line(line, deadline);
        if (end) return end;
        const char *row = after_prefix(line->string, SAYS_FACT);
        if (row) {
            /* The report describes the user's own settings. The options are the same under any. */
            if (!trial->disable || after_prefix(row, FACT_OPTIONS)) learn_fact(row);
        } else if (line->string[0] == '@') {
            return 0;
        } else if (!strstr(trial->messages.string, line->string)) {
            append(&trial->messages, "%s\n", line->string);
        }
    }
}

static void conclude(struct result *result, enum verdict verdict, const char *reason) {
    result->verdict = verdict;
    snprintf(result->reason, sizeof result->reason, "%.*s", (int)sizeof result->reason - 1, reason);
}

/* Returns whether the child goes on after this answer. */
static bool record_answer(struct trial *trial, struct result *result, const char *answer) {
    const char *milliseconds = after_prefix(answer, SAYS_PASSED);
    const char *lack = after_prefix(answer, SAYS_ABSENT);
    const char *refusal = after_prefix(answer, SAYS_REFUSED);
    const char *fault = after_prefix(answer, SAYS_FAILED);
    if (milliseconds) {
        result->drawings++;
        if (result->drawings == 1) result->milliseconds = atoi(milliseconds);
        if (result->drawings == DRAWINGS) result->verdict = PASSED;
    } else if (lack) {
        conclude(result, ABSENT, lack);
    } else if (refusal) {
        append(&trial->refusal, "%s", refusal);
    } else {
        conclude(result, FAILED, fault ? fault : answer);
    }
    return milliseconds || lack;
}

/* Follows a child to its first failure or the end of its plan, and returns whether it hung. */
static bool follow_child(struct trial *trial, const struct plan *plan) {
    for (int i = 0; i < plan->count; i++) {
        struct result *result = &trial->results[plan->scenes[i]];
        struct text answer;
        int end = read_answer(trial, &answer);
        if (end) {
            const char *how = end_child();
            struct text reason = {0};
            if (end == CHILD_IS_SILENT) {
                append(&reason, "it hangs: there is no answer in %d seconds", SECONDS_UNTIL_HUNG);
            } else {
                append(&reason, "it crashes: %s", how);
            }
            conclude(result, FAILED, reason.string);
            return end == CHILD_IS_SILENT;
        }
        bool goes_on = record_answer(trial, result, answer.string);
        if (!goes_on) break;
    }
    struct text nothing;
    read_answer(trial, &nothing); /* until the child has gone */
    end_child();
    return false;
}

void run_trial(struct trial *trial) {
    if (trial->disable) set_variable("GLVK_DISABLE", trial->disable);
    int hangs = 0;
    while (hangs < MAX_HANGS && !*trial->refusal.string) {
        struct plan plan;
        make_plan(trial, &plan);
        if (plan.count == 0) return;
        bool has_started = start_child(plan.arguments);
        if (!has_started) {
            append(&trial->refusal, "no process can be started to draw in");
            return;
        }
        hangs += follow_child(trial, &plan);
        bool has_opened_device = fact(FACT_OPTIONS);
        if (trial->stops_at_failure || !has_opened_device) return;
    }
}

struct scene_set failures_of(const struct trial *trial) {
    struct scene_set failures = {0};
    for (int i = 0; i < scene_count(); i++) {
        enum verdict verdict = trial->results[i].verdict;
        failures.has[i] = trial->scenes.has[i] && (verdict == FAILED || verdict == NOT_RUN);
    }
    return failures;
}

struct scene_set all_scenes(void) {
    struct scene_set scenes = {0};
    for (int i = 0; i < scene_count(); i++) scenes.has[i] = true;
    return scenes;
}

struct scene_set without(struct scene_set scenes, struct scene_set others) {
    for (int i = 0; i < MAX_SCENES; i++) scenes.has[i] = scenes.has[i] && !others.has[i];
    return scenes;
}

int size_of_set(struct scene_set scenes) {
    int size = 0;
    for (int i = 0; i < MAX_SCENES; i++) size += scenes.has[i];
    return size;
}
