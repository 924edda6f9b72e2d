/* Draws one synthetic workload for ever: workloads NAME. frames.c times it. */
#include <math.h>
#include <string.h>

#include "window.h"

enum { TEXTURES = 8, SHEET = 17 };

static GLuint box_list;
static unsigned frame;

static void box(void) {
    static const GLbyte faces[6][5][3] = {
        {{1, 0, 0}, {1, -1, -1}, {1, 1, -1}, {1, 1, 1}, {1, -1, 1}},
        {{-1, 0, 0}, {-1, -1, -1}, {-1, -1, 1}, {-1, 1, 1}, {-1, 1, -1}},
        {{0, 1, 0}, {-1, 1, -1}, {-1, 1, 1}, {1, 1, 1}, {1, 1, -1}},
        {{0, -1, 0}, {-1, -1, -1}, {1, -1, -1}, {1, -1, 1}, {-1, -1, 1}},
        {{0, 0, 1}, {-1, -1, 1}, {1, -1, 1}, {1, 1, 1}, {-1, 1, 1}},
        {{0, 0, -1}, {-1, -1, -1}, {-1, 1, -1}, {1, 1, -1}, {1, -1, -1}},
    };
    glBegin(GL_QUADS);
    for (int f = 0; f < 6; f++) {
        glNormal3f(faces[f][0][0], faces[f][0][1], faces[f][0][2]);
        for (int v = 1; v <= 4; v++) glVertex3f(faces[f][v][0], faces[f][v][1], faces[f][v][2]);
    }
    glEnd();
}

static void listed_box(void) { glCallList(box_list); }

static void sheet(void) {
    static GLfloat vertices[SHEET * SHEET][6];
    static GLushort triangles[(SHEET - 1) * (SHEET - 1)][6];
    for (int i = 0, n = 0; frame == 0 && i < SHEET * SHEET; i++) {
        int column = i % SHEET, row = i / SHEET;
        float x = 2.f * column / (SHEET - 1) - 1, y = 2.f * row / (SHEET - 1) - 1;
        memcpy(vertices[i], (GLfloat[]){-y, -x, 1, x * 1.5f, y * 1.5f, x * y}, sizeof vertices[i]);
        if (column && row)
            memcpy(triangles[n++], (GLushort[]){i, i - 1, i - SHEET, i - 1, i - SHEET - 1, i - SHEET}, sizeof *triangles);
    }
    glInterleavedArrays(GL_N3F_V3F, 0, vertices);
    glDrawElements(GL_TRIANGLES, sizeof triangles / sizeof(GLushort), GL_UNSIGNED_SHORT, triangles);
}

static void box_in_changing_state(void) {
    static const GLenum switches[] = {GL_LIGHTING, GL_FOG, GL_BLEND, GL_ALPHA_TEST, GL_TEXTURE_2D, GL_LIGHT1};
    static unsigned count;
    count++;
    for (unsigned i = 0; i < 6; i++) {
        if (count & 1u << i) glEnable(switches[i]);
        else glDisable(switches[i]);
    }
    box();
}

/* Fills the window with objects that each have a matrix and a material. */
static void crowd(int columns, int rows, void (*object)(void)) {
    for (int row = 0; row < rows; row++)
        for (int column = 0; column < columns; column++) {
            glPushMatrix();
            glTranslatef((column + 0.5f) * WIDTH / columns, (row + 0.5f) * HEIGHT / rows, 0);
            glRotatef(2.f * frame + 11 * column + 5 * row, 0.6f, 0.8f, 0);
            glScalef(170.f / columns, 110.f / columns, 140.f / columns);
            glMaterialfv(GL_FRONT, GL_DIFFUSE, (GLfloat[]){1.f * column / columns, 1.f * row / rows, 0.6f, 0.8f});
            object();
            glPopMatrix();
        }
}

static void objects(void) { crowd(80, 50, box); }
static void lists(void) { crowd(80, 50, listed_box); }
static void arrays(void) { crowd(16, 10, sheet); }
static void states(void) { crowd(32, 20, box_in_changing_state); }

/* A ball of 100,000 triangles whose radius changes in every frame. */
static void mesh(void) {
    enum { STEPS = 224 };
    static double sines[2 * STEPS + 1], cosines[2 * STEPS + 1];
    for (int i = 0; frame == 0 && i <= 2 * STEPS; i++) sines[i] = sin(i * M_PI / STEPS), cosines[i] = cos(i * M_PI / STEPS);
    double radius = 190 + frame % 8;
    glPushMatrix();
    glTranslatef(WIDTH / 2, HEIGHT / 2, 0);
    glRotatef(60, 1, 0, 0);
    for (int band = 0; band < STEPS; band++) {
        glBegin(GL_TRIANGLE_STRIP);
        for (int i = 0; i < 2 * STEPS + 2; i++) {
            int ring = band + i % 2, around = i / 2 * 2;
            double x = sines[ring] * cosines[around], y = sines[ring] * sines[around], z = cosines[ring];
            glNormal3d(x, y, z);
            glVertex3d(radius * x, radius * y, radius * z);
        }
        glEnd();
    }
    glPopMatrix();
}

static void panels(int count, int each_texture, int width, int height) {
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_BLEND);
    for (int i = 0; i < count; i++) {
        glBindTexture(GL_TEXTURE_2D, 1 + i / each_texture % TEXTURES);
        glColor4f(1, i % 9 / 8.f, 0.8f, 0.6f);
        glPushMatrix();
        glTranslatef((i * 41 + frame) % (WIDTH - width + 1), i * 59 % (HEIGHT - height + 1), 0);
        glBegin(GL_TRIANGLE_STRIP);
        for (int corner = 0; corner < 4; corner++) {
            glTexCoord2i(corner % 2, corner / 2);
            glVertex2i(corner % 2 * width, corner / 2 * height);
        }
        glEnd();
        glPopMatrix();
    }
}

static void sprites(void) { panels(10000, 50, 6, 6); }
static void fill(void) { panels(8, 1, WIDTH, HEIGHT); }

static void set_up(void) {
    glMatrixMode(GL_PROJECTION);
    glOrtho(0, WIDTH, 0, HEIGHT, -500, 500);
    glMatrixMode(GL_MODELVIEW);
    const GLenum on[] = {GL_LIGHTING, GL_LIGHT0, GL_NORMALIZE, GL_DEPTH_TEST, GL_CULL_FACE};
    for (size_t i = 0; i < sizeof on / sizeof *on; i++) glEnable(on[i]);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glAlphaFunc(GL_GEQUAL, 0.2f);
    glFogf(GL_FOG_DENSITY, 0.02f);
    for (int name = 1; name <= TEXTURES; name++) {
        GLubyte texels[32 * 32 * 4];
        for (size_t i = 0; i < sizeof texels; i++) texels[i] = 128 + i * name % 128;
        glBindTexture(GL_TEXTURE_2D, name);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 32, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    }
    box_list = glGenLists(1);
    glNewList(box_list, GL_COMPILE);
    box();
    glEndList();
}

#define WORKLOAD(name) if (argc == 2 && strcmp(argv[1], #name) == 0) draw = name

int main(int argc, char **argv) {
    void (*draw)(void) = NULL;
    WORKLOAD(mesh);
    WORKLOAD(objects);
    WORKLOAD(lists);
    WORKLOAD(sprites);
    WORKLOAD(arrays);
    WORKLOAD(states);
    WORKLOAD(fill);
    if (!draw) {
        fputs("usage: workloads mesh|objects|lists|sprites|arrays|states|fill\n", stderr);
        return 2;
    }
    open_window();
    set_up();
    for (;; frame++) {
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        draw();
        glXSwapBuffers(display, window);
    }
}
