/* The ways in which vertices reach the device. */
#include "../system.h"
#include "scene.h"

/* glvk copies a small draw into a batch. A mesh of this size is read by the device where it lies. */
enum { MESH_VERTICES = 6 * 1024 };

struct vertex {
    GLshort position[2];
    GLubyte color[4];
};

/* Fills the bound buffer with triangles that cover cell 0 many times over. */
static void upload_mesh(GLubyte red, GLubyte green, GLubyte blue) {
    static const GLshort corners[6][2] = {{0, 0}, {CELL, 0}, {CELL, CELL}, {0, 0}, {CELL, CELL}, {0, CELL}};
    static struct vertex mesh[MESH_VERTICES];
    for (int i = 0; i < MESH_VERTICES; i++) {
        mesh[i] = (struct vertex){
            .position = {corners[i % 6][0], corners[i % 6][1]},
            .color = {red, green, blue, 255},
        };
    }
    gl.BufferSubData(GL_ARRAY_BUFFER, 0, sizeof mesh, mesh);
}

static void use_new_mesh(GLubyte red, GLubyte green, GLubyte blue) {
    gl.BindBuffer(GL_ARRAY_BUFFER, 1);
    gl.BufferData(GL_ARRAY_BUFFER, MESH_VERTICES * sizeof(struct vertex), NULL, GL_STATIC_DRAW);
    upload_mesh(red, green, blue);
    gl.VertexPointer(2, GL_SHORT, sizeof(struct vertex), (void *)offsetof(struct vertex, position));
    gl.ColorPointer(4, GL_UNSIGNED_BYTE, sizeof(struct vertex), (void *)offsetof(struct vertex, color));
    gl.EnableClientState(GL_VERTEX_ARRAY);
    gl.EnableClientState(GL_COLOR_ARRAY);
}

static void move_to_cell(int cell) {
    gl.LoadIdentity();
    gl.Translatef(cell_x(cell), cell_y(cell), 0);
}

static void draw_mesh_in_cell(int cell) {
    move_to_cell(cell);
    gl.DrawArrays(GL_TRIANGLES, 0, MESH_VERTICES);
}

static void integer_arrays(void) {
    use_new_mesh(255, 51, 0);
    draw_mesh_in_cell(0);
    gl.ColorPointer(GL_BGRA, GL_UNSIGNED_BYTE, sizeof(struct vertex), (void *)offsetof(struct vertex, color));
    draw_mesh_in_cell(1);
    expect_cell(0, RGB_OF(1, 0.2, 0));
    expect_cell(1, RGB_OF(0, 0.2, 1));
    expect_cell(2, BLACK);
}

static void current_attributes(void) {
    use_new_mesh(255, 0, 0);
    gl.DisableClientState(GL_COLOR_ARRAY);
    set_color(GREEN);
    draw_mesh_in_cell(0);
    set_color(BLUE);
    draw_mesh_in_cell(1);
    expect_cell(0, GREEN);
    expect_cell(1, BLUE);
}

static void buffer_updates(void) {
    use_new_mesh(255, 0, 0);
    draw_mesh_in_cell(0);
    upload_mesh(0, 255, 0);
    draw_mesh_in_cell(1);
    expect_cell(0, RED);
    expect_cell(1, GREEN);
}

/* Each object has its own matrix and material. Returns the milliseconds that all take. */
static double draw_objects(int count) {
    double start = now_in_milliseconds();
    for (int i = 0; i < count; i++) {
        int cell = i % CELLS;
        move_to_cell(cell);
        gl.Materialfv(GL_FRONT, GL_EMISSION, (GLfloat[]){(float)cell / CELLS, (float)i / count, 0, 1});
        gl.CallList(1);
    }
    gl.Finish();
    return now_in_milliseconds() - start;
}

static void many_objects(void) {
    enum { OBJECTS = 512 * CELLS };
    gl.NewList(1, GL_COMPILE);
    fill_cell(0);
    gl.EndList();
    gl.Enable(GL_LIGHTING);
    gl.Materialfv(GL_FRONT, GL_AMBIENT, (GLfloat[]){0, 0, 0, 1});
    draw_objects(OBJECTS); /* which compiles the pipelines */
    clear_to(BLACK);
    double milliseconds = draw_objects(OBJECTS);
    for (int cell = 0; cell < CELLS; cell++) expect_cell(cell, RGB_OF((float)cell / CELLS, 1, 0));
    report_timing("Small objects", 1000 * milliseconds / OBJECTS, "ms for 1,000");
}

const struct scene vertex_scenes[] = {
    {.name = "arrays of integers", .draw = integer_arrays, .options = "integer-inputs, dynamic-inputs"},
    {.name = "current attributes beside arrays", .draw = current_attributes, .options = "constant-inputs"},
    {.name = "a buffer that changes between draws", .draw = buffer_updates, .options = "mapped-device-memory"},
    {.name = "many objects", .draw = many_objects, .options = "texel-records, merged-draws, timestamps"},
    {0},
};
