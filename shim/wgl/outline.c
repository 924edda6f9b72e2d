#include "outline.h"

#include <math.h>
#include <stdlib.h>

struct point {
    double x;
    double y;
};

static struct point scaled(POINTFX point, double scale) {
    return (struct point){(point.x.value + point.x.fract / 65536.0) * scale,
                          (point.y.value + point.y.fract / 65536.0) * scale};
}

static struct point between(struct point a, struct point b, double t) {
    return (struct point){a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)};
}

static bool lies_at(const struct corner *corner, struct point point) {
    return corner->at[0] == point.x && corner->at[1] == point.y;
}

static bool grow(struct outline *outline) {
    int capacity = 2 * outline->capacity + 64;
    struct corner *corners = realloc(outline->corners, capacity * sizeof *corners);
    if (!corners) return false;
    outline->corners = corners;
    outline->capacity = capacity;
    return true;
}

/* Appends a corner, unless it repeats the one before it. */
static void add(struct outline *outline, struct point point) {
    if (outline->is_incomplete) return;
    const struct corner *last = outline->count ? &outline->corners[outline->count - 1] : NULL;
    if (last && !last->ends_contour && lies_at(last, point)) return;
    if (outline->count == outline->capacity) {
        outline->is_incomplete = !grow(outline);
        if (outline->is_incomplete) return;
    }
    outline->corners[outline->count] = (struct corner){.at = {point.x, point.y, 0}};
    outline->count++;
}

/* The distance between a parabola and n equal chords is its bulge divided by n squared. */
static void add_parabola(struct outline *outline, struct point from, struct point control, struct point to,
                         double deviation) {
    double bulge = hypot(from.x - 2 * control.x + to.x, from.y - 2 * control.y + to.y) / 4;
    int chords = ceil(sqrt(bulge / deviation));
    for (int i = 1; i < chords; i++) {
        double t = (double)i / chords;
        add(outline, between(between(from, control, t), between(control, to, t), t));
    }
    add(outline, to);
}

/* Returns where the curve ends. A spline passes midway between its control points. */
static struct point add_curve(struct outline *outline, struct point from, const TTPOLYCURVE *curve, double scale,
                              double deviation) {
    const POINTFX *points = curve->apfx;
    for (int i = 0; i < curve->cpfx; i++) {
        struct point point = scaled(points[i], scale);
        struct point to = point;
        if (curve->wType != TT_PRIM_QSPLINE || i + 1 == curve->cpfx) {
            add(outline, to);
        } else {
            to = scaled(points[i + 1], scale);
            if (i + 2 < curve->cpfx) to = between(point, to, 0.5);
            add_parabola(outline, from, point, to, deviation);
        }
        from = to;
    }
    return from;
}

static void add_contour(struct outline *outline, const TTPOLYGONHEADER *header, double scale, double deviation) {
    int first = outline->count;
    struct point start = scaled(header->pfxStart, scale);
    struct point pen = start;
    add(outline, start);
    for (const char *next = (const char *)(header + 1); next < (const char *)header + header->cb;) {
        const TTPOLYCURVE *curve = (const TTPOLYCURVE *)next;
        pen = add_curve(outline, pen, curve, scale, deviation);
        next += offsetof(TTPOLYCURVE, apfx) + curve->cpfx * sizeof(POINTFX);
    }
    /* A contour does not repeat its first corner, and one with no area is dropped. */
    if (outline->count > first && lies_at(&outline->corners[outline->count - 1], start)) outline->count--;
    if (outline->count - first < 3)
        outline->count = first;
    else
        outline->corners[outline->count - 1].ends_contour = true;
}

struct outline flatten_outline(const void *native, size_t size, double scale, double deviation) {
    struct outline outline = {0};
    for (size_t at = 0; at + sizeof(TTPOLYGONHEADER) <= size;) {
        const TTPOLYGONHEADER *header = (const TTPOLYGONHEADER *)((const char *)native + at);
        if (header->cb < sizeof *header || header->cb > size - at) break;
        add_contour(&outline, header, scale, deviation);
        at += header->cb;
    }
    return outline;
}
