/* A trial draws some scenes under one value of GLVK_DISABLE. It does so in child processes, so that it outlives a
 * crash or a hang of the Vulkan driver. */
#ifndef CHECK_TRIAL_H
#define CHECK_TRIAL_H

#include "scenes/scene.h"
#include "text.h"

struct scene_set {
    bool has[MAX_SCENES];
};

enum verdict { NOT_RUN, PASSED, ABSENT, FAILED };

struct result {
    enum verdict verdict;
    int drawings;     /* how many have passed */
    int milliseconds; /* of the first */
    char reason[512];
};

struct trial {
    struct scene_set scenes;
    const char *disable; /* NULL keeps the user's setting */
    bool stops_at_failure;

    struct result results[MAX_SCENES];
    struct text refusal;  /* why there is no context of glvk's, if there is none */
    struct text messages; /* the lines that glvk and the Vulkan driver printed */
};

void run_trial(struct trial *trial);

/* Returns those of a trial's scenes that failed, or that it did not get to. */
struct scene_set failures_of(const struct trial *trial);

struct scene_set all_scenes(void);
struct scene_set without(struct scene_set scenes, struct scene_set others);
int size_of_set(struct scene_set scenes);

#endif
