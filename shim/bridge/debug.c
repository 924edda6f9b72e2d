#include <string.h>

#include "context.h"

void deliver_messages(void) {
    for (struct context *context; (context = current) && context->debug.function;) {
        struct glvk_message m;
        bool found = false;
        m.are_synchronous = false;
        IN_CORE(found = core.next_message(context->handle, &m));
        stream.is_eager = context->debug.is_synchronous = m.are_synchronous;
        if (!found) return;
        context->debug.function(m.source, m.type, m.id, m.severity, strlen(m.text), m.text, context->debug.argument);
    }
}

void note_callback(GLDEBUGPROC function, const void *argument) {
    if (!current) return;
    current->debug = (struct debug_callback){function, argument, false};
    stream.is_eager = false;
    deliver_messages();
}
