#include "call.h"

#include "../x11/xlibint.h"
#include "connection.h"

/* Serves a call whose display is NULL or cannot be set up. It has no screens, so every call on it fails. */
static struct display no_display;

struct call call_begin(Display *x, int request) {
    struct call call = {.request = request, .lock_token = shim_lock_with(x)};
    call.display = find_display(x);
    if (call.display) return call;

    shim_unlock(&call.lock_token);
    if (x) set_up_display(x);
    call.lock_token = shim_lock_with(x);
    call.display = find_display(x);
    if (!call.display) call.display = &no_display;
    return call;
}

void call_end(struct call *call) {
    Display *x = call->display->x;
    shim_unlock(&call->lock_token);
    if (!call->error || !x) return;
    /* The sync delivers earlier errors first, and gives this one the serial number that error traps expect. */
    XSync(x, False);
    LockDisplay(x);
    xError error = {
        .type = X_Error,
        .errorCode = call->error,
        .sequenceNumber = LastKnownRequestProcessed(x),
        .resourceID = call->resource,
        .minorCode = call->request,
        .majorCode = call->display->codes->major_opcode,
    };
    _XError(x, &error);
    UnlockDisplay(x);
}

bool fail(struct call *call, int error, XID resource) {
    if (!call->error) {
        call->error = error;
        call->resource = resource;
    }
    return false;
}

bool fail_glx(struct call *call, int error, XID resource) {
    if (!call->display->x) return false;
    return fail(call, call->display->codes->first_error + error, resource);
}
