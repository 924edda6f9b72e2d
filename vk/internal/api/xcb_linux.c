#define _GNU_SOURCE
#include "xcb.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>

typedef struct { unsigned sequence; } cookie;
typedef struct { const uint32_t *root; int remaining, index; } screen_iterator;

// The bytes of replies that are read here, and constants of the protocol.
enum { GEOMETRY_DEPTH = 1, EXTENSION_PRESENT = 8, SETUP_IS_BIG_ENDIAN = 30 };
enum { Z_PIXMAP = 2, MAX_IMAGE_BYTES = 262000 };

static struct {
	void *(*connect)(const char *display, int *screen);
	int (*connection_has_error)(void *connection);
	void (*disconnect)(void *connection);
	int (*get_file_descriptor)(void *connection);
	const uint8_t *(*get_setup)(void *connection);
	screen_iterator (*setup_roots_iterator)(const void *setup);
	uint32_t (*generate_id)(void *connection);
	void *(*poll_for_queued_event)(void *connection);
	void *(*request_check)(void *connection, cookie request);
	const uint8_t *(*get_extension_data)(void *connection, void *extension);
	cookie (*get_input_focus)(void *connection);
	void *(*get_input_focus_reply)(void *connection, cookie request, void **error);
	cookie (*get_geometry)(void *connection, uint32_t drawable);
	uint8_t *(*get_geometry_reply)(void *connection, cookie request, void **error);
	cookie (*create_gc)(void *connection, uint32_t context, uint32_t drawable, uint32_t mask, const void *values);
	cookie (*free_gc)(void *connection, uint32_t context);
	cookie (*put_image)(void *connection, uint8_t format, uint32_t drawable, uint32_t context, uint16_t width, uint16_t height,
		int16_t x, int16_t y, uint8_t left_pad, uint8_t depth, uint32_t size, const void *pixels);

	void *shm_id; // NULL without libxcb-shm
	cookie (*shm_attach_fd_checked)(void *connection, uint32_t segment, int32_t file, uint8_t read_only);
	cookie (*shm_detach)(void *connection, uint32_t segment);
	cookie (*shm_put_image)(void *connection, uint32_t drawable, uint32_t context, uint16_t total_width, uint16_t total_height,
		uint16_t x, uint16_t y, uint16_t width, uint16_t height, int16_t to_x, int16_t to_y, uint8_t depth, uint8_t format,
		uint8_t send_event, uint32_t segment, uint32_t offset);
} xcb;

#define FIND(name) (xcb.name = dlsym(library, "xcb_" #name))

bool glvk_open_xcb(void) {
	void *library = dlopen("libxcb-shm.so.0", RTLD_NOW | RTLD_LOCAL);
	if (library && FIND(shm_attach_fd_checked) && FIND(shm_detach) && FIND(shm_put_image))
		FIND(shm_id);
	library = dlopen("libxcb.so.1", RTLD_NOW | RTLD_LOCAL);
	return library && FIND(connect) && FIND(connection_has_error) && FIND(disconnect) && FIND(get_file_descriptor) &&
		FIND(generate_id) && FIND(poll_for_queued_event) && FIND(request_check) && FIND(get_extension_data) &&
		FIND(get_input_focus) && FIND(get_input_focus_reply) && FIND(get_geometry) && FIND(get_geometry_reply) &&
		FIND(get_setup) && FIND(setup_roots_iterator) && FIND(create_gc) && FIND(free_gc) && FIND(put_image);
}

void *glvk_x_connect(const char *display) {
	int screen;
	void *connection = xcb.connect(display, &screen);
	if (!xcb.connection_has_error(connection))
		return connection;
	xcb.disconnect(connection);
	return NULL;
}

void glvk_x_disconnect(void *connection) { xcb.disconnect(connection); }

bool glvk_x_is_broken(void *connection) { return xcb.connection_has_error(connection); }

uint32_t glvk_x_root(void *connection) {
	const void *setup = xcb.get_setup(connection);
	return setup ? *xcb.setup_roots_iterator(setup).root : 0;
}

void glvk_x_round_trip(void *connection) {
	free(xcb.get_input_focus_reply(connection, xcb.get_input_focus(connection), NULL));
}

void glvk_x_discard_events(void *connection) {
	for (void *event; (event = xcb.poll_for_queued_event(connection));)
		free(event);
}

// libxcb closes a connection that is asked to pass a file over a network, or to use an absent extension.
static bool can_share_memory(void *connection) {
	struct sockaddr address;
	socklen_t length = sizeof address;
	if (!xcb.shm_id || getsockname(xcb.get_file_descriptor(connection), &address, &length) || address.sa_family != AF_UNIX)
		return false;
	const uint8_t *extension = xcb.get_extension_data(connection, xcb.shm_id);
	return extension && extension[EXTENSION_PRESENT];
}

bool glvk_x_open_canvas(struct glvk_x_canvas *canvas) {
	void *connection = canvas->connection;
	uint8_t *geometry = xcb.get_geometry_reply(connection, xcb.get_geometry(connection, canvas->window), NULL);
	canvas->depth = geometry ? geometry[GEOMETRY_DEPTH] : 0;
	free(geometry);
	if ((canvas->depth != 24 && canvas->depth != 32) || xcb.get_setup(connection)[SETUP_IS_BIG_ENDIAN])
		return false;
	canvas->context = xcb.generate_id(connection);
	canvas->segment = xcb.generate_id(connection);
	xcb.create_gc(connection, canvas->context, canvas->window, 0, NULL);
	return true;
}

void glvk_x_close_canvas(struct glvk_x_canvas *canvas) { xcb.free_gc(canvas->connection, canvas->context); }

// Closes the file, as libxcb does.
static bool attach(struct glvk_x_canvas *canvas, int file) {
	if (!can_share_memory(canvas->connection)) {
		close(file);
		return false;
	}
	void *error = xcb.request_check(canvas->connection, xcb.shm_attach_fd_checked(canvas->connection, canvas->segment, file, true));
	bool attached = !error;
	free(error);
	return attached;
}

bool glvk_x_share_memory(struct glvk_x_canvas *canvas, size_t size) {
	if (canvas->attached)
		xcb.shm_detach(canvas->connection, canvas->segment);
	if (canvas->memory)
		munmap(canvas->memory, canvas->size);
	canvas->memory = NULL;
	canvas->attached = false;
	int file = size ? memfd_create("glvk", MFD_CLOEXEC) : -1;
	if (file < 0)
		return false;
	void *memory = ftruncate(file, size) ? MAP_FAILED : mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
	if (memory == MAP_FAILED) {
		close(file);
		return false;
	}
	canvas->attached = attach(canvas, file);
	canvas->memory = memory;
	canvas->size = size;
	return true;
}

static void send_picture(struct glvk_x_canvas *canvas, int width, int height) {
	int stride = 4 * width, most_rows = MAX_IMAGE_BYTES / stride;
	for (int y = 0; y < height; y += most_rows) {
		int rows = height - y < most_rows ? height - y : most_rows;
		xcb.put_image(canvas->connection, Z_PIXMAP, canvas->window, canvas->context, width, rows, 0, y, 0, canvas->depth,
			rows * stride, (const char *)canvas->memory + (size_t)y * stride);
	}
}

void glvk_x_put_picture(struct glvk_x_canvas *canvas, int width, int height) {
	if (canvas->attached)
		xcb.shm_put_image(canvas->connection, canvas->window, canvas->context, width, height, 0, 0, width, height, 0, 0,
			canvas->depth, Z_PIXMAP, false, canvas->segment, 0);
	else
		send_picture(canvas, width, height);
	glvk_x_round_trip(canvas->connection);
}
