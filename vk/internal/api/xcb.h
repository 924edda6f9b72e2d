// The few parts of libxcb and libxcb-shm that glvk uses. They are found at run time, so that
// building needs no X11 headers.
#ifndef GLVK_XCB_H
#define GLVK_XCB_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

bool glvk_open_xcb(void);
void *glvk_x_connect(const char *display);
void glvk_x_disconnect(void *connection);
bool glvk_x_is_broken(void *connection);
uint32_t glvk_x_root(void *connection);
void glvk_x_round_trip(void *connection);
void glvk_x_discard_events(void *connection);

// A window that takes pictures from memory. That is shared with a local server that has MIT-SHM,
// and sent to any other.
struct glvk_x_canvas {
	void *connection, *memory;
	size_t size;
	uint32_t window, context, segment;
	uint8_t depth;
	bool attached; // the server has the memory
};

// Fails if the window does not have little-endian 32-bit pixels.
bool glvk_x_open_canvas(struct glvk_x_canvas *canvas);
void glvk_x_close_canvas(struct glvk_x_canvas *canvas);
// Replaces the memory. A size of 0 leaves none.
bool glvk_x_share_memory(struct glvk_x_canvas *canvas, size_t size);
// Returns when the server has copied the picture.
void glvk_x_put_picture(struct glvk_x_canvas *canvas, int width, int height);

#endif
