#include "stream.h"

#include <string.h>

THREAD_LOCAL struct stream_room thread_stream;

void stream_connect(struct channel *channel) {
    stream = (struct stream_room){0};
    if (!channel) return;
    size_t room = core_has_doctor() ? 0 : STREAM_SIZE; /* see callers.h */
    stream = (struct stream_room){channel->commands, channel->commands + room, channel, 0, channel->debug.is_synchronous};
}

/* A callback may make another context current. */
static void deliver_messages(void) {
    for (struct channel *channel; (channel = stream.channel) && channel->debug.function;) {
        struct glvk_message m;
        bool found = false;
        m.are_synchronous = false;
        IN_CORE(found = core.next_message(channel->handle, &m));
        stream.is_eager = channel->debug.is_synchronous = m.are_synchronous;
        if (!found) return;
        channel->debug.function(m.source, m.type, m.id, m.severity, strlen(m.text), m.text, channel->debug.argument);
    }
}

uint64_t stream_run(void) {
    struct channel *channel = stream.channel;
    uint64_t result = 0;
    if (!channel || stream.next == channel->commands) return result;
    IN_CORE(result = core.run(channel->handle, channel->commands, stream.next - channel->commands));
    stream.next = channel->commands;
    if (channel->debug.function) deliver_messages();
    return result;
}

void stream_run_for_doctor(void) {
    char *commands = stream.channel ? stream.channel->commands : NULL;
    IN_CORE(core.run_and_report(current_handle(), commands, stream.next - commands));
    stream.next = commands;
}

char *stream_restart(void *return_address, enum caller_detail detail) {
    static _Alignas(8) char discarded[STREAM_SIZE];
    if (stream.channel && core_has_doctor()) {
        if (stream.next - stream.channel->commands > STREAM_SIZE / 2) stream_run(); /* no command is nearly so long */
        return callers_append(stream.next, return_address, detail);
    }
    stream_run();
    return stream.channel ? stream.channel->commands : discarded;
}

void stream_raise(uint32_t error) {
    struct { OPCODE; uint32_t error; } *command = stream_reserve(sizeof *command, OWN_CALLER);
    command->code = 0;
    command->error = error;
    stream_commit(command, sizeof *command);
    stream_defer();
}

void after_object_change(void) {
    struct channel *channel = stream.channel;
    if (!channel || !channel->has_shared) return;
    IN_CORE(core.run_and_publish(channel->handle, channel->commands, stream.next - channel->commands));
    stream.next = channel->commands;
    if (channel->debug.function) deliver_messages();
}

void note_callback(GLDEBUGPROC function, const void *argument) {
    if (!stream.channel) return;
    stream.channel->debug = (struct debug_callback){function, argument, false};
    stream.is_eager = false;
    deliver_messages();
}
