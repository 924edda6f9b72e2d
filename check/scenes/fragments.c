/* Fog, fragment shaders and the operations on each fragment (OpenGL 2.1, sections 3.10, 3.11 and 4.1). */
#include "scene.h"

/* Every cell needs another shader than the last. */
static void changing_state(void) {
    gl.Fogi(GL_FOG_MODE, GL_LINEAR);
    gl.Fogfv(GL_FOG_COLOR, (GLfloat[]){0, 0, 1, 1});
    gl.Enable(GL_FOG);
    paint_cell_at_depth(0, RED, 0.75); /* which is 0.5 from the eye */
    gl.AlphaFunc(GL_GREATER, 0.5);
    gl.Enable(GL_ALPHA_TEST);
    paint_cell(1, RGBA(1, 0, 0, 0.25));
    gl.Disable(GL_FOG);
    paint_cell(2, RGBA(0, 1, 0, 0.75));
    gl.Enable(GL_COLOR_SUM);
    gl.SecondaryColor3f(0, 0, 1);
    paint_cell(3, GREEN);
    expect_cell(0, RGB_OF(0.5, 0, 0.5));
    expect_cell(1, BLACK);
    expect_cell(2, GREEN);
    expect_cell(3, RGB_OF(0, 1, 1));
}

/* The derivative comes after half of each block of pixels is discarded. GLSL leaves it undefined, but programs count
 * on it and glvk keeps it. */
static void discard(void) {
    use_new_program(NULL, "void main() {\n"
                          "    if (mod(gl_FragCoord.x, 2.0) < 1.0) discard;\n"
                          "    gl_FragColor = vec4(0.0, 0.5 * dFdx(gl_FragCoord.x), 0.0, 1.0);\n"
                          "}\n");
    clear_to(BLUE);
    fill_cell(0);
    expect_pixel(2, 3, BLUE);
    expect_pixel(3, 3, RGB_OF(0, 0.5, 0));
}

static void culling_and_depth(void) {
    gl.Enable(GL_CULL_FACE);
    paint_cell(0, GREEN);
    gl.CullFace(GL_FRONT);
    paint_cell(0, RED);
    gl.Disable(GL_CULL_FACE);

    gl.Enable(GL_DEPTH_TEST);
    paint_cell_at_depth(1, GREEN, 0.25);
    paint_cell_at_depth(1, RED, 0.5);
    paint_cell_at_depth(2, RED, 0.25);
    gl.DepthFunc(GL_GREATER);
    gl.DepthMask(GL_FALSE);
    paint_cell_at_depth(2, GREEN, 0.5);
    for (int cell = 0; cell < 3; cell++) expect_cell(cell, GREEN);
    expect_depth(2, 0.25);
}

static void depth_and_stencil(void) {
    gl.Enable(GL_DEPTH_TEST);
    gl.Enable(GL_STENCIL_TEST);
    gl.StencilFunc(GL_ALWAYS, 0xa5, 0xff);
    gl.StencilOp(GL_KEEP, GL_INCR, GL_REPLACE);
    paint_cell_at_depth(0, RED, 0.3);
    paint_cell_at_depth(0, RED, 0.3001);
    gl.Disable(GL_DEPTH_TEST);
    gl.StencilFunc(GL_EQUAL, 0xa6, 0xff);
    paint_cell(0, GREEN);
    paint_cell(1, GREEN);
    expect_cell(0, GREEN);
    expect_cell(1, BLACK);
    expect_depth(0, 0.3);
    expect_stencil(0, 0xa6);
}

static void two_sided_stencil(void) {
    gl.Enable(GL_STENCIL_TEST);
    gl.StencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    gl.StencilFuncSeparate(GL_FRONT, GL_ALWAYS, 3, 0xff);
    gl.StencilFuncSeparate(GL_BACK, GL_ALWAYS, 12, 0xff);
    gl.Rectf(0, 0, CELL, CELL);
    gl.Rectf(2 * CELL, 0, CELL, CELL);
    expect_stencil(0, 3);
    expect_stencil(1, 12);
}

static void occlusion_query(void) {
    gl.Enable(GL_DEPTH_TEST);
    paint_cell_at_depth(0, RED, 0.25);
    gl.BeginQuery(GL_SAMPLES_PASSED, 1);
    for (int cell = 0; cell < 3; cell++) fill_cell(cell);
    gl.EndQuery(GL_SAMPLES_PASSED);
    GLuint samples = 0;
    gl.GetQueryObjectuiv(1, GL_QUERY_RESULT, &samples);
    bool is_as_right_as_promised = has_fallback("precise-occlusion") && samples > 0;
    if (!is_as_right_as_promised) expect_value("the count of samples", samples, 2 * CELL * CELL, 0);
}

static void blending(void) {
    clear_to(GRAY(0.4));
    gl.Enable(GL_BLEND);
    gl.BlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    paint_cell(0, RGBA(1, 0, 0, 0.25));
    gl.BlendFunc(GL_ONE, GL_ONE);
    gl.BlendEquation(GL_FUNC_REVERSE_SUBTRACT);
    paint_cell(1, RGB_OF(0.1, 0.2, 0.3));
    gl.Disable(GL_BLEND);
    gl.ColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE);
    paint_cell(2, WHITE);
    expect_cell(0, RGB_OF(0.55, 0.3, 0.3));
    expect_cell(1, RGB_OF(0.3, 0.2, 0.1));
    expect_cell(2, RGB_OF(0.4, 1, 0.4));
}

static void constant_alpha(void) {
    clear_to(BLUE);
    gl.Enable(GL_BLEND);
    gl.BlendColor(0, 0, 0.5, 0.25);
    gl.BlendFunc(GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA);
    paint_cell(0, RED);
    gl.BlendFunc(GL_CONSTANT_ALPHA, GL_CONSTANT_COLOR);
    paint_cell(1, RED);
    expect_cell(0, RGB_OF(0.25, 0, 0.75));
    expect_cell(1, RGB_OF(0.25, 0, 0.5));
}

static void logic_operations(void) {
    clear_to(RGB_OF(1, 1, 0));
    gl.Enable(GL_COLOR_LOGIC_OP);
    gl.LogicOp(GL_XOR);
    paint_cell(0, RGB_OF(0, 1, 1));
    gl.LogicOp(GL_INVERT);
    paint_cell(1, RED);
    expect_cell(0, RGB_OF(1, 0, 1));
    expect_cell(1, BLUE);
}

const struct scene fragment_scenes[] = {
    {.name = "fog, alpha test and colour sum", .draw = changing_state, .options = "general-pipelines, cache-control"},
    {.name = "discard", .draw = discard, .options = "demote"},
    {.name = "culling and the depth test", .draw = culling_and_depth, .options = "dynamic-state"},
    {.name = "depth and stencil", .draw = depth_and_stencil, .options = "d24s8"},
    {.name = "two-sided stencil", .draw = two_sided_stencil, .options = "separate-stencil"},
    {.name = "an occlusion query", .draw = occlusion_query, .options = "precise-occlusion"},
    {.name = "blending and the colour mask", .draw = blending, .options = "dynamic-blend"},
    {.name = "blending with a constant", .draw = constant_alpha, .options = "constant-alpha"},
    {.name = "logic operations", .draw = logic_operations, .options = "logic-op"},
    {0},
};
