/* A draw may wait in the stream only if it reads no client memory. The core says where the arrays lie whenever a
 * draw runs at once, and these functions follow the commands since. In doubt they forget. */
#ifndef GLVK_ARRAYS_H
#define GLVK_ARRAYS_H

#include <GL/gl.h>

#include "stream.h"

/* The bits of vertex.Sources. */
enum { ARRAY_BUFFER_BOUND = 1, ELEMENT_BUFFER_BOUND = 2, ENABLED_IN_BUFFERS = 4, ALL_IN_BUFFERS = 8 };

static inline void forget_arrays(void) { stream.sources = 0; }

static inline void note_buffer(GLenum target, GLuint buffer) {
    unsigned bit = target == GL_ARRAY_BUFFER ? ARRAY_BUFFER_BOUND : target == GL_ELEMENT_ARRAY_BUFFER ? ELEMENT_BUFFER_BOUND : 0;
    stream.sources = buffer ? stream.sources | bit : stream.sources & ~bit;
}

static inline void note_pointer(void) {
    if (!(stream.sources & ARRAY_BUFFER_BOUND)) forget_arrays();
}

static inline void note_enabled_array(void) {
    if (!(stream.sources & ALL_IN_BUFFERS)) forget_arrays();
}

static inline void run_unless_known(unsigned sources) {
    if ((stream.sources & sources) != sources || stream.is_eager) stream.sources = stream_run();
}

static inline void after_draw_arrays(void) { run_unless_known(ENABLED_IN_BUFFERS); }
static inline void after_draw_elements(void) { run_unless_known(ENABLED_IN_BUFFERS | ELEMENT_BUFFER_BOUND); }

#endif
