/* Clipping and rasterization (OpenGL 2.1, section 2.12 and chapter 3). */
#include "scene.h"

static void draw_line(float x0, float y0, float x1, float y1) {
    gl.Begin(GL_LINES);
    gl.Vertex2f(x0, y0);
    gl.Vertex2f(x1, y1);
    gl.End();
}

static float thickness_at_middle(void) { return coverage_of(CANVAS / 2, 0, 1, CANVAS); }

static void large_points(void) {
    gl.PointSize(6);
    gl.Begin(GL_POINTS);
    gl.Vertex2f(10, 20);
    gl.End();
    expect_value("the point's area", coverage_of(0, 0, CANVAS, CANVAS), 36, 0);
    expect_pixel(7, 17, WHITE);
    expect_pixel(12, 22, WHITE);
}

/* A line that is mostly horizontal has one fragment in each column. A device's default rule may give two. */
static void thin_lines(void) {
    draw_line(0.25, 4.1, 31.75, 24.3);
    float tolerance = has_fallback("bresenham-lines") ? 1 : 0;
    for (int x = 2; x < CANVAS - 2; x++) expect_value("the line's thickness", coverage_of(x, 0, 1, CANVAS), 1, tolerance);
    expect_pixel(16, 14, WHITE);
}

static void wide_lines(void) {
    gl.LineWidth(5);
    draw_line(2, 10.5, 30, 10.5);
    expect_value("the line's thickness", thickness_at_middle(), 5, 0);
    expect_pixel(16, 8, WHITE);
    expect_pixel(16, 12, WHITE);
}

/* The line runs between two rows, and covers half of each. The exact coverage is left to the implementation. */
static void smooth_lines(void) {
    gl.Enable(GL_LINE_SMOOTH);
    gl.Enable(GL_BLEND);
    gl.BlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    draw_line(2, 10, 30, 10);
    expect_value("the coverage below the line", read_pixel(16, 9).r, 0.5, 0.4);
    expect_value("the coverage above the line", read_pixel(16, 10).r, 0.5, 0.4);
    expect_pixel(16, 13, BLACK);
}

static void multisampled_lines(void) {
    GLuint multisampled = use_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4);
    clear_to(BLACK);
    draw_line(2, 10, 30, 10);
    blit_canvas(multisampled, 0, GL_COLOR_BUFFER_BIT);
    expect_value("the line's thickness", thickness_at_middle(), 1, 0.3);
    if (!has_fallback("rectangular-lines")) expect_value("the coverage above the line", read_pixel(16, 10).r, 0.5, 0.3);
}

static void flat_shading(void) {
    gl.ShadeModel(GL_FLAT);
    gl.Begin(GL_TRIANGLE_STRIP);
    set_color(RED);
    gl.Vertex2f(0, 0);
    gl.Vertex2f(16, 0);
    set_color(GREEN);
    gl.Vertex2f(0, 16);
    set_color(BLUE);
    gl.Vertex2f(16, 16);
    gl.End();
    gl.Begin(GL_LINES);
    set_color(RED);
    gl.Vertex2f(0, 20.5);
    set_color(GREEN);
    gl.Vertex2f(CANVAS, 20.5);
    gl.End();
    expect_pixel(3, 3, GREEN);
    expect_pixel(12, 12, BLUE);
    expect_pixel(8, 20, GREEN);
}

static void unfilled_polygons(void) {
    gl.PolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    gl.Begin(GL_TRIANGLES);
    gl.Vertex2f(2.5, 2.5);
    gl.Vertex2f(28.5, 2.5);
    gl.Vertex2f(2.5, 28.5);
    gl.End();
    expect_pixel(12, 2, WHITE);
    expect_pixel(2, 12, WHITE);
    expect_pixel(8, 8, BLACK);
}

/* The fan has many vertices, since glvk joins small primitives into a list of triangles. */
static void triangle_fans(void) {
    enum { STEPS = 1024 };
    static GLfloat vertices[STEPS + 2][2];
    for (int i = 0; i <= STEPS; i++) {
        vertices[i + 1][0] = CANVAS;
        vertices[i + 1][1] = (float)CANVAS * i / STEPS;
    }
    gl.BindBuffer(GL_ARRAY_BUFFER, 1);
    gl.BufferData(GL_ARRAY_BUFFER, sizeof vertices, vertices, GL_STATIC_DRAW);
    gl.VertexPointer(2, GL_FLOAT, 0, NULL);
    gl.EnableClientState(GL_VERTEX_ARRAY);
    gl.DrawArrays(GL_TRIANGLE_FAN, 0, COUNT(vertices));
    expect_cell(1, WHITE);
    expect_cell(11, WHITE);
    expect_cell(12, BLACK);
}

static void clip_planes(void) {
    gl.ClipPlane(GL_CLIP_PLANE0, (GLdouble[]){1, 0, 0, -CELL});
    gl.ClipPlane(GL_CLIP_PLANE5, (GLdouble[]){0, -1, 0, CELL});
    gl.Enable(GL_CLIP_PLANE0);
    gl.Enable(GL_CLIP_PLANE5);
    gl.Rectf(0, 0, CANVAS, CANVAS);
    expect_cell(0, BLACK);
    expect_cell(1, WHITE);
    expect_cell(5, BLACK);
}

static void depth_clamp(void) {
    gl.Enable(GL_DEPTH_TEST);
    paint_cell_at_depth(0, GREEN, -1);
    gl.Enable(GL_DEPTH_CLAMP);
    paint_cell_at_depth(1, GREEN, -1);
    expect_cell(0, BLACK);
    expect_cell(1, GREEN);
    expect_depth(1, 0);
}

static void polygon_offset(void) {
    gl.Enable(GL_DEPTH_TEST);
    gl.PolygonOffset(0, -16);
    paint_cell(0, RED);
    paint_cell(1, GREEN);
    gl.Enable(GL_POLYGON_OFFSET_FILL);
    paint_cell(0, GREEN);
    gl.Disable(GL_POLYGON_OFFSET_FILL);
    paint_cell(1, RED);
    expect_cell(0, GREEN);
    expect_cell(1, GREEN);
}

const struct scene primitive_scenes[] = {
    {.name = "large points", .draw = large_points, .options = "large-points"},
    {.name = "thin lines", .draw = thin_lines, .options = "bresenham-lines"},
    {.name = "wide lines", .draw = wide_lines, .options = "wide-lines"},
    {.name = "smooth lines", .draw = smooth_lines, .options = "smooth-lines"},
    {.name = "multisampled lines", .draw = multisampled_lines, .options = "rectangular-lines"},
    {.name = "flat shading", .draw = flat_shading, .options = "last-vertex"},
    {.name = "unfilled polygons", .draw = unfilled_polygons, .options = "line-polygons"},
    {.name = "a triangle fan", .draw = triangle_fans, .options = "triangle-fans"},
    {.name = "clip planes", .draw = clip_planes, .options = "clip-distances"},
    {.name = "depth clamp", .draw = depth_clamp, .options = "depth-clamp", .extension = "GL_ARB_depth_clamp"},
    {.name = "polygon offset", .draw = polygon_offset, .options = "dynamic-depth-bias"},
    {0},
};
