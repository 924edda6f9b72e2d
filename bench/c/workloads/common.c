/* The objects, textures and state that workloads have in common. */
#include "workloads.h"

struct sheet_vertex sheet_vertices[SHEET_VERTICES];
GLushort sheet_indices[SHEET_INDICES];

void box(void) {
    /* Each face is a normal and four corners. */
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
        for (int v = 1; v <= 4; v++)
            glVertex3f(faces[f][v][0], faces[f][v][1], faces[f][v][2]);
    }
    glEnd();
}

void sheet(void) {
    glInterleavedArrays(GL_N3F_V3F, 0, sheet_vertices);
    glDrawElements(GL_TRIANGLES, SHEET_INDICES, GL_UNSIGNED_SHORT, sheet_indices);
}

void draw_grid(int columns, int rows, void (*object)(int index)) {
    rows *= load;
    for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++) {
            glPushMatrix();
            glTranslatef((column + 0.5f) * WIDTH / columns, (row + 0.5f) * HEIGHT / rows, 0);
            glRotatef(2.f * frame + 11 * column + 5 * row, 0.6f, 0.8f, 0);
            glScalef(170.f / columns, 110.f / columns, 140.f / columns);
            glMaterialfv(GL_FRONT, GL_DIFFUSE, (GLfloat[]){1.f * column / columns, 1.f * row / rows, 0.6f, 0.8f});
            object(row * columns + column);
            glPopMatrix();
        }
    }
}

void set_up_2d(void) {
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_TEXTURE_2D);
}

void panel(int width, int height) {
    glBegin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        glTexCoord2i(corner % 2, corner / 2);
        glVertex2i(corner % 2 * width, corner / 2 * height);
    }
    glEnd();
}

static void make_sheet(void) {
    GLushort *next = sheet_indices;
    for (int i = 0; i < SHEET_VERTICES; i++) {
        int column = i % SHEET;
        int row = i / SHEET;
        float x = 2.f * column / (SHEET - 1) - 1;
        float y = 2.f * row / (SHEET - 1) - 1;
        sheet_vertices[i] = (struct sheet_vertex){.normal = {-y, -x, 1}, .position = {x * 1.5f, y * 1.5f, x * y}};
        if (column == 0 || row == 0) continue;
        /* Two triangles fill the cell that ends at this vertex. */
        memcpy(next, (GLushort[]){i, i - 1, i - SHEET, i - 1, i - SHEET - 1, i - SHEET}, 6 * sizeof *next);
        next += 6;
    }
}

void set_up(void) {
    glMatrixMode(GL_PROJECTION);
    glOrtho(0, WIDTH, 0, HEIGHT, -500, 500);
    glMatrixMode(GL_MODELVIEW);
    const GLenum on[] = {GL_LIGHTING, GL_LIGHT0, GL_NORMALIZE, GL_DEPTH_TEST, GL_CULL_FACE};
    for (int i = 0; i < COUNT(on); i++)
        glEnable(on[i]);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glAlphaFunc(GL_GEQUAL, 0.2f);
    glFogf(GL_FOG_DENSITY, 0.02f);
    for (int name = 1; name <= TEXTURES; name++) {
        GLubyte texels[32 * 32 * 4];
        for (int i = 0; i < COUNT(texels); i++)
            texels[i] = 128 + i * name % 128;
        glBindTexture(GL_TEXTURE_2D, name);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 32, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    }
    make_sheet();
}
