/* Changing state between small draws, and asking about it. */
#include "workloads.h"

static void switch_by_bits(const GLenum *capabilities, int count, int bits) {
    for (int i = 0; i < count; i++) {
        if (bits & (1 << i))
            glEnable(capabilities[i]);
        else
            glDisable(capabilities[i]);
    }
}

static void box_in_changing_state(int index) {
    static const GLenum capabilities[] = {GL_LIGHTING, GL_FOG, GL_BLEND, GL_ALPHA_TEST, GL_TEXTURE_2D, GL_LIGHT1};
    switch_by_bits(capabilities, COUNT(capabilities), index);
    box();
}

/* 640 boxes that cycle through 64 combinations of enables. */
static void states(void) { draw_grid(32, 20, box_in_changing_state); }

static void box_in_state_of_the_frame(int index) {
    static const GLenum capabilities[] = {GL_FOG, GL_ALPHA_TEST, GL_TEXTURE_2D, GL_LIGHT1, GL_COLOR_MATERIAL};
    switch_by_bits(capabilities, COUNT(capabilities), index == 0 ? frame : 0);
    box();
}

/* 640 boxes, of which one has a combination never seen before in each of the first 32 frames. Its worst
 * frame shows a stall on the shader compiler. */
static void novelty(void) { draw_grid(32, 20, box_in_state_of_the_frame); }

static void box_that_restores_state(int index) {
    glPushAttrib(index % 8 ? GL_ENABLE_BIT | GL_CURRENT_BIT | GL_LIGHTING_BIT : GL_ALL_ATTRIB_BITS);
    if (index % 4 == 0) glDisable(GL_LIGHTING);
    glColor3ub(index, 200, 90);
    glMaterialf(GL_FRONT, GL_SHININESS, index % 100);
    box();
    glPopAttrib();
}

/* 1,000 boxes that each push and pop attributes, as the nodes of a scene graph do. */
static void stacks(void) { draw_grid(40, 25, box_that_restores_state); }

static void box_that_asks(int index) {
    (void)index;
    GLdouble modelview[16];
    GLfloat projection[16];
    GLint viewport[4], texture;
    glGetDoublev(GL_MODELVIEW_MATRIX, modelview);
    glGetFloatv(GL_PROJECTION_MATRIX, projection);
    glGetIntegerv(GL_VIEWPORT, viewport);
    glGetIntegerv(GL_TEXTURE_BINDING_2D, &texture);
    if (glIsEnabled(GL_LIGHTING)) box();
    if (glGetError() != GL_NO_ERROR) exit(1);
}

/* 1,000 boxes with six queries of state each. */
static void gets(void) { draw_grid(40, 25, box_that_asks); }

/* It only polls for the result of two frames ago, since a GPU that executes nothing never has one. */
static void box_in_query(int index) {
    GLuint name = 1 + 2 * index + frame % 2;
    GLuint available;
    if (frame >= 2) glGetQueryObjectuiv(name, GL_QUERY_RESULT_AVAILABLE, &available);
    glBeginQuery(GL_SAMPLES_PASSED, name);
    box();
    glEndQuery(GL_SAMPLES_PASSED);
}

/* 200 boxes, each in an occlusion query. */
static void queries(void) { draw_grid(20, 10, box_in_query); }

static void named_box(int index) {
    glLoadName(index);
    box();
}

/* Picks among 1,000 boxes in selection mode, and then draws them. */
static void selection(void) {
    static GLuint hits[1 << 16];
    GLfloat x = frame * 7 % WIDTH;
    GLfloat y = HEIGHT / 2;
    glSelectBuffer(COUNT(hits), hits);
    glRenderMode(GL_SELECT);
    glInitNames();
    glPushName(0);
    glMatrixMode(GL_PROJECTION);
    glPushMatrix();
    glLoadIdentity();
    glOrtho(x - 4, x + 4, y - 4, y + 4, -500, 500);
    glMatrixMode(GL_MODELVIEW);
    draw_grid(40, 25, named_box);
    glMatrixMode(GL_PROJECTION);
    glPopMatrix();
    glMatrixMode(GL_MODELVIEW);
    glRenderMode(GL_RENDER);
    draw_grid(40, 25, named_box);
}

static void panels(int count, int each_texture, int width, int height) {
    set_up_2d();
    glEnable(GL_BLEND);
    for (int i = 0; i < count * load; i++) {
        glBindTexture(GL_TEXTURE_2D, 1 + i / each_texture % TEXTURES);
        glColor4f(1, i % 9 / 8.f, 0.8f, 0.6f);
        glPushMatrix();
        glTranslatef((i * 41 + frame) % (WIDTH - width + 1), i * 59 % (HEIGHT - height + 1), 0);
        panel(width, height);
        glPopMatrix();
    }
}

/* 10,000 blended quads, with another texture every 50. */
static void sprites(void) { panels(10000, 50, 6, 6); }

/* Eight blended, textured layers over the window. */
static void fill(void) { panels(8, 1, WIDTH, HEIGHT); }

const struct workload state_workloads[] = {
    {"sprites", sprites},
    {"fill", fill},
    {"states", states},
    {"novelty", novelty},
    {"stacks", stacks},
    {"gets", gets},
    {"queries", queries},
    {"selection", selection},
    {0},
};
