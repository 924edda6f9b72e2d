/* Draws one synthetic workload for ever, and frames.c times it.
 *
 *     workloads NAME [LOAD]    LOAD multiplies the items in a frame
 *     workloads                lists the names */
#include "workloads.h"

#include "../window.h"

int frame, load = 1;

static const struct workload *const groups[] = {geometry_workloads, state_workloads, pixel_workloads, program_workloads};

static int run(const struct workload *workload) {
    open_window();
    set_up();
    for (;; frame++) {
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        workload->draw();
        /* A driver that refuses the work would look fast. */
        GLenum error = frame < 2 ? glGetError() : GL_NO_ERROR;
        if (error != GL_NO_ERROR) {
            fprintf(stderr, "%s raises the GL error %#x\n", workload->name, error);
            return 1;
        }
        glXSwapBuffers(display, window);
    }
}

static void list_workloads(void) {
    for (int i = 0; i < COUNT(groups); i++) {
        for (const struct workload *workload = groups[i]; workload->name; workload++)
            puts(workload->name);
    }
}

static const struct workload *find_workload(const char *name) {
    for (int i = 0; i < COUNT(groups); i++) {
        for (const struct workload *workload = groups[i]; workload->name; workload++) {
            if (strcmp(name, workload->name) == 0) return workload;
        }
    }
    return NULL;
}

int main(int argc, char **argv) {
    enum { MAX_LOAD = 100 };
    if (argc < 2) {
        list_workloads();
        return 0;
    }
    if (argc > 2) load = atoi(argv[2]);
    const struct workload *workload = find_workload(argv[1]);
    if (!workload || argc > 3 || load < 1 || load > MAX_LOAD) {
        fprintf(stderr, "usage: workloads [NAME [LOAD]], with a LOAD from 1 to %d; no argument lists the names\n", MAX_LOAD);
        return 2;
    }
    return run(workload);
}
