#define _GNU_SOURCE
#include "versions.h"

#include <fcntl.h>
#include <link.h>
#include <stdint.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_VERSIONS = 256 };

/* A version is told by the hash of its name. */
struct versions {
    int count;
    uint32_t hashes[MOST_VERSIONS];
};

#define READ_AT(file, variable, offset) (pread(file, &(variable), sizeof(variable), offset) == sizeof(variable))

static bool read_header(int file, ElfW(Ehdr) *header) {
    int own_class = sizeof(void *) == 8 ? ELFCLASS64 : ELFCLASS32;
    return READ_AT(file, *header, 0) && memcmp(header->e_ident, ELFMAG, SELFMAG) == 0 && header->e_ident[EI_CLASS] == own_class;
}

bool is_library_of_own_width(const char *path) {
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) return false;
    ElfW(Ehdr) header;
    bool suits = read_header(file, &header);
    close(file);
    return suits;
}

static bool read_definitions(int file, const ElfW(Shdr) *section, struct versions *versions) {
    off_t offset = section->sh_offset;
    for (unsigned i = 0; i < section->sh_info; i++) {
        ElfW(Verdef) definition;
        if (versions->count == MOST_VERSIONS || !READ_AT(file, definition, offset)) return false;
        if (!(definition.vd_flags & VER_FLG_BASE)) versions->hashes[versions->count++] = definition.vd_hash;
        offset += definition.vd_next;
    }
    return true;
}

static bool read_versions(const char *path, struct versions *versions) {
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) return false;
    ElfW(Ehdr) header;
    bool is_read = read_header(file, &header) && header.e_shnum > 0;
    versions->count = 0;
    for (int i = 0; is_read && i < header.e_shnum; i++) {
        ElfW(Shdr) section;
        is_read = READ_AT(file, section, header.e_shoff + i * sizeof section);
        if (is_read && section.sh_type == SHT_GNU_verdef) is_read = read_definitions(file, &section, versions);
    }
    close(file);
    return is_read;
}

static bool defines(const struct versions *versions, uint32_t hash) {
    for (int i = 0; i < versions->count; i++)
        if (versions->hashes[i] == hash) return true;
    return false;
}

static bool is_same_file(const char *path, const char *other_path) {
    struct stat file, other;
    return stat(path, &file) == 0 && stat(other_path, &other) == 0 && file.st_dev == other.st_dev && file.st_ino == other.st_ino;
}

bool is_older_library(const char *path, const char *other_path) {
    struct versions own, others;
    if (is_same_file(path, other_path) || !read_versions(path, &own) || !read_versions(other_path, &others)) return false;
    for (int i = 0; i < own.count; i++)
        if (!defines(&others, own.hashes[i])) return false;
    return own.count < others.count;
}
