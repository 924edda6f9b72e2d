#include "standin.h"

#include <string.h>

#include "../linux/imports.h"
#include "../x11/xlibint.h"

/* A server numbers its extensions upwards, so these take the end of each range. */
enum {
    MAJOR_OPCODE = 255,
    FIRST_EVENT = 128 - __GLX_NUMBER_EVENTS,
    FIRST_ERROR = 256 - __GLX_NUMBER_ERRORS,
};

static Bool query_extension(Display *x, const char *name, int *opcode, int *first_event, int *first_error) {
    if (XQueryExtension(x, name, opcode, first_event, first_error)) return True;
    if (strcmp(name, GLX_EXTENSION_NAME) != 0) return False;
    *opcode = MAJOR_OPCODE;
    *first_event = FIRST_EVENT;
    *first_error = FIRST_ERROR;
    return True;
}

/* libGLX waits for a reply right after each request, which is therefore still in Xlib's buffer. The server gets a
 * NoOperation in its place, which may have any length. Every reply but the version is empty. */
static Status read_reply(Display *x, xReply *reply, int extra_words, Bool discard) {
    xReq *request = (xReq *)x->last_req;
    if (request->reqType != MAJOR_OPCODE) return _XReply(x, reply, extra_words, discard);
    request->reqType = X_NoOperation;
    xGLXQueryVersionReply answer = {.type = X_Reply};
    if (request->data == X_GLXQueryVersion) {
        answer.majorVersion = 1;
        answer.minorVersion = 4;
    }
    memcpy(reply, &answer, sizeof answer);
    return True;
}

void prepare_stand_in(const void *in_libglx) {
    /* libGLX must not hear of an extension whose requests would reach the server. */
    if (!redirect_import(in_libglx, "_XReply", read_reply)) return;
    redirect_import(in_libglx, "XQueryExtension", query_extension);
}

XExtCodes *add_stand_in_extension(Display *x) {
    XExtCodes *codes = XAddExtension(x);
    if (!codes) return NULL;
    LockDisplay(x);
    /* Xlib's default error handler prints the name, and XCloseDisplay frees it. */
    for (_XExtension *extension = x->ext_procs; extension; extension = extension->next) {
        if (&extension->codes == codes) extension->name = strdup(GLX_EXTENSION_NAME);
    }
    codes->major_opcode = MAJOR_OPCODE;
    codes->first_event = FIRST_EVENT;
    codes->first_error = FIRST_ERROR;
    UnlockDisplay(x);
    return codes;
}
