/* GLX makes a context of OpenGL ES 2.0, which does not encode although its config could. */
#include "../host.h"

#include "../es2_scene.h"

int main(void) {
    Display *display = open_display();
    GLXFBConfig config = choose_config(display, (int[]){GLX_DOUBLEBUFFER, True, None});
    LOOK_UP(PFNGLXCREATECONTEXTATTRIBSARBPROC, glXCreateContextAttribsARB);
    int attributes[] = {GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_ES2_PROFILE_BIT_EXT, GLX_CONTEXT_MAJOR_VERSION_ARB, 2, None};
    GLXContext context = glXCreateContextAttribsARB(display, config, NULL, True, attributes);
    CHECK(glXMakeCurrent(display, open_window(display, glXGetVisualFromFBConfig(display, config)), context));
    fill_by_shader(0x0d0000);
    CHECK(gl_pixel(1, 1) == 0x0d0000);
}
