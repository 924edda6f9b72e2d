/* Texture formats and sampling (OpenGL 2.1, section 3.8). */
#include <string.h>

#include "scene.h"

static void upload_row(GLenum internal_format, int width, GLenum format, GLenum type, const void *texels) {
    gl.TexImage2D(GL_TEXTURE_2D, 0, internal_format, width, 1, 0, format, type, texels);
}

static void draw_texel(int cell, GLenum internal_format, GLenum format, GLenum type, const void *texel) {
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    upload_row(internal_format, 1, format, type, texel);
    sample_into_cell(cell, 0.5, 0.5, 0);
}

static void pixel_formats(void) {
    draw_texel(0, GL_RGB8, GL_RGB, GL_UNSIGNED_BYTE, (GLubyte[]){255, 102, 51});
    draw_texel(1, GL_RGBA8, GL_BGRA, GL_UNSIGNED_BYTE, (GLubyte[]){51, 102, 255, 255});
    draw_texel(2, GL_RGBA8, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, (GLushort[]){0xf63f});
    draw_texel(3, GL_RGB8, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, (GLushort[]){31 << 11 | 25 << 5 | 6});
    for (int cell = 0; cell < 4; cell++) expect_cell(cell, RGB_OF(1, 0.4, 0.2));
}

static void luminance_and_alpha(void) {
    gl.Enable(GL_BLEND);
    gl.BlendFunc(GL_SRC_ALPHA, GL_ZERO);
    set_color(GREEN);
    draw_texel(0, GL_LUMINANCE8, GL_LUMINANCE, GL_UNSIGNED_BYTE, (GLubyte[]){102});
    draw_texel(1, GL_ALPHA8, GL_ALPHA, GL_UNSIGNED_BYTE, (GLubyte[]){102});
    draw_texel(2, GL_LUMINANCE8_ALPHA8, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, (GLubyte[]){204, 102});
    draw_texel(3, GL_INTENSITY8, GL_LUMINANCE, GL_UNSIGNED_BYTE, (GLubyte[]){102});
    expect_cell(0, GRAY(0.4));
    expect_cell(1, RGB_OF(0, 0.4, 0));
    expect_cell(2, GRAY(0.8 * 0.4));
    expect_cell(3, GRAY(0.4 * 0.4));
}

static void compressed(void) {
    /* The block's two colours are red and blue. Its first two rows take the first, and the others the second. */
    const GLubyte block[] = {0x00, 0xf8, 0x1f, 0x00, 0x00, 0x00, 0x55, 0x55};
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    gl.CompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 4, 4, 0, sizeof block, block);
    sample_into_cell(0, 0.4, 0.1, 0);
    sample_into_cell(1, 0.4, 0.9, 0);
    expect_cell(0, RED);
    expect_cell(1, BLUE);
}

static void srgb(void) {
    draw_texel(0, GL_SRGB8_ALPHA8, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){188, 137, 0, 255});
    expect_cell(0, RGB_OF(0.5, 0.25, 0));
}

static void floats(void) {
    use_new_texture(GL_TEXTURE_2D, GL_LINEAR);
    upload_row(GL_RGBA32F, 2, GL_RGBA, GL_FLOAT, (GLfloat[]){-1, 0, 1, 1, 2, 0.5, 1, 1});
    sample_into_cell(0, 0.5, 0.5, 0);
    expect_cell(0, RGB_OF(0.5, 0.25, 1));
}

static void border_color(void) {
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    upload_row(GL_RGBA8, 1, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){255, 0, 0, 255});
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    gl.TexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (GLfloat[]){0.2, 0.4, 0.6, 1});
    sample_into_cell(0, 0.5, 0.5, 0);
    sample_into_cell(1, 3, 0.5, 0);
    expect_cell(0, RED);
    expect_cell(1, RGB_OF(0.2, 0.4, 0.6));
}

/* Each face is one texel, so only a filter that crosses an edge can mix two. */
static void cube_map(void) {
    use_new_texture(GL_TEXTURE_CUBE_MAP, GL_LINEAR);
    for (int face = 0; face < 6; face++) {
        const GLubyte level = 51 * face;
        gl.TexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGB8, 1, 1, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, &level);
    }
    sample_into_cell(0, 0, 1, 0);
    sample_into_cell(1, 0, 0, -1);
    sample_into_cell(2, 0.9, 0, 1);
    expect_cell(0, GRAY(0.4));
    expect_cell(1, WHITE);
    if (!has_fallback("cube-seams")) expect_cell(2, GRAY(0.8));
}

/* The base level has a cell's size, and is black. Each further level is lighter by a fifth. */
static void use_new_mipmaps(void) {
    use_new_texture(GL_TEXTURE_2D, GL_LINEAR);
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    for (int level = 0; CELL >> level; level++) {
        GLubyte texels[CELL * CELL];
        memset(texels, 51 * level, sizeof texels);
        gl.TexImage2D(GL_TEXTURE_2D, level, GL_RGB8, CELL >> level, CELL >> level, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels);
    }
}

static void step_texels_per_pixel(float across, float up) {
    gl.TexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    gl.TexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    gl.TexGenfv(GL_S, GL_OBJECT_PLANE, (GLfloat[]){across / CELL, 0, 0, 0});
    gl.TexGenfv(GL_T, GL_OBJECT_PLANE, (GLfloat[]){0, up / CELL, 0, 0});
    gl.Enable(GL_TEXTURE_GEN_S);
    gl.Enable(GL_TEXTURE_GEN_T);
}

static void expect_level(int cell, float level, float tolerance) {
    struct color color = read_pixel(cell_x(cell) + 2, cell_y(cell) + 2);
    expect_value("the level of detail", 5 * color.r, level, tolerance);
}

static void level_of_detail(void) {
    use_new_mipmaps();
    step_texels_per_pixel(2, 2);
    fill_cell(0);
    gl.TexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 1);
    fill_cell(1);
    expect_level(0, 1, 0.3);
    expect_level(1, 2, 0.3);
}

/* The filter is left to the implementation, but it has no cause to take a coarser level than an isotropic one does. */
static void anisotropy(void) {
    use_new_mipmaps();
    step_texels_per_pixel(4, 2);
    gl.TexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 2);
    fill_cell(0);
    expect_level(0, 1.5, 0.9);
}

static void use_new_depths(GLenum filter) {
    use_new_texture(GL_TEXTURE_2D, filter);
    upload_row(GL_DEPTH_COMPONENT24, 2, GL_DEPTH_COMPONENT, GL_FLOAT, (GLfloat[]){0.2, 0.6});
}

static void filtered_depth(void) {
    use_new_depths(GL_LINEAR);
    sample_into_cell(0, 0.5, 0.5, 0);
    expect_cell(0, GRAY(0.4));
}

static void shadows(void) {
    use_new_depths(GL_NEAREST);
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    clear_to(BLUE);
    sample_into_cell(0, 0.25, 0.5, 0.4);
    sample_into_cell(1, 0.75, 0.5, 0.4);
    expect_cell(0, BLACK);
    expect_cell(1, WHITE);
}

const struct scene texture_scenes[] = {
    {.name = "textures from packed pixels", .draw = pixel_formats, .options = "client-formats, host-conversion"},
    {.name = "luminance and alpha textures", .draw = luminance_and_alpha, .options = "swizzles"},
    {.name = "a compressed texture", .draw = compressed, .options = "s3tc"},
    {.name = "an sRGB texture", .draw = srgb, .options = "format-lists"},
    {.name = "a float texture", .draw = floats, .options = "float-filter"},
    {.name = "a border colour", .draw = border_color, .options = "border-color"},
    {.name = "a cube map", .draw = cube_map, .options = "cube-seams"},
    {.name = "mipmaps and their bias", .draw = level_of_detail, .options = "lod-bias"},
    {.name = "anisotropy", .draw = anisotropy, .options = "anisotropy", .extension = "GL_EXT_texture_filter_anisotropic"},
    {.name = "a filtered depth texture", .draw = filtered_depth, .options = "depth-filter"},
    {.name = "shadows", .draw = shadows, .options = "comparison-samplers"},
    {0},
};
