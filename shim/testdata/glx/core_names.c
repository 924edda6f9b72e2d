/* The commands of advertised extensions also answer to the names that later versions gave them. */
#include "../host.h"

int main(void) {
    start();
    static const GLfloat corners[] = {-1, -1, 3, -1, -1, 3};
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    set_color(0x100000);
    LOOK_UP(PFNGLDRAWARRAYSINSTANCEDPROC, glDrawArraysInstanced);
    glDrawArraysInstanced(GL_TRIANGLES, 0, 3, 2);
    LOOK_UP(PFNGLDRAWELEMENTSINSTANCEDPROC, glDrawElementsInstanced);
    glDrawElementsInstanced(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, "\0\1\2", 3);
    CHECK(gl_pixel(0, 0) == 0x500000);

    GLint value;
    LOOK_UP(PFNGLVERTEXATTRIBDIVISORPROC, glVertexAttribDivisor);
    glVertexAttribDivisor(1, 7);
    glGetVertexAttribiv(1, GL_VERTEX_ATTRIB_ARRAY_DIVISOR, &value);
    CHECK(value == 7);
    LOOK_UP(PFNGLCLAMPCOLORPROC, glClampColor);
    glClampColor(GL_CLAMP_VERTEX_COLOR, GL_FALSE);
    glGetIntegerv(GL_CLAMP_VERTEX_COLOR, &value);
    CHECK(value == GL_FALSE && glGetError() == GL_NO_ERROR);
}
