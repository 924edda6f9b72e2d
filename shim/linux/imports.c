#define _GNU_SOURCE
#include "imports.h"

#include <link.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/* Relocations have addends on x86-64 and arm64, and none on 32-bit x86. */
#if __ELF_NATIVE_CLASS == 64
typedef Elf64_Rela relocation;
#define SYMBOL_INDEX ELF64_R_SYM
enum { DATA_RELOCATIONS = DT_RELA, DATA_RELOCATIONS_SIZE = DT_RELASZ };
#else
typedef Elf32_Rel relocation;
#define SYMBOL_INDEX ELF32_R_SYM
enum { DATA_RELOCATIONS = DT_REL, DATA_RELOCATIONS_SIZE = DT_RELSZ };
#endif

/* Returns an entry of a library's dynamic section, or 0. The dynamic linker has relocated those that are addresses. */
static uintptr_t dynamic_entry(const struct link_map *library, int tag) {
    for (const ElfW(Dyn) *entry = library->l_ld; entry->d_tag != DT_NULL; entry++) {
        if (entry->d_tag == tag) return entry->d_un.d_ptr;
    }
    return 0;
}

/* Returns the slot that one table of relocations fills with a function's address, or NULL. */
static void **find_slot(const struct link_map *library, int table_tag, int size_tag, const char *name) {
    const ElfW(Sym) *symbols = (const void *)dynamic_entry(library, DT_SYMTAB);
    const char *names = (const void *)dynamic_entry(library, DT_STRTAB);
    const relocation *table = (const void *)dynamic_entry(library, table_tag);
    size_t count = dynamic_entry(library, size_tag) / sizeof *table;
    for (size_t i = 0; i < count; i++) {
        const ElfW(Sym) *symbol = &symbols[SYMBOL_INDEX(table[i].r_info)];
        if (strcmp(names + symbol->st_name, name) == 0) return (void **)(library->l_addr + table[i].r_offset);
    }
    return NULL;
}

static uintptr_t page_of(uintptr_t address) { return address - address % getpagesize(); }

/* Returns 1 if a library has had a page made read-only after its relocation. */
static int protects_page(struct dl_phdr_info *library, size_t size, void *page) {
    (void)size;
    for (const ElfW(Phdr) *header = library->dlpi_phdr; header < library->dlpi_phdr + library->dlpi_phnum; header++) {
        if (header->p_type != PT_GNU_RELRO) continue;
        uintptr_t start = library->dlpi_addr + header->p_vaddr;
        return (uintptr_t)page >= page_of(start) && (uintptr_t)page < page_of(start + header->p_memsz);
    }
    return 0;
}

static bool write_slot(void **slot, void *value) {
    void *page = (void *)page_of((uintptr_t)slot);
    bool is_read_only = dl_iterate_phdr(protects_page, page);
    if (is_read_only && mprotect(page, getpagesize(), PROT_READ | PROT_WRITE) != 0) return false;
    *slot = value;
    if (is_read_only) mprotect(page, getpagesize(), PROT_READ);
    return true;
}

bool redirect_import(const void *address, const char *name, void *replacement) {
    Dl_info unused;
    struct link_map *library;
    if (!dladdr1(address, &unused, (void **)&library, RTLD_DL_LINKMAP)) return false;
    void **slot = find_slot(library, DT_JMPREL, DT_PLTRELSZ, name);
    /* A library that was compiled with -fno-plt has its functions among its data. */
    if (!slot) slot = find_slot(library, DATA_RELOCATIONS, DATA_RELOCATIONS_SIZE, name);
    return slot && write_slot(slot, replacement);
}
