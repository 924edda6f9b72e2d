/* Prints the number of samples that a plain window gets. */
#include "../wgl_host.h"

int main(void) {
    start();
    GLint samples;
    glGetIntegerv(GL_SAMPLES, &samples);
    printf("%d samples\n", samples);
    return 0;
}
