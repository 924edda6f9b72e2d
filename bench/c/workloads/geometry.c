/* The ways in which vertices reach a driver. */
#include "workloads.h"

/* A ball of 100,000 triangles whose radius changes in every frame. */
static void mesh(void) {
    enum { STEPS = 224 };
    static double sines[2 * STEPS + 1], cosines[2 * STEPS + 1];
    if (frame == 0) {
        for (int i = 0; i <= 2 * STEPS; i++) {
            sines[i] = sin(i * M_PI / STEPS);
            cosines[i] = cos(i * M_PI / STEPS);
        }
    }
    glPushMatrix();
    glTranslatef(WIDTH / 2, HEIGHT / 2, 0);
    glRotatef(60, 1, 0, 0);
    for (int strip = 0; strip < STEPS * load; strip++) {
        double radius = 190 + frame % 8 - strip / STEPS;
        int band = strip % STEPS;
        glBegin(GL_TRIANGLE_STRIP);
        for (int i = 0; i < 2 * STEPS + 2; i++) {
            int ring = band + i % 2;
            int around = i / 2 * 2;
            double x = sines[ring] * cosines[around];
            double y = sines[ring] * sines[around];
            double z = cosines[ring];
            glNormal3d(x, y, z);
            glVertex3d(radius * x, radius * y, radius * z);
        }
        glEnd();
    }
    glPopMatrix();
}

static void immediate_box(int index) {
    (void)index;
    box();
}

static void client_sheet(int index) {
    (void)index;
    sheet();
}

static void listed_object(int index) {
    (void)index;
    glCallList(1);
}

static void record(void (*object)(void)) {
    glNewList(1, GL_COMPILE);
    object();
    glEndList();
}

/* 4,000 lit boxes in immediate mode. */
static void objects(void) { draw_grid(80, 50, immediate_box); }

/* The same from one display list. */
static void lists(void) {
    if (frame == 0) record(box);
    draw_grid(80, 50, listed_object);
}

/* 160 client arrays of 512 triangles. */
static void arrays(void) { draw_grid(16, 10, client_sheet); }

/* 40 of those from a display list, shaded and then outlined, as a CAD program draws. */
static void wire(void) {
    if (frame == 0) record(sheet);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(1, 1);
    glEnable(GL_LIGHTING);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    draw_grid(8, 5, listed_object);
    glDisable(GL_LIGHTING);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    draw_grid(8, 5, listed_object);
}

/* 5,000 draws of one quad each, from client arrays on the stack, as ports from OpenGL ES do. */
static void quads(void) {
    set_up_2d();
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    for (int i = 0; i < 5000 * load; i++) {
        GLfloat x = (i * 41 + frame) % WIDTH;
        GLfloat y = i * 59 % HEIGHT;
        GLfloat corners[] = {x, y, x + 6, y, x + 6, y + 6, x, y + 6};
        GLfloat coordinates[] = {0, 0, 1, 0, 1, 1, 0, 1};
        glBindTexture(GL_TEXTURE_2D, 1 + i / 20 % TEXTURES);
        glColor4ub(255, i, 200, 255);
        glVertexPointer(2, GL_FLOAT, 0, corners);
        glTexCoordPointer(2, GL_FLOAT, 0, coordinates);
        glDrawArrays(GL_TRIANGLE_FAN, 0, 4);
    }
}

struct packed_vertex {
    GLshort position[4];
    GLbyte normal[4];
    GLubyte color[4];
};

enum { INDEX_BUFFER = 1, FIRST_VERTEX_BUFFER, PACKED_SCALE = 100 };

static void upload_packed_sheet(int index) {
    struct packed_vertex vertices[SHEET_VERTICES];
    for (int i = 0; i < SHEET_VERTICES; i++) {
        vertices[i] = (struct packed_vertex){.color = {200, index, i, 255}};
        for (int axis = 0; axis < 3; axis++) {
            vertices[i].position[axis] = sheet_vertices[i].position[axis] * PACKED_SCALE;
            vertices[i].normal[axis] = sheet_vertices[i].normal[axis] * 73;
        }
    }
    glBufferData(GL_ARRAY_BUFFER, sizeof vertices, vertices, GL_STATIC_DRAW);
}

static void packed_sheet(int index) {
    enum { STRIDE = sizeof(struct packed_vertex) };
    glBindBuffer(GL_ARRAY_BUFFER, FIRST_VERTEX_BUFFER + index);
    if (frame == 0) upload_packed_sheet(index);
    glScalef(1.f / PACKED_SCALE, 1.f / PACKED_SCALE, 1.f / PACKED_SCALE);
    glVertexPointer(3, GL_SHORT, STRIDE, (void *)offsetof(struct packed_vertex, position));
    glNormalPointer(GL_BYTE, STRIDE, (void *)offsetof(struct packed_vertex, normal));
    glColorPointer(4, GL_UNSIGNED_BYTE, STRIDE, (void *)offsetof(struct packed_vertex, color));
    glDrawElements(GL_TRIANGLES, SHEET_INDICES, GL_UNSIGNED_SHORT, NULL);
}

static void bind_sheet_indices(void) {
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, INDEX_BUFFER);
    if (frame == 0) glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof sheet_indices, sheet_indices, GL_STATIC_DRAW);
}

/* 160 static buffer objects of 512 triangles, with integer attributes. */
static void buffers(void) {
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_NORMAL_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glEnable(GL_COLOR_MATERIAL);
    bind_sheet_indices();
    draw_grid(16, 10, packed_sheet);
}

static void draw_bound_sheet(void) {
    glInterleavedArrays(GL_N3F_V3F, 0, NULL);
    glDrawElements(GL_TRIANGLES, SHEET_INDICES, GL_UNSIGNED_SHORT, NULL);
}

static void orphaned_sheet(int index) {
    (void)index;
    glBindBuffer(GL_ARRAY_BUFFER, FIRST_VERTEX_BUFFER);
    glBufferData(GL_ARRAY_BUFFER, sizeof sheet_vertices, NULL, GL_STREAM_DRAW);
    void *memory = glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY);
    if (memory) memcpy(memory, sheet_vertices, sizeof sheet_vertices);
    glUnmapBuffer(GL_ARRAY_BUFFER);
    draw_bound_sheet();
}

static void rewritten_sheet(int index) {
    glBindBuffer(GL_ARRAY_BUFFER, FIRST_VERTEX_BUFFER + index);
    if (frame == 0) glBufferData(GL_ARRAY_BUFFER, sizeof sheet_vertices, NULL, GL_DYNAMIC_DRAW);
    glBufferSubData(GL_ARRAY_BUFFER, 0, sizeof sheet_vertices, sheet_vertices);
    draw_bound_sheet();
}

static void draw_changing_sheets(void (*object)(int index)) {
    sheet_vertices[0].position[2] = sinf(frame);
    bind_sheet_indices();
    draw_grid(16, 10, object);
}

/* One buffer object that is orphaned, mapped and filled before each of 160 draws. */
static void orphans(void) { draw_changing_sheets(orphaned_sheet); }

/* 160 buffer objects that are each rewritten in every frame. */
static void rewrites(void) { draw_changing_sheets(rewritten_sheet); }

const struct workload geometry_workloads[] = {
    {"mesh", mesh},
    {"objects", objects},
    {"lists", lists},
    {"arrays", arrays},
    {"wire", wire},
    {"quads", quads},
    {"buffers", buffers},
    {"orphans", orphans},
    {"rewrites", rewrites},
    {0},
};
