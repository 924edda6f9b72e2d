/* Normals, from each command that gives one to the lighting that uses it (OpenGL 2.1, sections 2.7 and 2.11.3). */
#include <limits.h>
#include <string.h>

#include "scene.h"

/* A light at each end of each axis makes a vertex's colour 0.5 + 0.5 n, where n is its normal in eye coordinates. */
static void show_normals_as_colors(void) {
    for (int i = 0; i < 6; i++) {
        int axis = i / 2;
        float sign = i % 2 ? -1 : 1;
        GLfloat direction[4] = {0};
        GLfloat diffuse[4] = {0};
        direction[axis] = sign;
        diffuse[axis] = sign / 2;
        gl.Lightfv(GL_LIGHT0 + i, GL_POSITION, direction);
        gl.Lightfv(GL_LIGHT0 + i, GL_DIFFUSE, diffuse);
        gl.Enable(GL_LIGHT0 + i);
    }
    gl.Materialfv(GL_FRONT_AND_BACK, GL_AMBIENT, (GLfloat[]){0, 0, 0, 1});
    gl.Materialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, (GLfloat[]){1, 1, 1, 1});
    gl.Materialfv(GL_FRONT_AND_BACK, GL_EMISSION, (GLfloat[]){0.5, 0.5, 0.5, 1});
    gl.Enable(GL_LIGHTING);
}

static void expect_normal(int cell, float x, float y, float z) {
    expect_cell(cell, RGB_OF(0.5 + x / 2, 0.5 + y / 2, 0.5 + z / 2));
}

/* A normal of length 1 whose components differ. For an integer type, one is its greatest value. */
#define SLANT(one) 0.48 * (one), -0.6 * (one), 0.64 * (one)

/* These two undo in the projection what they do in the modelview, so that only the normals change. */
static void scale_normals(float x, float y, float z) {
    gl.MatrixMode(GL_PROJECTION);
    gl.Scalef(1 / x, 1 / y, 1 / z);
    gl.MatrixMode(GL_MODELVIEW);
    gl.Scalef(x, y, z);
}

static void rotate_normals_about_z(float degrees) {
    gl.MatrixMode(GL_PROJECTION);
    gl.Rotatef(-degrees, 0, 0, 1);
    gl.MatrixMode(GL_MODELVIEW);
    gl.Rotatef(degrees, 0, 0, 1);
}

static void scalar_forms(void) {
    show_normals_as_colors();
    fill_cell(5);
    gl.Normal3b(SLANT(SCHAR_MAX));
    fill_cell(0);
    gl.Normal3s(SLANT(-SHRT_MAX));
    fill_cell(1);
    gl.Normal3i(SLANT(INT_MAX));
    fill_cell(2);
    gl.Normal3f(SLANT(-1));
    fill_cell(3);
    gl.Normal3d(SLANT(1));
    fill_cell(4);
    for (int cell = 0; cell < 5; cell++) expect_normal(cell, SLANT(cell % 2 ? -1 : 1));
    expect_normal(5, 0, 0, 1);
}

static void vector_forms(void) {
    show_normals_as_colors();
    gl.Normal3bv((GLbyte[]){SLANT(SCHAR_MAX)});
    fill_cell(0);
    gl.Normal3sv((GLshort[]){SLANT(-SHRT_MAX)});
    fill_cell(1);
    gl.Normal3iv((GLint[]){SLANT(INT_MAX)});
    fill_cell(2);
    gl.Normal3fv((GLfloat[]){SLANT(-1)});
    fill_cell(3);
    gl.Normal3dv((GLdouble[]){SLANT(1)});
    fill_cell(4);
    for (int cell = 0; cell < 5; cell++) expect_normal(cell, SLANT(cell % 2 ? -1 : 1));
}

static void normals_within_a_primitive(void) {
    show_normals_as_colors();
    gl.Begin(GL_QUAD_STRIP);
    gl.Normal3f(-1, 0, 0);
    gl.Vertex2f(0, CELL);
    gl.Vertex2f(0, 0);
    gl.Normal3f(1, 0, 0);
    gl.Vertex2f(CANVAS, CELL);
    gl.Vertex2f(CANVAS, 0);
    gl.End();
    fill_cell(4);
    for (int x = 0; x < CANVAS; x += 5) expect_pixel(x, 3, RGB_OF((x + 0.5) / CANVAS, 0.5, 0.5));
    expect_normal(4, 1, 0, 0);
}

static void normalize(void) {
    show_normals_as_colors();
    gl.Normal3f(SLANT(0.5));
    fill_cell(0);
    gl.Enable(GL_NORMALIZE);
    fill_cell(1);
    gl.Normal3f(SLANT(-300));
    fill_cell(2);
    expect_normal(0, SLANT(0.5));
    expect_normal(1, SLANT(1));
    expect_normal(2, SLANT(-1));
}

static void rescale(void) {
    show_normals_as_colors();
    scale_normals(4, 4, 4);
    gl.Normal3f(SLANT(1));
    fill_cell(0);
    gl.Enable(GL_RESCALE_NORMAL);
    fill_cell(1);
    gl.Normal3f(SLANT(0.5));
    fill_cell(2);
    expect_normal(0, SLANT(0.25));
    expect_normal(1, SLANT(1));
    expect_normal(2, SLANT(0.5));
}

static void rotation(void) {
    show_normals_as_colors();
    gl.Normal3f(0.6, 0, 0.8);
    rotate_normals_about_z(90);
    fill_cell(0);
    rotate_normals_about_z(90);
    fill_cell(1);
    expect_normal(0, 0, 0.6, 0.8);
    expect_normal(1, -0.6, 0, 0.8);
}

/* Normals take the inverse transpose of the modelview. */
static void uneven_scale(void) {
    show_normals_as_colors();
    gl.Normal3f(0.6, 0.8, 0);
    scale_normals(2, -2, 1);
    fill_cell(0);
    gl.Enable(GL_NORMALIZE);
    scale_normals(9, 16, 1);
    fill_cell(1);
    expect_normal(0, 0.3, -0.4, 0);
    expect_normal(1, 0.8, -0.6, 0);
}

static void shear(void) {
    const GLfloat adds_z_to_x[4][4] = {{1, 0, 0, 0}, {0, 1, 0, 0}, {1, 0, 1, 0}, {0, 0, 0, 1}};
    show_normals_as_colors();
    gl.MultMatrixf(adds_z_to_x[0]);
    gl.Normal3f(0.6, 0, 0.8);
    fill_cell(0);
    expect_normal(0, 0.6, 0, 0.8 - 0.6);
}

static void draw_cell_from_arrays(int cell, GLenum type, const void *normals) {
    GLfloat x = cell_x(cell);
    GLfloat y = cell_y(cell);
    const GLfloat corners[] = {x, y, x + CELL, y, x + CELL, y + CELL, x, y + CELL};
    gl.NormalPointer(type, 0, normals);
    gl.BindBuffer(GL_ARRAY_BUFFER, 0);
    gl.VertexPointer(2, GL_FLOAT, 0, corners);
    gl.EnableClientState(GL_VERTEX_ARRAY);
    gl.EnableClientState(GL_NORMAL_ARRAY);
    gl.DrawArrays(GL_QUADS, 0, 4);
}

#define FOUR_SLANTS(type, one) (const type[]){SLANT(one), SLANT(one), SLANT(one), SLANT(one)}

static const struct {
    GLenum type;
    int element_size;
    const void *values;
} normal_arrays[] = {
    {GL_BYTE, sizeof(GLbyte), FOUR_SLANTS(GLbyte, SCHAR_MAX)},
    {GL_SHORT, sizeof(GLshort), FOUR_SLANTS(GLshort, SHRT_MAX)},
    {GL_INT, sizeof(GLint), FOUR_SLANTS(GLint, INT_MAX)},
    {GL_FLOAT, sizeof(GLfloat), FOUR_SLANTS(GLfloat, 1)},
    {GL_DOUBLE, sizeof(GLdouble), FOUR_SLANTS(GLdouble, 1)},
};

static void client_arrays(void) {
    show_normals_as_colors();
    for (int i = 0; i < COUNT(normal_arrays); i++) draw_cell_from_arrays(i, normal_arrays[i].type, normal_arrays[i].values);
    for (int i = 0; i < COUNT(normal_arrays); i++) expect_normal(i, SLANT(1));
}

static void buffer_objects(void) {
    show_normals_as_colors();
    for (int i = 0; i < COUNT(normal_arrays); i++) {
        gl.BindBuffer(GL_ARRAY_BUFFER, i + 1);
        gl.BufferData(GL_ARRAY_BUFFER, 4 * 3 * normal_arrays[i].element_size, normal_arrays[i].values, GL_STATIC_DRAW);
        draw_cell_from_arrays(i, normal_arrays[i].type, NULL);
    }
    for (int i = 0; i < COUNT(normal_arrays); i++) expect_normal(i, SLANT(1));
}

/* A list's vertices take the caller's normal until it gives its own, which then outlasts it. */
static void display_lists(void) {
    show_normals_as_colors();
    gl.NewList(1, GL_COMPILE);
    fill_cell(0);
    gl.Normal3f(SLANT(1));
    fill_cell(1);
    gl.EndList();
    gl.Normal3f(0, 1, 0);
    gl.CallList(1);
    fill_cell(2);
    expect_normal(0, 0, 1, 0);
    expect_normal(1, SLANT(1));
    expect_normal(2, SLANT(1));

    scale_normals(2, 2, 2);
    gl.CallList(1);
    expect_normal(0, SLANT(0.5));
    expect_normal(1, SLANT(0.5));
}

static void two_sides(void) {
    show_normals_as_colors();
    gl.LightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    gl.Normal3f(SLANT(1));
    fill_cell(0);
    gl.FrontFace(GL_CW);
    fill_cell(1);
    expect_normal(0, SLANT(1));
    expect_normal(1, SLANT(-1));
}

/* The initial light and the viewer both lie along z, so the highlight is the normal's z to the power of the shininess. */
static void highlight(void) {
    gl.Enable(GL_LIGHTING);
    gl.Enable(GL_LIGHT0);
    gl.Materialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, (GLfloat[]){0, 0, 0, 1});
    gl.Materialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){1, 1, 1, 1});
    gl.Materialfv(GL_FRONT, GL_SHININESS, (GLfloat[]){3});
    gl.Normal3f(0.6, 0, 0.8);
    fill_cell(0);
    expect_cell(0, GRAY(0.8 * 0.8 * 0.8));
}

static void evaluators(void) {
    const GLfloat corners[4][3] = {{0, 0, 0}, {CELL, 0, 0}, {0, CELL, 0}, {CELL, CELL, 0}};
    show_normals_as_colors();
    gl.Normal3f(1, 0, 0);
    gl.Map2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, corners[0]);
    gl.Enable(GL_MAP2_VERTEX_3);
    gl.Enable(GL_AUTO_NORMAL);
    gl.EvalMesh2(GL_FILL, 0, 1, 0, 1);
    expect_normal(0, 0, 0, 1);
}

static void shaders(void) {
    use_new_program("void main() {\n"
                    "    gl_Position = ftransform();\n"
                    "    gl_FrontColor = vec4(0.5 + 0.5 * (gl_NormalMatrix * gl_Normal), 1.0);\n"
                    "}\n",
                    "void main() { gl_FragColor = gl_Color; }\n");
    scale_normals(2, -2, 1);
    gl.Normal3f(0.6, 0.8, 0);
    fill_cell(0);
    expect_normal(0, 0.3, -0.4, 0);
}

static void assembly_programs(void) {
    const char *source = "!!ARBvp1.0\n"
                         "OPTION ARB_position_invariant;\n"
                         "MAD result.color, vertex.normal, 0.5, 0.5;\n"
                         "END\n";
    gl.ProgramStringARB(GL_VERTEX_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, strlen(source), source);
    gl.Enable(GL_VERTEX_PROGRAM_ARB);
    gl.Normal3f(SLANT(1));
    fill_cell(0);
    expect_normal(0, SLANT(1));
}

const struct scene normal_scenes[] = {
    {.name = "glNormal3b, s, i, f and d", .draw = scalar_forms},
    {.name = "glNormal3bv, sv, iv, fv and dv", .draw = vector_forms},
    {.name = "normals within a primitive", .draw = normals_within_a_primitive},
    {.name = "GL_NORMALIZE", .draw = normalize},
    {.name = "GL_RESCALE_NORMAL", .draw = rescale},
    {.name = "normals under a rotation", .draw = rotation},
    {.name = "normals under an uneven scale", .draw = uneven_scale},
    {.name = "normals under a shear", .draw = shear},
    {.name = "normals in arrays", .draw = client_arrays},
    {.name = "normals in buffer objects", .draw = buffer_objects},
    {.name = "normals in display lists", .draw = display_lists},
    {.name = "normals of back faces", .draw = two_sides},
    {.name = "normals in a highlight", .draw = highlight},
    {.name = "normals from evaluators", .draw = evaluators},
    {.name = "normals in GLSL", .draw = shaders},
    {.name = "normals in an assembly program", .draw = assembly_programs},
    {0},
};
