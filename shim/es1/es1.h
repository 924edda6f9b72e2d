/* OpenGL ES 1.0, Common profile, which is what EGL gives an application that never calls eglBindAPI.
 *
 * It is a subset of OpenGL 1.3 with three additions, and this folder turns each into desktop calls:
 * fixed-point commands, arrays of fixed-point numbers and bytes, and paletted textures. The core
 * knows nothing of it. In a desktop context, the functions that both APIs have pass straight through. */
#ifndef GLVK_ES1_H
#define GLVK_ES1_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>

#include "../bridge/context.h"
#include "../bridge/functions.h"

static inline GLfloat from_fixed(GLfixed value) { return value / 65536.0f; }

static inline bool es1_is_current(void) { return current_context && current_context->es1; }

/* Allocates the state of a new ES context, which the caller frees. Returns NULL if memory runs out. */
struct es1_state *es1_create(void);

enum { PALETTE_FORMATS = GL_PALETTE8_RGB5_A1_OES - GL_PALETTE4_RGB8_OES + 1 };

extern const struct function_table es1_fixed_functions;
extern const struct function_table es1_array_functions;
extern const struct function_table es1_palette_functions;
extern const struct function_table es1_query_functions;

#endif
