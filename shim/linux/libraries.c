#define _GNU_SOURCE
#include "libraries.h"

#include <link.h>
#include <stdlib.h>

#include "../bridge/core.h"

/* A writable segment of a library. One of them holds the library's __dso_handle, its name for __cxa_atexit. */
struct segment {
    struct segment *next;
    uintptr_t start;
    uintptr_t size;
};

static struct segment *application_segments; /* those from before the core was loaded */
static struct segment *_Atomic driver_segments;
static THREAD_LOCAL bool is_loading;

static bool contains(const struct segment *list, uintptr_t address) {
    for (const struct segment *segment = list; segment; segment = segment->next) {
        if (address - segment->start < segment->size) return true;
    }
    return false;
}

static int list_new_segments(struct dl_phdr_info *library, size_t size, void *pointer) {
    (void)size;
    struct segment **list = pointer;
    for (const ElfW(Phdr) *header = library->dlpi_phdr; header < library->dlpi_phdr + library->dlpi_phnum; header++) {
        uintptr_t start = library->dlpi_addr + header->p_vaddr;
        if (header->p_type != PT_LOAD || !(header->p_flags & PF_W)) continue;
        if (contains(application_segments, start)) continue;
        struct segment *segment = malloc(sizeof *segment);
        if (!segment) return 1;
        *segment = (struct segment){.next = *list, .start = start, .size = header->p_memsz};
        *list = segment;
    }
    return 0;
}

void begin_loading_driver(void) {
    dl_iterate_phdr(list_new_segments, &application_segments);
    is_loading = true;
}

void end_loading_driver(void) {
    struct segment *list = NULL;
    dl_iterate_phdr(list_new_segments, &list);
    driver_segments = list;
    is_loading = false;
}

bool came_with_driver(const void *address) {
    if (is_loading) return !contains(application_segments, (uintptr_t)address);
    return contains(driver_segments, (uintptr_t)address);
}
