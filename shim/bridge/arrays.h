/* Tracks whether a draw reads client memory, because only a draw that reads none may wait in the call queue.
 *
 * Whenever a draw runs at once, the core returns where the arrays lie, as GLVK_*_BOUND and GLVK_*_IN_BUFFERS bits. The
 * functions here update those bits for the commands that follow. A command whose effect is not known clears them
 * all, so that the next draw runs at once. */
#ifndef GLVK_ARRAYS_H
#define GLVK_ARRAYS_H

#include <GL/gl.h>

#include "callqueue.h"

static inline void forget_arrays(void) { queue_writer.array_sources = 0; }

static inline unsigned binding_bit(GLenum target) {
    if (target == GL_ARRAY_BUFFER) return GLVK_ARRAY_BUFFER_BOUND;
    if (target == GL_ELEMENT_ARRAY_BUFFER) return GLVK_ELEMENT_BUFFER_BOUND;
    return 0;
}

/* Precedes glBindBuffer. */
static inline void note_buffer(GLenum target, GLuint buffer) {
    unsigned bit = binding_bit(target);
    unsigned sources = queue_writer.array_sources;
    queue_writer.array_sources = buffer ? sources | bit : sources & ~bit;
}

/* Precedes glVertexPointer and the like, which point to client memory unless a buffer is bound. */
static inline void note_pointer(void) {
    if (!(queue_writer.array_sources & GLVK_ARRAY_BUFFER_BOUND)) forget_arrays();
}

/* Precedes a command that enables an array, which may lie in client memory. */
static inline void note_enabled_array(void) {
    if (!(queue_writer.array_sources & GLVK_ALL_IN_BUFFERS)) forget_arrays();
}

/* Runs a queued draw at once, unless all the required bits are set. */
static inline void end_draw(unsigned required) {
    bool reads_only_buffers = (queue_writer.array_sources & required) == required;
    if (!reads_only_buffers || queue_writer.is_synchronous) queue_writer.array_sources = call_queue_run();
}

static inline void after_draw_arrays(void) { end_draw(GLVK_ENABLED_IN_BUFFERS); }
static inline void after_draw_elements(void) { end_draw(GLVK_ENABLED_IN_BUFFERS | GLVK_ELEMENT_BUFFER_BOUND); }

#endif
