/* What differs between Linux and Windows. The folders linux and windows each implement it. */
#ifndef CHECK_SYSTEM_H
#define CHECK_SYSTEM_H

#include <stdbool.h>

double now_in_milliseconds(void);
void sleep_for(int milliseconds);

/* Sets a variable for the child processes. An empty value counts as unset for glvk. */
void set_variable(const char *name, const char *value);

/* Waits for a key if the output would otherwise vanish with the process. */
void keep_output_visible(void);

/* The child process runs this program again. There is one at a time. */

enum { CHILD_ENDED = -1, CHILD_IS_SILENT = -2 };

/* The arguments end with NULL, and have no spaces. */
bool start_child(const char *const *arguments);
/* Returns the next byte of the child's stdout and stderr, or one of the two constants above. */
int read_from_child(int timeout_in_milliseconds);
/* Kills the child if it still runs, and says how it ended. */
const char *end_child(void);

/* The context is current while it is open. Its drawable has RGBA8, depth and stencil. There is one at a time. */

extern const char *const advice_for_another_driver;

/* Returns NULL, or else why there is no context. */
const char *open_context(int size, bool in_window);
void close_context(void);
void *find_gl_function(const char *name);

bool has_display(void);
void swap_buffers(void);
void resize_window(int size);
/* Reads what the window system shows at a pixel, counted from the window's top left. */
bool read_screen(int x, int y, unsigned char rgb[3]);

#endif
