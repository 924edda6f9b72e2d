/* The call queue. A call from C into Go costs several times as much as glVertex itself, so an
 * entry point only appends its opcode and arguments to a buffer of the current context:
 *
 *     glNormal3f(x, y, z)   ->   | opcode | x | y | z |     four 32-bit words
 *
 * The core runs the queue when it is full, and at once after a command that returns a value or
 * uses client memory. internal/gen/opengl generates both the entry points and the decoder. */
#ifndef GLVK_CALLQUEUE_H
#define GLVK_CALLQUEUE_H

#include "callers.h"
#include "core.h"
#include "debug.h"

/* Small enough to stay in the processor's first-level cache between writing and decoding. */
enum { CALL_QUEUE_SIZE = 16 << 10 };

/* The commands that wait for one context of the core. */
struct call_queue {
    glvk_handle handle; /* of that context */
    struct debug_callback debug;
    /* Set once the context has shared its objects with another, and never cleared. */
    _Atomic bool shares_objects;
    _Alignas(8) char commands[CALL_QUEUE_SIZE];
};

/* What an entry point needs of the current context's queue. It is all zero when no context is current. */
struct call_queue_writer {
    /* The free part of the queue. */
    char *next;
    char *end;
    struct call_queue *queue;
    unsigned array_sources; /* see arrays.h */
    /* The debug callback is synchronous, so a command that can raise an error runs at once. */
    bool is_synchronous;
};

extern THREAD_LOCAL struct call_queue_writer thread_queue_writer;
#define queue_writer THIS_THREAD(thread_queue_writer)

/* Returns the core's handle of the current context, or 0. */
static inline glvk_handle current_handle(void) { return queue_writer.queue ? queue_writer.queue->handle : 0; }

/* Sends the thread's commands to a queue, or with NULL discards them. Commands in the old queue do not run. */
void call_queue_select(struct call_queue *queue);

/* Runs the queued commands, and returns the result of the last. */
uint64_t call_queue_run(void);

/* Runs the queued commands and has the doctor report, unless another thread holds the core's lock for too long. */
void call_queue_run_for_doctor(void);

/* The slow path of call_queue_reserve: it makes room by running the queued commands. */
char *call_queue_reserve_slowly(void *return_address, enum caller_detail detail);

/* INLINE marks the fast path of an entry point, and COLD its slow path. Plain inline is not enough: with so many entry
 * points the compiler exhausts its inlining budget, and leaves calls in some. */
#define INLINE __attribute__((always_inline)) inline
#define COLD __attribute__((noinline, cold))

static INLINE bool call_queue_has_room(size_t size) {
    return __builtin_expect((uintptr_t)queue_writer.next + size <= (uintptr_t)queue_writer.end, 1);
}

/* Returns where the next command goes. It is always inlined, so the return address is the entry point's. */
static INLINE void *call_queue_reserve(size_t size, enum caller_detail detail) {
    return call_queue_has_room(size) ? queue_writer.next
                                     : call_queue_reserve_slowly(__builtin_return_address(0), detail);
}

/* Adds a command to the queue. The fence keeps this after the stores that fill the command in, because a signal
 * handler may call exit, and exit handlers may draw. */
static INLINE void call_queue_commit(void *command, size_t size) {
    __atomic_signal_fence(__ATOMIC_RELEASE);
    queue_writer.next = (char *)command + size;
}

/* Returns the bytes that a copy of an array takes after its command, padded to 8. It returns 0 if the array is not to
 * be copied, and the command must then run at once. */
static inline uint32_t call_queue_copy_size(const void *array, int count, size_t element_size) {
    enum { MAX_COPY_SIZE = 2048 };
    bool is_copied = array && count > 0 && (size_t)count <= MAX_COPY_SIZE / element_size;
    return is_copied ? (count * element_size + 7) & ~(size_t)7 : 0;
}

/* Ends an entry point whose command may wait in the queue. */
static INLINE void call_queue_defer(void) {
    if (__builtin_expect(queue_writer.is_synchronous, 0)) call_queue_run();
}

/* Appends a command that raises a GL error. */
void call_queue_raise(uint32_t error);

/* Follows a command that changes a shareable object, and runs it at once if the context shares its objects. */
void after_object_change(void);

/* Follows glDebugMessageCallback, once that has run. */
void after_debug_message_callback(GLDEBUGPROC function, const void *argument);

/* Returns the number of values that a parameter takes in commands such as glLightfv: at most GLVK_MAX_PARAM_COUNT. */
int param_count(uint32_t pname);

#endif
