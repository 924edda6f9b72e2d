/* What the Windows platform has for WGL, beyond bridge/platform.h. */
#ifndef GLVK_WIN32_H
#define GLVK_WIN32_H

#include <windows.h>

#include "../bridge/surface.h"

/* Each returns a surface with one reference, or NULL. The second draws to the bitmap that a memory DC has selected. */
struct surface *surface_for_window(const struct config *config, HWND window);
struct surface *surface_for_bitmap(const struct config *config, HDC dc);

/* Returns NULL for a window. */
HBITMAP bitmap_of(const struct surface *surface);

/* Go needs one of the first 64 slots of thread-local storage, which a large application has used up by its first
 * context. So one is reserved when the DLL loads, and freed just before Go starts. */
void reserve_thread_slot(void);
void free_thread_slot(void);

/* Returns glvk.log, which it makes at the first call. */
HANDLE log_file(void);

/* Reports whether the process is ending, so that every other thread is gone. */
bool process_is_ending(void);

/* Shows one message box if the core has failed to start. Call it without the lock. */
void alert_of_failure(void);

enum { PATH_CAPACITY = 4096 };

/* Writes the path of a file in a module's folder, or with NULL in the executable's. */
bool path_beside(HMODULE module, const WCHAR *name, WCHAR path[PATH_CAPACITY]);

/* Gives up the current context of a thread that is ending. */
void on_thread_end(void);

#endif
