/* What the workloads share. Each draws one frame, and starts in the state that set_up leaves: lit, with
 * a depth test, and one unit to a pixel. */
#ifndef WORKLOADS_H
#define WORKLOADS_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include "../size.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

/* The textures named 1 to TEXTURES are 32 texels square. */
enum { TEXTURES = 8, SHEET = 17, SHEET_VERTICES = SHEET * SHEET, SHEET_INDICES = (SHEET - 1) * (SHEET - 1) * 6 };

/* A frame has load times its usual number of items. */
extern int frame, load;

/* A bent square of 512 triangles. */
extern struct sheet_vertex {
    GLfloat normal[3], position[3];
} sheet_vertices[SHEET_VERTICES];
extern GLushort sheet_indices[SHEET_INDICES];

void set_up(void);
void box(void);
void sheet(void);

/* Fills the window with objects that each have a matrix and a material. There are load times as many rows. */
void draw_grid(int columns, int rows, void (*object)(int index));

/* Changes to unlit, textured drawing with no depth test. */
void set_up_2d(void);
void panel(int width, int height);

struct workload {
    const char *name;
    void (*draw)(void);
};

/* Each ends with an empty entry. */
extern const struct workload geometry_workloads[], state_workloads[], pixel_workloads[], program_workloads[];

#endif
