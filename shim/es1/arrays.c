/* Arrays of types that desktop GL lacks. Each draw converts the part that it reads to floats. */
#include <stdlib.h>
#include <string.h>

#include "es1.h"

enum { TEXTURE_UNITS = GLVK_TEXTURE_UNITS, VERTICES = 0, NORMALS, COLORS, TEX_COORDS, ARRAYS = TEX_COORDS + TEXTURE_UNITS };

struct array {
    GLint size;
    GLenum type; /* zero if the core reads the array itself */
    GLsizei stride;
    const char *pointer;
};

struct es1_state {
    struct array arrays[ARRAYS];
};

struct es1_state *es1_create(void) { return calloc(1, sizeof(struct es1_state)); }

static GLint get_integer(GLenum name) {
    GLint value = 0;
    GL(glGetIntegerv)(name, &value);
    return value;
}

static void point_core_at(int index, struct array array) {
    switch (index) {
    case VERTICES: GL(glVertexPointer)(array.size, array.type, array.stride, array.pointer); break;
    case NORMALS: GL(glNormalPointer)(array.type, array.stride, array.pointer); break;
    case COLORS: GL(glColorPointer)(array.size, array.type, array.stride, array.pointer); break;
    default: GL(glTexCoordPointer)(array.size, array.type, array.stride, array.pointer);
    }
}

/* What is wrong for another reason, or lies in a buffer object, goes on to the core to be refused. */
static bool needs_conversion(int index, struct array array) {
    bool lacking = array.type == GL_FIXED || (array.type == GL_BYTE && index != NORMALS && index != COLORS);
    return lacking && array.size >= (index == COLORS ? 4 : 2) && array.size <= 4 && array.stride >= 0 &&
           !get_integer(GL_ARRAY_BUFFER_BINDING);
}

static void set_array(int index, struct array array) {
    if (es1_is_current()) {
        if (index == TEX_COORDS) index += get_integer(GL_CLIENT_ACTIVE_TEXTURE) - GL_TEXTURE0;
        bool converted = needs_conversion(index, array);
        if (index >= 0 && index < ARRAYS) current->es1->arrays[index] = converted ? array : (struct array){0};
        if (converted) return;
    }
    point_core_at(index, array);
}

static void vertex_pointer(GLint size, GLenum type, GLsizei stride, const void *pointer) {
    set_array(VERTICES, (struct array){size, type, stride, pointer});
}

static void normal_pointer(GLenum type, GLsizei stride, const void *pointer) {
    set_array(NORMALS, (struct array){3, type, stride, pointer});
}

static void color_pointer(GLint size, GLenum type, GLsizei stride, const void *pointer) {
    set_array(COLORS, (struct array){size, type, stride, pointer});
}

static void tex_coord_pointer(GLint size, GLenum type, GLsizei stride, const void *pointer) {
    set_array(TEX_COORDS, (struct array){size, type, stride, pointer});
}

/* Returns room for the elements before end, with those from first on filled in. */
static GLfloat *convert(const struct array *array, size_t first, size_t end) {
    size_t stride = array->stride ? array->stride : array->size * (array->type == GL_FIXED ? 4 : 1);
    GLfloat *floats = malloc(end * array->size * sizeof *floats);
    for (size_t i = first; floats && i < end; i++) {
        const char *element = array->pointer + i * stride;
        for (int c = 0; c < array->size; c++) {
            GLfixed fixed;
            if (array->type == GL_FIXED)
                memcpy(&fixed, element + c * sizeof fixed, sizeof fixed);
            else
                fixed = (GLbyte)element[c] * 65536;
            floats[i * array->size + c] = from_fixed(fixed);
        }
    }
    return floats;
}

/* Points the core at floats, which the caller frees after drawing. It raises an error if it fails. */
static bool convert_arrays(size_t first, size_t end, GLfloat *floats[ARRAYS]) {
    static const GLenum names[] = {GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_COLOR_ARRAY, GL_TEXTURE_COORD_ARRAY};
    GLenum unit = get_integer(GL_CLIENT_ACTIVE_TEXTURE);
    GLuint buffer = get_integer(GL_ARRAY_BUFFER_BINDING);
    bool converted = true;
    GL(glBindBuffer)(GL_ARRAY_BUFFER, 0);
    for (int i = 0; i < ARRAYS; i++) {
        const struct array *array = &current->es1->arrays[i];
        if (i >= TEX_COORDS) GL(glClientActiveTexture)(GL_TEXTURE0 + i - TEX_COORDS);
        if (!array->type || !GL(glIsEnabled)(names[i < TEX_COORDS ? i : TEX_COORDS])) continue;
        if (array->pointer && !(floats[i] = convert(array, first, end))) converted = false;
        point_core_at(i, (struct array){array->size, GL_FLOAT, 0, (const char *)floats[i]});
    }
    GL(glClientActiveTexture)(unit);
    GL(glBindBuffer)(GL_ARRAY_BUFFER, buffer);
    if (!converted) stream_raise(GL_OUT_OF_MEMORY);
    return converted;
}

static bool has_arrays_to_convert(void) {
    for (int i = 0; es1_is_current() && i < ARRAYS; i++)
        if (current->es1->arrays[i].type) return true;
    return false;
}

static void draw_arrays(GLenum mode, GLint first, GLsizei count) {
    if (first < 0 || count <= 0 || !has_arrays_to_convert()) return GL(glDrawArrays)(mode, first, count);
    GLfloat *floats[ARRAYS] = {0};
    if (convert_arrays(first, (size_t)first + count, floats)) GL(glDrawArrays)(mode, first, count);
    for (int i = 0; i < ARRAYS; i++) free(floats[i]);
}

static void draw_elements(GLenum mode, GLsizei count, GLenum type, const void *indices) {
    if (count <= 0 || !has_arrays_to_convert()) return GL(glDrawElements)(mode, count, type, indices);
    if (type != GL_UNSIGNED_BYTE && type != GL_UNSIGNED_SHORT) return stream_raise(GL_INVALID_ENUM);
    if (!indices || get_integer(GL_ELEMENT_ARRAY_BUFFER_BINDING)) return stream_raise(GL_INVALID_OPERATION);
    size_t first = SIZE_MAX, end = 0;
    for (int i = 0; i < count; i++) {
        size_t index = type == GL_UNSIGNED_BYTE ? ((const GLubyte *)indices)[i] : ((const GLushort *)indices)[i];
        if (index < first) first = index;
        if (index >= end) end = index + 1;
    }
    GLfloat *floats[ARRAYS] = {0};
    if (convert_arrays(first, end, floats)) GL(glDrawElements)(mode, count, type, indices);
    for (int i = 0; i < ARRAYS; i++) free(floats[i]);
}

FUNCTION_TABLE(es1_array_functions,
               {"glColorPointer", color_pointer},
               {"glDrawArrays", draw_arrays},
               {"glDrawElements", draw_elements},
               {"glNormalPointer", normal_pointer},
               {"glTexCoordPointer", tex_coord_pointer},
               {"glVertexPointer", vertex_pointer});
