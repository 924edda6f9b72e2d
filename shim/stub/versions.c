#define _GNU_SOURCE
#include "versions.h"

#include <fcntl.h>
#include <link.h>
#include <stdint.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MAX_VERSIONS = 256 };

/* A version is identified by the hash of its name. */
struct versions {
    int count;
    uint32_t hashes[MAX_VERSIONS];
};

#define READ_AT(file, variable, offset) (pread(file, &(variable), sizeof(variable), offset) == sizeof(variable))

static bool read_header(int file, ElfW(Ehdr) * header) {
    int own_class = sizeof(void *) == 8 ? ELFCLASS64 : ELFCLASS32;
    if (!READ_AT(file, *header, 0)) return false;
    return memcmp(header->e_ident, ELFMAG, SELFMAG) == 0 && header->e_ident[EI_CLASS] == own_class;
}

bool has_own_elf_class(const char *path) {
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) return false;
    ElfW(Ehdr) header;
    bool suits = read_header(file, &header);
    close(file);
    return suits;
}

static bool read_definitions(int file, const ElfW(Shdr) * section, struct versions *versions) {
    off_t offset = section->sh_offset;
    for (unsigned i = 0; i < section->sh_info; i++) {
        ElfW(Verdef) definition;
        if (versions->count == MAX_VERSIONS) return false;
        if (!READ_AT(file, definition, offset)) return false;
        if (!(definition.vd_flags & VER_FLG_BASE)) {
            versions->hashes[versions->count] = definition.vd_hash;
            versions->count++;
        }
        offset += definition.vd_next;
    }
    return true;
}

static bool read_sections(int file, struct versions *versions) {
    ElfW(Ehdr) header;
    if (!read_header(file, &header) || header.e_shnum == 0) return false;
    versions->count = 0;
    for (int i = 0; i < header.e_shnum; i++) {
        ElfW(Shdr) section;
        if (!READ_AT(file, section, header.e_shoff + i * sizeof section)) return false;
        if (section.sh_type != SHT_GNU_verdef) continue;
        if (!read_definitions(file, &section, versions)) return false;
    }
    return true;
}

static bool read_versions(const char *path, struct versions *versions) {
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) return false;
    bool was_read = read_sections(file, versions);
    close(file);
    return was_read;
}

static bool defines(const struct versions *versions, uint32_t hash) {
    for (int i = 0; i < versions->count; i++)
        if (versions->hashes[i] == hash) return true;
    return false;
}

static bool is_same_file(const char *path, const char *other_path) {
    struct stat file;
    struct stat other;
    if (stat(path, &file) != 0 || stat(other_path, &other) != 0) return false;
    return file.st_dev == other.st_dev && file.st_ino == other.st_ino;
}

bool is_older_library(const char *path, const char *other_path) {
    if (is_same_file(path, other_path)) return false;
    struct versions own;
    struct versions others;
    if (!read_versions(path, &own)) return false;
    if (!read_versions(other_path, &others)) return false;
    for (int i = 0; i < own.count; i++)
        if (!defines(&others, own.hashes[i])) return false;
    return own.count < others.count;
}
