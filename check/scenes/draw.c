/* The shapes and objects that many scenes need. */
#include "scene.h"

void prepare_canvas(void) {
    gl.Viewport(0, 0, CANVAS, CANVAS);
    gl.MatrixMode(GL_PROJECTION);
    gl.Ortho(0, CANVAS, 0, CANVAS, -1, 1);
    gl.MatrixMode(GL_MODELVIEW);
    gl.PixelStorei(GL_UNPACK_ALIGNMENT, 1);
    clear_to(BLACK);
}

void set_color(struct color color) { gl.Color4f(color.r, color.g, color.b, color.a); }

void clear_to(struct color color) {
    gl.ClearColor(color.r, color.g, color.b, color.a);
    gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

static void fill_cell_at(int cell, float z) {
    int x = cell_x(cell);
    int y = cell_y(cell);
    gl.Begin(GL_QUADS);
    gl.Vertex3f(x, y, z);
    gl.Vertex3f(x + CELL, y, z);
    gl.Vertex3f(x + CELL, y + CELL, z);
    gl.Vertex3f(x, y + CELL, z);
    gl.End();
}

void fill_cell(int cell) { fill_cell_at(cell, 0); }

void paint_cell(int cell, struct color color) {
    set_color(color);
    fill_cell(cell);
}

void paint_cell_at_depth(int cell, struct color color, float depth) {
    set_color(color);
    fill_cell_at(cell, 1 - 2 * depth);
}

GLuint use_new_texture(GLenum target, GLenum filter) {
    GLuint texture;
    gl.GenTextures(1, &texture);
    gl.BindTexture(target, texture);
    gl.TexParameteri(target, GL_TEXTURE_MIN_FILTER, filter);
    gl.TexParameteri(target, GL_TEXTURE_MAG_FILTER, filter);
    gl.TexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    gl.Enable(target);
    return texture;
}

void sample_into_cell(int cell, float s, float t, float r) {
    gl.TexCoord3f(s, t, r);
    fill_cell(cell);
}

GLuint use_new_framebuffer(void) {
    GLuint framebuffer;
    gl.GenFramebuffers(1, &framebuffer);
    gl.BindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    return framebuffer;
}

void attach_renderbuffer(GLenum attachment, GLenum format, int samples) {
    GLuint renderbuffer;
    gl.GenRenderbuffers(1, &renderbuffer);
    gl.BindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    gl.RenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, CANVAS, CANVAS);
    gl.FramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
}

void blit_canvas(GLuint from, GLuint to, GLbitfield buffers) {
    gl.BindFramebuffer(GL_READ_FRAMEBUFFER, from);
    gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
    gl.BlitFramebuffer(0, 0, CANVAS, CANVAS, 0, 0, CANVAS, CANVAS, buffers, GL_NEAREST);
    gl.BindFramebuffer(GL_FRAMEBUFFER, to);
}

static void attach_shader(GLuint program, GLenum stage, const char *source) {
    if (!source) return;
    GLuint shader = gl.CreateShader(stage);
    gl.ShaderSource(shader, 1, &source, NULL);
    gl.CompileShader(shader);
    gl.AttachShader(program, shader);
}

void use_new_program(const char *vertex_source, const char *fragment_source) {
    GLuint program = gl.CreateProgram();
    attach_shader(program, GL_VERTEX_SHADER, vertex_source);
    attach_shader(program, GL_FRAGMENT_SHADER, fragment_source);
    gl.LinkProgram(program);
    GLint is_linked = GL_FALSE;
    gl.GetProgramiv(program, GL_LINK_STATUS, &is_linked);
    if (!is_linked) fail_scene("its program does not link");
    gl.UseProgram(program);
}
