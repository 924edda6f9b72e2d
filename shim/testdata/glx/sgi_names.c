/* The names that fbconfigs, pbuffers and read drawables had before GLX 1.3 work, alone and mixed with the new ones. */
#define GLX_GLXEXT_PROTOTYPES
#include "../host.h"

int main(void) {
    Display *display = open_display();
    const char *extensions = glXQueryExtensionsString(display, 0);
    CHECK(strstr(extensions, "GLX_SGIX_fbconfig ") && strstr(extensions, "GLX_SGIX_pbuffer "));
    CHECK(strstr(extensions, "GLX_SGI_make_current_read "));

    int count, depth;
    GLXFBConfigSGIX *configs = glXChooseFBConfigSGIX(
        display, 0, (int[]){GLX_DRAWABLE_TYPE_SGIX, GLX_PBUFFER_BIT_SGIX | GLX_PIXMAP_BIT_SGIX, GLX_DEPTH_SIZE, 1, None}, &count);
    CHECK(configs && count > 0);
    GLXFBConfigSGIX config = configs[0];
    CHECK(glXGetFBConfigAttribSGIX(display, config, GLX_DEPTH_SIZE, &depth) == Success && depth == 24);
    CHECK(glXGetFBConfigFromVisualSGIX(display, glXGetVisualFromFBConfigSGIX(display, config)) == config);

    GLXContext context = glXCreateContextWithConfigSGIX(display, config, GLX_RGBA_TYPE_SGIX, NULL, True);
    GLXPbufferSGIX pbuffer = glXCreateGLXPbufferSGIX(display, config, SIZE, SIZE / 2, (int[]){GLX_PRESERVED_CONTENTS_SGIX, False, None});
    unsigned height, preserved;
    unsigned long mask;
    glXQueryGLXPbufferSGIX(display, pbuffer, GLX_HEIGHT_SGIX, &height);
    glXQueryGLXPbufferSGIX(display, pbuffer, GLX_PRESERVED_CONTENTS_SGIX, &preserved);
    glXSelectEventSGIX(display, pbuffer, GLX_BUFFER_CLOBBER_MASK_SGIX);
    glXGetSelectedEventSGIX(display, pbuffer, &mask);
    CHECK(height == SIZE / 2 && !preserved && mask == GLX_BUFFER_CLOBBER_MASK_SGIX);
    CHECK(glXMakeCurrent(display, pbuffer, context));
    fill(GREEN);

    Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), SIZE, SIZE, 24);
    GLXPixmap wrapped = glXCreateGLXPixmapWithConfigSGIX(display, config, pixmap);
    CHECK(glXMakeCurrentReadSGI(display, wrapped, pbuffer, context));
    CHECK(glXGetCurrentDrawable() == wrapped && glXGetCurrentReadDrawableSGI() == pbuffer);
    glClearColor(1, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glXWaitGL();
    CHECK(gl_pixel(0, 0) == GREEN && x_pixel(display, pixmap, 0, 0) == RED);

    CHECK(glXMakeCurrentReadSGI(display, None, None, NULL) && !glXGetCurrentContext());
    glXDestroyGLXPbufferSGIX(display, pbuffer);
    CHECK(take_x_error(display) == Success);
    glXQueryGLXPbufferSGIX(display, pbuffer, GLX_HEIGHT_SGIX, &height);
    CHECK(take_x_error(display) != Success);
}
