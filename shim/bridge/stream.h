/* The command stream. A call from C into Go costs several times as much as glVertex itself, so an
 * entry point only appends its opcode and arguments to the current context's buffer:
 *
 *     glNormal3f(x, y, z)   ->   | opcode | x | y | z |     four 32-bit words
 *
 * The core runs the buffer when it is full, and at once after a command that returns a value or
 * uses client memory. internal/gen/opengl writes both the entry points and the decoder. */
#ifndef GLVK_STREAM_H
#define GLVK_STREAM_H

#include "callers.h"
#include "core.h"
#include "debug.h"

/* Small enough to stay in the processor's first-level cache between writing and decoding. */
enum { STREAM_SIZE = 16 << 10 };

/* A context of the core, with the commands that wait for it. */
struct channel {
    glvk_handle handle;
    struct debug_callback debug;
    _Atomic bool has_shared; /* its objects with another context, at any time */
    _Alignas(8) char commands[STREAM_SIZE];
};

/* The thread's channel, and the free part of its buffer. All are NULL when no context is current. */
extern THREAD_LOCAL struct stream_room {
    char *next, *end;
    struct channel *channel;
    unsigned sources; /* see arrays.h */
    bool is_eager;    /* a command that can raise an error runs at once, for a synchronous debug callback */
} thread_stream;
#define stream OWN(thread_stream)

static inline glvk_handle current_handle(void) { return stream.channel ? stream.channel->handle : 0; }

/* Sends the thread's commands to a channel, or with NULL to none. Those that still wait are forgotten. */
void stream_connect(struct channel *channel);

/* Runs the commands so far, and returns the result of the last. */
uint64_t stream_run(void);

/* Runs the commands so far, and has the doctor report, unless another thread keeps the core too long. */
void stream_run_for_doctor(void);

/* Makes room, by running the commands so far, and returns where the next one goes. */
char *stream_restart(void *return_address, enum caller_detail detail);

/* Marks the entry points that others hand their arguments to. */
#define INLINE __attribute__((always_inline)) inline
#define SELDOM __attribute__((noinline, cold))

static inline bool stream_has_room(size_t size) { return __builtin_expect((uintptr_t)stream.next + size <= (uintptr_t)stream.end, 1); }

/* Returns where the next command goes. It is always inlined, so the return address is the entry point's. */
static INLINE void *stream_reserve(size_t size, enum caller_detail detail) {
    return stream_has_room(size) ? stream.next : stream_restart(__builtin_return_address(0), detail);
}

/* A command joins the stream only once it is whole: a signal's handler may call exit, whose handlers may draw. */
static inline void stream_commit(void *command, size_t size) {
    __atomic_signal_fence(__ATOMIC_RELEASE);
    stream.next = (char *)command + size;
}

/* Returns the room that a copy of an array takes after its command, or 0 if the command is to run at once. */
static inline uint32_t stream_copy_size(const void *array, int count, size_t each) {
    enum { LONGEST_COPY = 2048 };
    return array && count > 0 && (size_t)count <= LONGEST_COPY / each ? (count * each + 7) & ~(size_t)7 : 0;
}

/* Ends a command that may wait. */
static inline void stream_defer(void) {
    if (__builtin_expect(stream.is_eager, 0)) stream_run();
}

/* Appends a command that raises a GL error. */
void stream_raise(uint32_t error);

/* Follows a command that changes what contexts can share, and runs it at once if they do. */
void after_object_change(void);

/* Follows glDebugMessageCallback, once that has run. */
void note_callback(GLDEBUGPROC function, const void *argument);

/* Returns the number of values that a parameter takes in commands such as glLightfv. */
int param_count(uint32_t pname);

#endif
