/* Frames that reach the screen, the right way up, before and after a resize. */
#include <math.h>

#include "../system.h"
#include "scene.h"

/* The upper half has the colour, and the lower is blue. */
static void show_frame(int size, struct color top) {
    gl.Viewport(0, 0, size, size);
    clear_to(BLUE);
    set_color(top);
    gl.Rectf(0, CANVAS / 2, CANVAS, CANVAS);
    swap_buffers();
}

/* The tolerance is wide, since a desktop may correct colours. */
static bool screen_shows(int x, int y, struct color expected) {
    const float tolerance = 0.45;
    unsigned char rgb[3];
    bool is_readable = read_screen(x, y, rgb);
    return is_readable &&
           fabsf(rgb[0] / 255.f - expected.r) < tolerance &&
           fabsf(rgb[1] / 255.f - expected.g) < tolerance &&
           fabsf(rgb[2] / 255.f - expected.b) < tolerance;
}

/* A frame may wait behind others, and a compositor may fade a new window in. */
static void expect_on_screen(int size, struct color top) {
    enum { MILLISECONDS_TO_APPEAR = 3000, MILLISECONDS_BETWEEN_LOOKS = 10, INSET = 6 };
    double deadline = now_in_milliseconds() + MILLISECONDS_TO_APPEAR;
    for (;;) {
        bool is_last_look = now_in_milliseconds() > deadline;
        show_frame(size, top);
        sleep_for(MILLISECONDS_BETWEEN_LOOKS);
        if (screen_shows(INSET, INSET, top) && screen_shows(size - INSET, size - INSET, BLUE)) return;
        if (is_last_look) fail_scene("the screen does not show the frame of %d by %d pixels", size, size);
    }
}

static void frames(void) {
    enum { TIMED_FRAMES = 10 };
    expect_on_screen(CANVAS, RED);
    double start = now_in_milliseconds();
    for (int i = 0; i < TIMED_FRAMES; i++) show_frame(CANVAS, RED);
    report_timing("Swap", (now_in_milliseconds() - start) / TIMED_FRAMES, "ms");
    expect_on_screen(CANVAS, GREEN);
    resize_window(3 * CANVAS);
    expect_on_screen(3 * CANVAS, RED);
}

const struct scene window_scenes[] = {
    {.name = "a window", .draw = frames, .options = "shared-windows", .in_window = true},
    {0},
};
