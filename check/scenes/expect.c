/* Reads the framebuffer, and compares it with what a scene expects. */
#include <math.h>

#include "scene.h"

/* Vulkan lets a filter's weights have as few as four bits. The scenes sample where those are exact. */
static const float color_tolerance = 3.5f / 255;

/* A value that is not a number is near to nothing. */
static bool is_near(double got, double expected, double tolerance) { return fabs(got - expected) <= tolerance; }

struct color read_pixel(int x, int y) {
    GLubyte bytes[4] = {0};
    gl.ReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    return RGBA(bytes[0] / 255.f, bytes[1] / 255.f, bytes[2] / 255.f, bytes[3] / 255.f);
}

void expect_pixel(int x, int y, struct color expected) {
    struct color got = read_pixel(x, y);
    bool is_right = is_near(got.r, expected.r, color_tolerance) &&
                    is_near(got.g, expected.g, color_tolerance) &&
                    is_near(got.b, expected.b, color_tolerance);
    if (is_right) return;
    fail_scene("pixel %d,%d is %.2f %.2f %.2f, not %.2f %.2f %.2f", x, y, got.r, got.g, got.b, expected.r, expected.g,
               expected.b);
}

/* One of these pixels is in each half, whichever diagonal splits the cell. */
void expect_cell(int cell, struct color expected) {
    expect_pixel(cell_x(cell) + CELL / 2, cell_y(cell) + 1, expected);
    expect_pixel(cell_x(cell) + CELL / 2, cell_y(cell) + CELL - 2, expected);
}

void expect_value(const char *what, double got, double expected, double tolerance) {
    if (!is_near(got, expected, tolerance)) fail_scene("%s is %g, not %g", what, got, expected);
}

void expect_depth(int cell, float expected) {
    GLfloat depth = -1;
    gl.ReadPixels(cell_x(cell) + CELL / 2, cell_y(cell) + CELL / 2, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    expect_value("the depth", depth, expected, 1e-4);
}

void expect_stencil(int cell, int expected) {
    GLint stencil = -1;
    gl.ReadPixels(cell_x(cell) + CELL / 2, cell_y(cell) + CELL / 2, 1, 1, GL_STENCIL_INDEX, GL_INT, &stencil);
    expect_value("the stencil", stencil, expected, 0);
}

float coverage_of(int x, int y, int width, int height) {
    GLubyte pixels[CANVAS * CANVAS][4] = {0};
    gl.ReadPixels(x, y, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    int sum = 0;
    for (int i = 0; i < width * height; i++) sum += pixels[i][0];
    return sum / 255.f;
}
