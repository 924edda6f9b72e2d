/* The frame of a GLX entry point: its display, its lock and its X error. */
#ifndef GLVK_GLX_CALL_H
#define GLVK_GLX_CALL_H

#include "display.h"

/* One call from the application. It holds the lock, and reports its X error after releasing it,
 * because the application's error handler may call anything or never return. */
struct call {
    struct display *display;
    int request; /* the GLX minor opcode that an error names */
    int lock_token;
    int error;
    XID resource;
};

struct call call_begin(Display *x, int request);
void call_end(struct call *call);

/* Declares the variable call, which lasts until the end of the block. */
#define CALL(x, request) __attribute__((cleanup(call_end))) struct call call = call_begin(x, request)

/* The first records an error of the core protocol, and the second one of GLX. Only a call's first error counts.
 * Both return false, which is also False and None. */
bool fail(struct call *call, int error, XID resource);
bool fail_glx(struct call *call, int error, XID resource);

#endif
