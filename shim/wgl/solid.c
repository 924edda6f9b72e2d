#include "solid.h"

#include <GL/glu.h>
#include <math.h>

/* The system's glu32.dll tessellates, as it does for the system's opengl32.dll. It imports this DLL, so it is loaded at
 * its first use. */
#define GLU(name) ((__typeof__(&name))(void *)GetProcAddress(glu, #name))

enum { MAX_CROSSINGS = 256 };

struct face {
    double z;
    /* The corners that tessellation adds where contours cross. */
    GLdouble crossings[MAX_CROSSINGS][3];
    int crossing_count;
};

static void CALLBACK draw_corner(const GLdouble *at, const struct face *face) { GL(glVertex3d)(at[0], at[1], face->z); }

/* With an edge-flag callback, GLU gives separate triangles instead of strips and fans. */
static void CALLBACK ignore_edge_flag(GLboolean flag) { (void)flag; }

static void CALLBACK add_crossing(const GLdouble at[3], void *neighbours[4], const GLfloat weights[4], void **added,
                                  struct face *face) {
    (void)weights;
    if (face->crossing_count == MAX_CROSSINGS) {
        *added = neighbours[0];
        return;
    }
    GLdouble *crossing = face->crossings[face->crossing_count];
    face->crossing_count++;
    memcpy(crossing, at, sizeof *face->crossings);
    *added = crossing;
}

static bool draw_face(HMODULE glu, const struct outline *outline, double z, double facing) {
    GLUtesselator *tessellator = GLU(gluNewTess)();
    if (!tessellator) return false;
    struct face face = {.z = z};
    GLU(gluTessCallback)(tessellator, GLU_TESS_VERTEX_DATA, (void *)draw_corner);
    GLU(gluTessCallback)(tessellator, GLU_TESS_EDGE_FLAG, (void *)ignore_edge_flag);
    GLU(gluTessCallback)(tessellator, GLU_TESS_COMBINE_DATA, (void *)add_crossing);
    GLU(gluTessProperty)(tessellator, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_NONZERO);
    GLU(gluTessNormal)(tessellator, 0, 0, facing);
    __typeof__(&gluTessVertex) add_vertex = GLU(gluTessVertex);

    GL(glNormal3d)(0, 0, facing);
    GL(glBegin)(GL_TRIANGLES);
    GLU(gluTessBeginPolygon)(tessellator, &face);
    for (int first = 0; first < outline->count;) {
        struct corner *contour = &outline->corners[first];
        int length = contour_length(contour);
        GLU(gluTessBeginContour)(tessellator);
        for (int i = 0; i < length; i++)
            add_vertex(tessellator, contour[i].at, contour[i].at);
        GLU(gluTessEndContour)(tessellator);
        first += length;
    }
    GLU(gluTessEndPolygon)(tessellator);
    GL(glEnd)();
    GLU(gluDeleteTess)(tessellator);
    return true;
}

struct normal {
    double x;
    double y;
};

static struct normal unit(double x, double y) { return (struct normal){x / hypot(x, y), y / hypot(x, y)}; }

static struct normal edge_normal(const struct corner *contour, int count, int edge) {
    const GLdouble *from = contour[edge % count].at;
    const GLdouble *to = contour[(edge + 1) % count].at;
    return unit(from[1] - to[1], to[0] - from[0]);
}

/* Edges that meet at less than 30 degrees are parts of one curve, and are shaded as one. */
static void set_corner_normal(struct normal own, struct normal neighbour) {
    if (own.x * neighbour.x + own.y * neighbour.y > sqrt(3) / 2) own = unit(own.x + neighbour.x, own.y + neighbour.y);
    GL(glNormal3d)(own.x, own.y, 0);
}

static void draw_wall(const struct corner *contour, int count, double depth) {
    GL(glBegin)(GL_QUADS);
    for (int i = 0; i < count; i++) {
        const GLdouble *from = contour[i].at;
        const GLdouble *to = contour[(i + 1) % count].at;
        struct normal own = edge_normal(contour, count, i);
        set_corner_normal(own, edge_normal(contour, count, i + count - 1));
        GL(glVertex3d)(from[0], from[1], -depth);
        GL(glVertex3d)(from[0], from[1], 0);
        set_corner_normal(own, edge_normal(contour, count, i + 1));
        GL(glVertex3d)(to[0], to[1], 0);
        GL(glVertex3d)(to[0], to[1], -depth);
    }
    GL(glEnd)();
}

bool fill_outline(const struct outline *outline, double depth) {
    static HMODULE _Atomic glu;
    if (!glu) glu = LoadLibraryW(L"glu32.dll");
    if (!glu) return false;
    if (!draw_face(glu, outline, 0, 1)) return false;
    if (depth == 0) return true;
    for (int first = 0; first < outline->count;) {
        const struct corner *contour = &outline->corners[first];
        int length = contour_length(contour);
        draw_wall(contour, length, depth);
        first += length;
    }
    return draw_face(glu, outline, -depth, -1);
}
