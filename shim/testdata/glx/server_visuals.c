/* A visual has the buffers that the server's own GLX gives it, and every format can still be chosen. */
#include "../host.h"

#include <X11/Xlibint.h>
#include <GL/glxproto.h>

static Display *dpy; /* Xlib's macros know it by this name. */

static bool has(XVisualInfo *visual, int attribute) {
    int value;
    CHECK(glXGetConfig(dpy, visual, attribute, &value) == Success);
    return value != 0;
}

static CARD32 *ask_server(xGLXGetVisualConfigsReply *reply) {
    int opcode, unused;
    CHECK(XQueryExtension(dpy, "GLX", &opcode, &unused, &unused));
    xGLXGetVisualConfigsReq *req;
    LockDisplay(dpy);
    GetReq(GLXGetVisualConfigs, req);
    req->reqType = opcode, req->glxCode = X_GLXGetVisualConfigs, req->screen = 0;
    CHECK(_XReply(dpy, (xReply *)reply, 0, False));
    CARD32 *properties = malloc(reply->length * 4);
    _XRead(dpy, (char *)properties, reply->length * 4);
    UnlockDisplay(dpy);
    return properties;
}

static void compare_with_server(void) {
    enum { ID, CLASS, ALPHA = 6, ACCUM, DOUBLE_BUFFER = 11, DEPTH = 14, STENCIL };
    xGLXGetVisualConfigsReply reply;
    const CARD32 *server = ask_server(&reply);
    int compared = 0, count;
    for (unsigned i = 0; i < reply.numVisuals; i++, server += reply.numProps) {
        if (server[CLASS] != TrueColor) continue;
        XVisualInfo *visual = XGetVisualInfo(dpy, VisualIDMask, &(XVisualInfo){.visualid = server[ID]}, &count);
        CHECK(has(visual, GLX_DOUBLEBUFFER) == (server[DOUBLE_BUFFER] != 0));
        CHECK(has(visual, GLX_DEPTH_SIZE) == (server[DEPTH] != 0) && has(visual, GLX_STENCIL_SIZE) == (server[STENCIL] != 0));
        CHECK(has(visual, GLX_ALPHA_SIZE) >= (server[ALPHA] != 0) && has(visual, GLX_ACCUM_RED_SIZE) >= (server[ACCUM] != 0));
        compared++;
    }
    CHECK(compared > 0);
}

int main(void) {
    dpy = open_display();
    compare_with_server();
    for (int i = 0; i < 64; i++) {
        int attributes[] = {GLX_RGBA,
                            GLX_ALPHA_SIZE, i & 1,
                            GLX_DEPTH_SIZE, i >> 1 & 1,
                            GLX_STENCIL_SIZE, i >> 2 & 1,
                            GLX_SAMPLES, i >> 3 & 1,
                            GLX_ACCUM_RED_SIZE, i >> 4 & 1,
                            i & 32 ? GLX_DOUBLEBUFFER : None, None};
        XVisualInfo *visual = glXChooseVisual(dpy, 0, attributes);
        CHECK(visual && visual->depth == 24 && has(visual, GLX_DOUBLEBUFFER) == (i >= 32));
        for (int k = 1; k < 11; k += 2) CHECK(has(visual, attributes[k]) >= attributes[k + 1]);
    }
}
