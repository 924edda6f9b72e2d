/* What a scene is, and what it draws and judges with. */
#ifndef CHECK_SCENE_H
#define CHECK_SCENE_H

#include <stdbool.h>
#include <stddef.h>

#include "../text.h"
#include "functions.h"

struct scene {
    const char *name;
    void (*draw)(void);
    const char *options;   /* the names of GLVK_DISABLE that change how it is drawn, above all */
    const char *extension; /* which a device may lack */
    bool in_window;
};

enum { MAX_SCENES = 96 };

/* list.c. scene_at returns NULL for a number that no scene has. */
int scene_count(void);
const struct scene *scene_at(int number);

/* ../worker.c */
_Noreturn void fail_scene(const char *format, ...) FORMATS(1);
void report_timing(const char *name, double value, const char *unit);
/* Says whether glvk does without an option. A few fallbacks are documented to give another picture. */
bool has_fallback(const char *option);

struct color {
    float r, g, b, a;
};

#define RGBA(r, g, b, a) ((struct color){r, g, b, a})
#define RGB_OF(r, g, b) RGBA(r, g, b, 1)
#define GRAY(level) RGB_OF(level, level, level)
#define BLACK GRAY(0)
#define WHITE GRAY(1)
#define RED RGB_OF(1, 0, 0)
#define GREEN RGB_OF(0, 1, 0)
#define BLUE RGB_OF(0, 0, 1)

/* The canvas is a grid of cells, numbered in rows from the bottom left. Object coordinates are its pixels. */
enum { CANVAS = 32, CELL = 8, CELLS_IN_ROW = CANVAS / CELL, CELLS = CELLS_IN_ROW * CELLS_IN_ROW };

static inline int cell_x(int cell) { return cell % CELLS_IN_ROW * CELL; }
static inline int cell_y(int cell) { return cell / CELLS_IN_ROW * CELL; }

/* draw.c */
void prepare_canvas(void);
void set_color(struct color color);
void clear_to(struct color color);
/* A cell's quadrilateral runs counterclockwise, with the current attributes. */
void fill_cell(int cell);
void paint_cell(int cell, struct color color);
void paint_cell_at_depth(int cell, struct color color, float depth);
/* Makes a texture with no mipmaps, which replaces the fragment's colour. It is left bound and enabled. */
GLuint use_new_texture(GLenum target, GLenum filter);
/* Gives a whole cell one texture coordinate. */
void sample_into_cell(int cell, float s, float t, float r);
/* These make objects of the canvas's size. A framebuffer is left bound, and a renderbuffer attached to that. */
GLuint use_new_framebuffer(void);
void attach_renderbuffer(GLenum attachment, GLenum format, int samples);
void blit_canvas(GLuint from, GLuint to, GLbitfield buffers);
/* Either source may be NULL. */
void use_new_program(const char *vertex_source, const char *fragment_source);

/* expect.c. Each ends the process if it finds something else. Colours are compared without alpha. */
struct color read_pixel(int x, int y);
void expect_pixel(int x, int y, struct color expected);
void expect_cell(int cell, struct color expected);
void expect_depth(int cell, float expected);
void expect_stencil(int cell, int expected);
void expect_value(const char *what, double got, double expected, double tolerance);
/* Returns the sum of red over a rectangle, which for a white shape on black is its area. */
float coverage_of(int x, int y, int width, int height);

#endif
