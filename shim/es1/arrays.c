/* Vertex arrays of types that desktop GL lacks. Each draw converts the part that it reads to floats. */
#include <stdlib.h>
#include <string.h>

#include "es1.h"

/* The indices of the arrays. There is one of texture coordinates for each unit. */
enum { VERTICES, NORMALS, COLORS, TEX_COORDS, ARRAY_COUNT = TEX_COORDS + GLVK_TEXTURE_UNITS };

struct array {
    GLint size;
    GLenum type; /* zero if the core reads the array itself */
    GLsizei stride;
    const char *pointer;
};

struct es1_state {
    struct array arrays[ARRAY_COUNT];
};

struct es1_state *es1_create(void) { return calloc(1, sizeof(struct es1_state)); }

static GLint get_integer(GLenum name) {
    GLint value = 0;
    GL(glGetIntegerv)(name, &value);
    return value;
}

static void pass_to_core(int index, struct array array) {
    switch (index) {
    case VERTICES:
        GL(glVertexPointer)(array.size, array.type, array.stride, array.pointer);
        break;
    case NORMALS:
        GL(glNormalPointer)(array.type, array.stride, array.pointer);
        break;
    case COLORS:
        GL(glColorPointer)(array.size, array.type, array.stride, array.pointer);
        break;
    default:
        GL(glTexCoordPointer)(array.size, array.type, array.stride, array.pointer);
    }
}

/* An array that is invalid for another reason, or lies in a buffer object, goes to the core, which raises the error. */
static bool needs_conversion(int index, struct array array) {
    bool desktop_has_bytes = index == NORMALS || index == COLORS;
    bool desktop_lacks_type = array.type == GL_FIXED || (array.type == GL_BYTE && !desktop_has_bytes);
    if (!desktop_lacks_type) return false;
    int min_size = index == COLORS ? 4 : 2;
    if (array.size < min_size || array.size > 4 || array.stride < 0) return false;
    return get_integer(GL_ARRAY_BUFFER_BINDING) == 0;
}

static void set_array(int index, GLint size, GLenum type, GLsizei stride, const void *pointer) {
    struct array array = {.size = size, .type = type, .stride = stride, .pointer = pointer};
    if (es1_is_current()) {
        if (index == TEX_COORDS) index += get_integer(GL_CLIENT_ACTIVE_TEXTURE) - GL_TEXTURE0;
        bool is_converted = needs_conversion(index, array);
        if (index >= 0 && index < ARRAY_COUNT)
            current_context->es1->arrays[index] = is_converted ? array : (struct array){0};
        if (is_converted) return;
    }
    pass_to_core(index, array);
}

static void vertex_pointer(GLint size, GLenum type, GLsizei stride, const void *pointer) {
    set_array(VERTICES, size, type, stride, pointer);
}

static void normal_pointer(GLenum type, GLsizei stride, const void *pointer) {
    set_array(NORMALS, 3, type, stride, pointer);
}

static void color_pointer(GLint size, GLenum type, GLsizei stride, const void *pointer) {
    set_array(COLORS, size, type, stride, pointer);
}

static void tex_coord_pointer(GLint size, GLenum type, GLsizei stride, const void *pointer) {
    set_array(TEX_COORDS, size, type, stride, pointer);
}

static GLfloat read_component(GLenum type, const char *element, int component) {
    if (type == GL_BYTE) return (GLbyte)element[component];
    GLfixed fixed;
    memcpy(&fixed, element + component * sizeof fixed, sizeof fixed);
    return from_fixed(fixed);
}

/* Allocates floats for the elements before end, and fills in those from first on. Returns NULL if memory runs out. */
static GLfloat *convert(const struct array *array, size_t first, size_t end) {
    GLfloat *floats = malloc(end * array->size * sizeof *floats);
    if (!floats) return NULL;
    size_t component_size = array->type == GL_FIXED ? sizeof(GLfixed) : sizeof(GLbyte);
    size_t stride = array->stride ? (size_t)array->stride : array->size * component_size;
    for (size_t i = first; i < end; i++) {
        const char *element = array->pointer + i * stride;
        for (int c = 0; c < array->size; c++)
            floats[i * array->size + c] = read_component(array->type, element, c);
    }
    return floats;
}

/* Gives the core a float copy of each enabled array that needs one. The caller frees the copies after drawing, even if
 * this fails and raises an error. */
static bool convert_arrays(size_t first, size_t end, GLfloat *floats[ARRAY_COUNT]) {
    static const GLenum capabilities[] = {GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_COLOR_ARRAY, GL_TEXTURE_COORD_ARRAY};
    GLenum unit = get_integer(GL_CLIENT_ACTIVE_TEXTURE);
    GLuint buffer = get_integer(GL_ARRAY_BUFFER_BINDING);
    bool converted = true;
    GL(glBindBuffer)(GL_ARRAY_BUFFER, 0);
    for (int i = 0; i < ARRAY_COUNT; i++) {
        const struct array *array = &current_context->es1->arrays[i];
        if (i >= TEX_COORDS) GL(glClientActiveTexture)(GL_TEXTURE0 + i - TEX_COORDS);
        if (!array->type) continue;
        if (!GL(glIsEnabled)(capabilities[i < TEX_COORDS ? i : TEX_COORDS])) continue;
        if (array->pointer) {
            floats[i] = convert(array, first, end);
            if (!floats[i]) converted = false;
        }
        pass_to_core(i, (struct array){.size = array->size, .type = GL_FLOAT, .pointer = (const char *)floats[i]});
    }
    GL(glClientActiveTexture)(unit);
    GL(glBindBuffer)(GL_ARRAY_BUFFER, buffer);
    if (!converted) call_queue_raise(GL_OUT_OF_MEMORY);
    return converted;
}

static void free_copies(GLfloat *floats[ARRAY_COUNT]) {
    for (int i = 0; i < ARRAY_COUNT; i++)
        free(floats[i]);
}

static bool has_arrays_to_convert(void) {
    if (!es1_is_current()) return false;
    for (int i = 0; i < ARRAY_COUNT; i++) {
        if (current_context->es1->arrays[i].type) return true;
    }
    return false;
}

static void draw_arrays(GLenum mode, GLint first, GLsizei count) {
    if (first < 0 || count <= 0 || !has_arrays_to_convert()) {
        GL(glDrawArrays)(mode, first, count);
        return;
    }
    GLfloat *floats[ARRAY_COUNT] = {0};
    bool converted = convert_arrays(first, (size_t)first + count, floats);
    if (converted) GL(glDrawArrays)(mode, first, count);
    free_copies(floats);
}

/* Converting needs the range of the indices, so they must lie in client memory. */
static GLenum check_indices(GLenum type, const void *indices) {
    if (type != GL_UNSIGNED_BYTE && type != GL_UNSIGNED_SHORT) return GL_INVALID_ENUM;
    if (!indices || get_integer(GL_ELEMENT_ARRAY_BUFFER_BINDING)) return GL_INVALID_OPERATION;
    return GL_NO_ERROR;
}

static void draw_elements(GLenum mode, GLsizei count, GLenum type, const void *indices) {
    if (count <= 0 || !has_arrays_to_convert()) {
        GL(glDrawElements)(mode, count, type, indices);
        return;
    }
    GLenum error = check_indices(type, indices);
    if (error != GL_NO_ERROR) {
        call_queue_raise(error);
        return;
    }
    size_t first = SIZE_MAX;
    size_t end = 0;
    for (int i = 0; i < count; i++) {
        size_t index = type == GL_UNSIGNED_BYTE ? ((const GLubyte *)indices)[i] : ((const GLushort *)indices)[i];
        if (index < first) first = index;
        if (index >= end) end = index + 1;
    }
    GLfloat *floats[ARRAY_COUNT] = {0};
    bool converted = convert_arrays(first, end, floats);
    if (converted) GL(glDrawElements)(mode, count, type, indices);
    free_copies(floats);
}

FUNCTION_TABLE(es1_array_functions,
               {"glColorPointer", color_pointer},
               {"glDrawArrays", draw_arrays},
               {"glDrawElements", draw_elements},
               {"glNormalPointer", normal_pointer},
               {"glTexCoordPointer", tex_coord_pointer},
               {"glVertexPointer", vertex_pointer});
