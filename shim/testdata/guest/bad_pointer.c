/* A pointer to no memory makes the core panic, whatever the command. The program lives, and draws on. */
#include "../host.h"

#include <sys/mman.h>

static struct host host;
static void *forbidden;

static void get_state(void) { glGetIntegerv(GL_VIEWPORT, forbidden); }
static void make_names(void) { glGenTextures(4, forbidden); }
static void draw_arrays(void) { glDrawArrays(GL_TRIANGLES, 0, 3); }
static void draw_elements(void) { glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, forbidden); }
static void draw_pixels(void) { glDrawPixels(4, 4, GL_RGBA, GL_UNSIGNED_BYTE, forbidden); }
static void draw_bitmap(void) { glBitmap(8, 8, 0, 0, 0, 0, forbidden); }
static void read_pixels(void) { glReadPixels(0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, forbidden); }
static void load_texture(void) { glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, forbidden); }
static void call_lists(void) { glCallLists(4, GL_UNSIGNED_INT, forbidden); }

static void draw_outlines(void) {
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    draw_arrays();
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
}

static void select_arrays(void) {
    static GLuint hits[8];
    glSelectBuffer(COUNT(hits), hits);
    glRenderMode(GL_SELECT);
    draw_arrays();
    fill(RED);
    CHECK(glRenderMode(GL_RENDER) == 1);
}

static void draw_halves(void (*between)(void)) {
    set_color(GREEN);
    glRectf(-1, -1, 0, 1);
    between();
    glRectf(0, -1, 1, 1);
}

static void check_halves(void) {
    CHECK(gl_pixel(8, 32) == GREEN && gl_pixel(SIZE - 8, 32) == GREEN && glGetError() == GL_NO_ERROR);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void survive_in_list(void (*command)(void), GLenum mode) {
    glNewList(1, mode);
    draw_halves(command);
    glEndList();
    glClear(GL_COLOR_BUFFER_BIT);
    glCallList(1);
    check_halves();
}

/* These buffers are written by later commands, which must not be lost for it. */
static void overflow_bad_buffers(void) {
    glSelectBuffer(64, forbidden);
    glFeedbackBuffer(64, GL_2D, forbidden);
    for (GLenum mode = GL_FEEDBACK; mode <= GL_SELECT; mode++) {
        glRenderMode(mode);
        fill(RED);
        CHECK(glRenderMode(GL_RENDER) == -1);
        CHECK(show(&host, BLUE, 0, 0) == BLUE);
    }
}

int main(void) {
    void (*const commands[])(void) = {get_state,   make_names,  draw_arrays,  draw_elements, draw_pixels,
                                      draw_bitmap, read_pixels, load_texture, call_lists,    draw_outlines};
    host = start();
    forbidden = mmap(NULL, 1 << 16, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(3, GL_FLOAT, 0, forbidden);
    for (int i = 0; i < COUNT(commands); i++) {
        draw_halves(commands[i]);
        check_halves();
        survive_in_list(commands[i], GL_COMPILE);
        survive_in_list(commands[i], GL_COMPILE_AND_EXECUTE);
    }
    draw_halves(select_arrays);
    overflow_bad_buffers();

    glVertex3fv(NULL);
    CHECK(glGetError() == GL_INVALID_VALUE);
    glDeleteTextures(-1, forbidden);
    CHECK(glGetError() == GL_INVALID_VALUE);

    glBegin(GL_TRIANGLES);
    glArrayElement(0);
    glEnd();
    CHECK(show(&host, GREEN, 0, 0) == GREEN);
}
