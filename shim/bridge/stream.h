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

/* Small enough to stay in the processor's first-level cache between writing and decoding. */
enum { STREAM_SIZE = 16 << 10 };

/* The free part of the current context's buffer. Both are NULL when no context is current. */
extern THREAD_LOCAL struct stream_room {
    char *next, *end;
    unsigned sources; /* see arrays.h */
    bool is_eager;    /* a command that can raise an error runs at once, for a synchronous debug callback */
} thread_stream;
#define stream OWN(thread_stream)

/* Runs the commands so far, and returns the result of the last. */
uint64_t stream_run(void);

/* Runs the commands so far, and has the doctor report, unless another thread keeps the core too long. */
void stream_run_for_doctor(void);

/* Makes room, by running the commands so far, and returns where the next one goes. */
char *stream_restart(void *return_address, enum caller_detail detail);

/* The first member of every command. */
#define OPCODE _Alignas(8) uint32_t code

/* Marks the entry points that others hand their arguments to. */
#define INLINE __attribute__((always_inline)) inline
#define SELDOM __attribute__((noinline, cold))

static inline bool stream_has_room(size_t size) { return __builtin_expect((uintptr_t)stream.next + size <= (uintptr_t)stream.end, 1); }

static inline void *stream_take(size_t size) { return (stream.next += size) - size; }

/* It is always inlined, so the return address is the entry point's. */
static INLINE void *stream_reserve(size_t size, enum caller_detail detail) {
    if (!stream_has_room(size)) stream.next = stream_restart(__builtin_return_address(0), detail);
    return stream_take(size);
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

/* Returns the number of values that a parameter takes in commands such as glLightfv. */
int param_count(uint32_t pname);

#endif
