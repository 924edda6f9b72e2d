#include <assert.h>

#include "scene.h"

/* Each table ends with an empty entry. */
extern const struct scene normal_scenes[];
extern const struct scene primitive_scenes[];
extern const struct scene vertex_scenes[];
extern const struct scene fragment_scenes[];
extern const struct scene texture_scenes[];
extern const struct scene framebuffer_scenes[];
extern const struct scene window_scenes[];

static const struct scene *const tables[] = {
    normal_scenes, primitive_scenes, vertex_scenes, fragment_scenes, texture_scenes, framebuffer_scenes, window_scenes,
};

const struct scene *scene_at(int number) {
    int place = 0;
    for (int i = 0; i < COUNT(tables); i++) {
        for (const struct scene *scene = tables[i]; scene->name; scene++) {
            if (place == number) return scene;
            place++;
        }
    }
    return NULL;
}

int scene_count(void) {
    int count = 0;
    while (scene_at(count)) count++;
    assert(count <= MAX_SCENES);
    return count;
}
