/* Commands wait in a buffer, but take what they need of client memory before they return. */
#include "../host.h"

static const GLfloat corners[4][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};

static void draw_arrays(void) { glDrawArrays(GL_QUADS, 0, 4); }
static void draw_elements(void) { glDrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, (GLubyte[]){0, 1, 2, 3}); }

static void draw_array_elements(void) {
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) glArrayElementEXT(i);
    glEnd();
}

int main(void) {
    start();
    GLfloat vertices[4][2];
    glVertexPointerEXT(2, GL_FLOAT, 0, 4, vertices);
    glEnableClientState(GL_VERTEX_ARRAY);
    void (*const draws[])(void) = {draw_arrays, draw_elements, draw_array_elements};
    for (int i = 0; i < COUNT(draws); i++) {
        memcpy(vertices, corners, sizeof vertices);
        set_color(0xff << 8 * i);
        draws[i]();
        memset(vertices, 0, sizeof vertices);
        CHECK(gl_pixel(1, 1) == 0xff << 8 * i);
    }

    GLfloat position[4] = {1, 2, 3, 4}, got[4];
    glLightfv(GL_LIGHT0, GL_POSITION, position);
    memset(position, 0, sizeof position);
    glGetLightfv(GL_LIGHT0, GL_POSITION, got);
    CHECK(got[0] == 1 && got[3] == 4);

    GLboolean mask = GL_FALSE;
    glDepthMask(2);
    glGetBooleanv(GL_DEPTH_WRITEMASK, &mask);
    CHECK(mask == GL_TRUE);

    GLuint buffer;
    void *pointer;
    glGenBuffersARB(1, &buffer);
    glBindBufferARB(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, 8 + sizeof corners, NULL, GL_STATIC_DRAW);
    memcpy((char *)glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY) + 8, corners, sizeof corners);
    CHECK(glUnmapBuffer(GL_ARRAY_BUFFER));
    glVertexPointer(2, GL_FLOAT, 0, (void *)8);
    glGetPointerv(GL_VERTEX_ARRAY_POINTER, &pointer);
    set_color(WHITE);
    glMultiDrawElements(GL_QUADS, (GLsizei[]){4}, GL_UNSIGNED_BYTE, (const void *[]){(GLubyte[]){0, 1, 2, 3}}, 1);
    CHECK(pointer == (void *)8 && gl_pixel(1, 1) == WHITE && glGetError() == GL_NO_ERROR);
}
