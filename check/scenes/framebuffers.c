/* Framebuffer objects, multisampling and copies (ARB_framebuffer_object, and OpenGL 2.1, sections 3.2.1 and 4.3). */
#include "../system.h"
#include "scene.h"

/* Every Vulkan device has four samples. */
static GLuint use_new_target(int samples) {
    GLuint framebuffer = use_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, samples);
    attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, samples);
    clear_to(BLACK);
    return framebuffer;
}

/* Each read ends a render pass, so the next must load what that one stored. */
static void reads_between_draws(void) {
    gl.Enable(GL_DEPTH_TEST);
    paint_cell_at_depth(0, GREEN, 0.25);
    expect_cell(0, GREEN);
    double start = now_in_milliseconds();
    for (int cell = 1; cell < CELLS; cell++) {
        paint_cell(0, RED);
        paint_cell(cell, BLUE);
        expect_pixel(cell_x(cell), cell_y(cell), BLUE);
    }
    report_timing("Draw and read", (now_in_milliseconds() - start) / (CELLS - 1), "ms");
    gl.Enable(GL_SCISSOR_TEST);
    gl.Scissor(CELL, 0, CELL, CELL);
    clear_to(WHITE);
    expect_cell(0, GREEN);
    expect_cell(1, WHITE);
    expect_cell(2, BLUE);
}

static void resolve(void) {
    GLuint multisampled = use_new_target(4);
    gl.Enable(GL_DEPTH_TEST);
    paint_cell_at_depth(0, GREEN, 0.25);
    set_color(WHITE);
    gl.Rectf(16, 0, 20.5, CELL);
    blit_canvas(multisampled, 0, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    expect_cell(0, GREEN);
    expect_depth(0, 0.25);
    expect_value("the coverage of half a pixel", read_pixel(20, 4).r, 0.5, 0.3);
}

/* Red rises from 0 to 1 over four pixels, so a sample away from a pixel's centre has another value. */
static void multisampling_off(void) {
    GLuint multisampled = use_new_target(4);
    gl.Disable(GL_MULTISAMPLE);
    gl.Begin(GL_QUAD_STRIP);
    set_color(BLACK);
    gl.Vertex2f(0, CELL + 0.3);
    gl.Vertex2f(0, 0);
    set_color(RED);
    gl.Vertex2f(4, CELL + 0.3);
    gl.Vertex2f(4, 0);
    gl.End();
    blit_canvas(multisampled, 0, GL_COLOR_BUFFER_BIT);
    expect_value("red at a pixel's centre", read_pixel(2, 3).r, 2.5 / 4, has_fallback("sample-shading") ? 0.13 : 0.015);
    expect_pixel(2, CELL, BLACK);
}

static void alpha_to_coverage(void) {
    GLuint multisampled = use_new_target(4);
    clear_to(RGBA(0, 0, 0, 0));
    gl.Enable(GL_SAMPLE_ALPHA_TO_COVERAGE);
    gl.Enable(GL_SAMPLE_ALPHA_TO_ONE);
    paint_cell(0, RGBA(1, 1, 1, 0.5));
    blit_canvas(multisampled, 0, GL_COLOR_BUFFER_BIT);
    expect_value("the coverage", coverage_of(0, 0, CELL, CELL) / (CELL * CELL), 0.5, 0.2);
    struct color got = read_pixel(2, 3);
    if (!has_fallback("alpha-to-one")) expect_value("alpha", got.a, got.r, 0.015);
}

/* A buffer without alpha blends as if that were 1. */
static void draw_buffers(void) {
    use_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0);
    attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGB8, 0);
    gl.DrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
    clear_to(RGBA(0, 0, 0, 0.4));
    gl.Enable(GL_BLEND);
    gl.BlendFunc(GL_DST_ALPHA, GL_ZERO);
    paint_cell(0, GREEN);
    expect_cell(0, RGB_OF(0, 0.4, 0));
    gl.ReadBuffer(GL_COLOR_ATTACHMENT1);
    if (!has_fallback("independent-blend")) expect_cell(0, GREEN);
}

static void depth_copy(void) {
    gl.Enable(GL_DEPTH_TEST);
    paint_cell_at_depth(0, RED, 0.4);
    gl.Disable(GL_DEPTH_TEST);
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    gl.CopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, 0, 0, CANVAS, CANVAS, 0);
    sample_into_cell(1, 0.1, 0.1, 0);
    sample_into_cell(2, 0.1, 0.9, 0);
    expect_cell(1, GRAY(0.4));
    expect_cell(2, WHITE);
}

static void stencil_copy(void) {
    GLuint destination = use_new_target(0);
    gl.ClearStencil(7);
    gl.ClearDepth(0.5);
    GLuint source = use_new_target(0);
    blit_canvas(source, destination, GL_STENCIL_BUFFER_BIT);
    expect_stencil(0, 7);
    expect_depth(0, 1);
}

/* The texture has two black slices. */
static GLuint use_new_volume(void) {
    static const GLubyte texels[2][CELL][CELL][4];
    GLuint texture = use_new_texture(GL_TEXTURE_3D, GL_NEAREST);
    gl.TexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, CELL, CELL, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    gl.Disable(GL_TEXTURE_3D);
    return texture;
}

static void expect_only_second_slice(struct color expected) {
    gl.Enable(GL_TEXTURE_3D);
    sample_into_cell(1, 0.4, 0.4, 0.25);
    sample_into_cell(2, 0.4, 0.4, 0.75);
    expect_cell(1, BLACK);
    expect_cell(2, expected);
}

static void copy_into_volume(void) {
    use_new_volume();
    paint_cell(0, GREEN);
    gl.CopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 1, 0, 0, CELL, CELL);
    expect_only_second_slice(GREEN);
}

static void draw_into_volume(void) {
    GLuint texture = use_new_volume();
    use_new_framebuffer();
    gl.FramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, 1);
    paint_cell(0, GREEN);
    gl.BindFramebuffer(GL_FRAMEBUFFER, 0);
    expect_only_second_slice(GREEN);
}

const struct scene framebuffer_scenes[] = {
    {.name = "reads between draws", .draw = reads_between_draws, .options = "tiler"},
    {.name = "resolving colour and depth", .draw = resolve, .options = "dynamic-rendering, tiler"},
    {.name = "multisampling switched off", .draw = multisampling_off, .options = "sample-shading"},
    {.name = "alpha to coverage", .draw = alpha_to_coverage, .options = "alpha-to-one"},
    {.name = "two draw buffers", .draw = draw_buffers, .options = "independent-blend"},
    {.name = "a copy of depth", .draw = depth_copy, .options = "depth-blit"},
    {.name = "a copy of stencil", .draw = stencil_copy, .options = "stencil-copy"},
    {.name = "a copy into a 3D texture", .draw = copy_into_volume, .options = "volume-blit"},
    {.name = "drawing into a 3D texture", .draw = draw_into_volume, .options = "slice-views"},
    {0},
};
