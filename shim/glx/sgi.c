/* SGIX_fbconfig, SGIX_pbuffer and SGI_make_current_read, which became GLX 1.3 with the same constants.
 * Each calls libGLX's GLX 1.3 function, so that GLVND learns of the objects that it makes and binds. */
#include "glvnd.h"

#define GLVND(name) ((__typeof__(&name))glvnd_function(#name))

static GLXFBConfig *choose_fbconfig(Display *x, int screen, int *attributes, int *count) {
    return GLVND(glXChooseFBConfig)(x, screen, attributes, count);
}

static int get_fbconfig_attrib(Display *x, GLXFBConfig config, int attribute, int *value) {
    return GLVND(glXGetFBConfigAttrib)(x, config, attribute, value);
}

static XVisualInfo *get_visual_from_fbconfig(Display *x, GLXFBConfig config) {
    return GLVND(glXGetVisualFromFBConfig)(x, config);
}

static GLXFBConfig get_fbconfig_from_visual(Display *x, XVisualInfo *visual) {
    if (!visual) return NULL;
    int id;
    if (GLVND(glXGetConfig)(x, visual, GLX_FBCONFIG_ID, &id) != Success) return NULL;
    int count;
    GLXFBConfig *configs = choose_fbconfig(x, visual->screen, (int[]){GLX_FBCONFIG_ID, id, None}, &count);
    GLXFBConfig config = configs ? configs[0] : NULL;
    XFree(configs);
    return config;
}

static GLXContext create_context(Display *x, GLXFBConfig config, int render_type, GLXContext share, Bool direct) {
    return GLVND(glXCreateNewContext)(x, config, render_type, share, direct);
}

static GLXPixmap create_pixmap(Display *x, GLXFBConfig config, Pixmap pixmap) {
    return GLVND(glXCreatePixmap)(x, config, pixmap, NULL);
}

static GLXPbuffer create_pbuffer(Display *x, GLXFBConfig config, unsigned width, unsigned height, int *attributes) {
    int largest = False;
    int preserved = True;
    for (; attributes && *attributes != None; attributes += 2) {
        if (attributes[0] == GLX_LARGEST_PBUFFER_SGIX) largest = attributes[1];
        if (attributes[0] == GLX_PRESERVED_CONTENTS_SGIX) preserved = attributes[1];
    }
    return GLVND(glXCreatePbuffer)(x, config,
                                   (int[]){GLX_PBUFFER_WIDTH, width, GLX_PBUFFER_HEIGHT, height, GLX_LARGEST_PBUFFER,
                                           largest, GLX_PRESERVED_CONTENTS, preserved, None});
}

static void destroy_pbuffer(Display *x, GLXPbuffer pbuffer) { GLVND(glXDestroyPbuffer)(x, pbuffer); }

static void query_pbuffer(Display *x, GLXPbuffer pbuffer, int attribute, unsigned *value) {
    GLVND(glXQueryDrawable)(x, pbuffer, attribute, value);
}

static void select_event(Display *x, GLXDrawable drawable, unsigned long mask) {
    GLVND(glXSelectEvent)(x, drawable, mask);
}

static void get_selected_event(Display *x, GLXDrawable drawable, unsigned long *mask) {
    GLVND(glXGetSelectedEvent)(x, drawable, mask);
}

static Bool make_current_read(Display *x, GLXDrawable draw, GLXDrawable read, GLXContext context) {
    return GLVND(glXMakeContextCurrent)(x, draw, read, context);
}

static GLXDrawable get_current_read_drawable(void) { return GLVND(glXGetCurrentReadDrawable)(); }

FUNCTION_TABLE(glx_sgi_functions,
               {"glXChooseFBConfigSGIX", choose_fbconfig},
               {"glXCreateContextWithConfigSGIX", create_context},
               {"glXCreateGLXPbufferSGIX", create_pbuffer},
               {"glXCreateGLXPixmapWithConfigSGIX", create_pixmap},
               {"glXDestroyGLXPbufferSGIX", destroy_pbuffer},
               {"glXGetCurrentReadDrawableSGI", get_current_read_drawable},
               {"glXGetFBConfigAttribSGIX", get_fbconfig_attrib},
               {"glXGetFBConfigFromVisualSGIX", get_fbconfig_from_visual},
               {"glXGetSelectedEventSGIX", get_selected_event},
               {"glXGetVisualFromFBConfigSGIX", get_visual_from_fbconfig},
               {"glXMakeCurrentReadSGI", make_current_read},
               {"glXQueryGLXPbufferSGIX", query_pbuffer},
               {"glXSelectEventSGIX", select_event});
