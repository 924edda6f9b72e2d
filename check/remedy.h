/* The search for a value of GLVK_DISABLE under which failed scenes pass. */
#ifndef CHECK_REMEDY_H
#define CHECK_REMEDY_H

#include "trial.h"

struct remedy {
    /* The user's own names, and others of which none can be spared. */
    struct text disable;
    /* It is empty if nothing helps. */
    struct scene_set mended;
    /* These passed before, and fail under the remedy. */
    struct scene_set broken;
    /* The mended scenes pass at a second try, with no more names. */
    bool is_needless;
};

struct remedy find_remedy(struct scene_set failed);

#endif
