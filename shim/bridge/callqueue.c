#include "callqueue.h"

#include <string.h>

THREAD_LOCAL struct call_queue_writer thread_queue_writer;

void call_queue_select(struct call_queue *queue) {
    queue_writer = (struct call_queue_writer){0};
    if (!queue) return;
    size_t capacity = core_has_doctor() ? 0 : CALL_QUEUE_SIZE; /* see callers.h */
    queue_writer = (struct call_queue_writer){
        .next = queue->commands,
        .end = queue->commands + capacity,
        .queue = queue,
        .is_synchronous = queue->debug.is_synchronous,
    };
}

static void deliver_messages(void) {
    while (true) {
        /* The callback may have made another context current. */
        struct call_queue *queue = queue_writer.queue;
        if (!queue || !queue->debug.function) return;

        struct glvk_message message;
        message.are_synchronous = false;
        bool found = false;
        IN_CORE(found = core.next_message(queue->handle, &message));
        queue->debug.is_synchronous = message.are_synchronous;
        queue_writer.is_synchronous = message.are_synchronous;
        if (!found) return;
        queue->debug.function(message.source, message.type, message.id, message.severity, strlen(message.text),
                              message.text, queue->debug.argument);
    }
}

uint64_t call_queue_run(void) {
    struct call_queue *queue = queue_writer.queue;
    if (!queue || queue_writer.next == queue->commands) return 0;
    uint64_t result = 0;
    IN_CORE(result = core.run(queue->handle, queue->commands, queue_writer.next - queue->commands));
    queue_writer.next = queue->commands;
    if (queue->debug.function) deliver_messages();
    return result;
}

void call_queue_run_for_doctor(void) {
    char *commands = queue_writer.queue ? queue_writer.queue->commands : NULL;
    IN_CORE(core.run_and_report(current_handle(), commands, queue_writer.next - commands));
    queue_writer.next = commands;
}

char *call_queue_reserve_slowly(void *return_address, enum caller_detail detail) {
    /* Where commands go while no context is current. */
    static _Alignas(8) char discarded[CALL_QUEUE_SIZE];
    if (queue_writer.queue && core_has_doctor()) {
        /* Half of the queue is room enough for any command and its callers. */
        if (queue_writer.next - queue_writer.queue->commands > CALL_QUEUE_SIZE / 2) call_queue_run();
        return callers_append(queue_writer.next, return_address, detail);
    }
    call_queue_run();
    return queue_writer.queue ? queue_writer.queue->commands : discarded;
}

void call_queue_raise(uint32_t error) {
    /* The pseudo command: opcode 0, here with an error. See shim/internal/callqueue/layout.go. */
    struct error_command {
        OPCODE;
        uint32_t error;
    };
    struct error_command *command = call_queue_reserve(sizeof *command, APPLICATION_CALLER);
    command->code = 0;
    command->error = error;
    call_queue_commit(command, sizeof *command);
    call_queue_defer();
}

void after_object_change(void) {
    struct call_queue *queue = queue_writer.queue;
    if (!queue || !queue->shares_objects) return;
    IN_CORE(core.run_and_publish(queue->handle, queue->commands, queue_writer.next - queue->commands));
    queue_writer.next = queue->commands;
    if (queue->debug.function) deliver_messages();
}

void after_debug_message_callback(GLDEBUGPROC function, const void *argument) {
    if (!queue_writer.queue) return;
    queue_writer.queue->debug = (struct debug_callback){.function = function, .argument = argument};
    queue_writer.is_synchronous = false;
    deliver_messages();
}
