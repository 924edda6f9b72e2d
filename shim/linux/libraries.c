#define _GNU_SOURCE
#include "libraries.h"

#include <link.h>
#include <stdlib.h>

#include "../bridge/core.h"

/* The writable segments of libraries, which hold the address by which each is known to __cxa_atexit. */
struct segment {
    struct segment *next;
    uintptr_t start, size;
};

static struct segment *hosts, *_Atomic drivers;
static THREAD_LOCAL bool is_loading;

static bool contains(const struct segment *list, uintptr_t address) {
    while (list && address - list->start >= list->size) list = list->next;
    return list != NULL;
}

static int list_new_segments(struct dl_phdr_info *library, size_t size, void *pointer) {
    (void)size;
    struct segment **list = pointer;
    for (const ElfW(Phdr) *header = library->dlpi_phdr; header < library->dlpi_phdr + library->dlpi_phnum; header++) {
        uintptr_t start = library->dlpi_addr + header->p_vaddr;
        if (header->p_type != PT_LOAD || !(header->p_flags & PF_W) || contains(hosts, start)) continue;
        struct segment *segment = malloc(sizeof *segment);
        if (!segment) return 1;
        *segment = (struct segment){*list, start, header->p_memsz};
        *list = segment;
    }
    return 0;
}

void begin_loading_driver(void) {
    dl_iterate_phdr(list_new_segments, &hosts);
    is_loading = true;
}

void end_loading_driver(void) {
    struct segment *list = NULL;
    dl_iterate_phdr(list_new_segments, &list);
    drivers = list;
    is_loading = false;
}

bool came_with_driver(const void *address) {
    return is_loading ? !contains(hosts, (uintptr_t)address) : contains(drivers, (uintptr_t)address);
}
