/* There are window configs with the sample counts that renderbuffers get, and with no other. */
#include "../host.h"

static int renderbuffer_samples(int wanted) {
    GLint samples = 0;
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, wanted, GL_RGBA8, 1, 1);
    if (glGetError() == GL_NO_ERROR) glGetRenderbufferParameteriv(GL_RENDERBUFFER, GL_RENDERBUFFER_SAMPLES, &samples);
    return samples;
}

int main(void) {
    struct host host = start();
    GLuint renderbuffer;
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    for (int wanted = 2; wanted <= 16; wanted *= 2) {
        int samples = 0, *attributes = (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 24, GLX_SAMPLES, wanted, None};
        XVisualInfo *visual = glXChooseVisual(host.display, 0, attributes);
        if (visual) glXGetConfig(host.display, visual, GLX_SAMPLES, &samples);
        CHECK(samples == renderbuffer_samples(wanted));
        printf("%d ", samples);
    }
}
