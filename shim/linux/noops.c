#include "noops.h"

#include <stdlib.h>
#include <string.h>

#include "../bridge/functions.h"

enum { NOOP_COUNT = 4096 };

struct missing_function {
    char *name;
    bool reported;
};

/* A hash table with linear probing, whose indices are those of the no-ops. The last entry serves all names that do not
 * fit. */
static struct missing_function missing[NOOP_COUNT + 1];

/* The result suits any return type: zero, false or NULL. */
__attribute__((noinline)) static uintptr_t report_missing(int index) {
    if (!__atomic_exchange_n(&missing[index].reported, true, __ATOMIC_RELAXED))
        report("the program called %s, which is not part of glvk's OpenGL 2.1; such calls do nothing",
               missing[index].name ? missing[index].name : "a function");
    return 0;
}

#define TIMES_8(F, n) F(n##0) F(n##1) F(n##2) F(n##3) F(n##4) F(n##5) F(n##6) F(n##7)
#define TIMES_64(F, n) TIMES_8(F, n##0) TIMES_8(F, n##1) TIMES_8(F, n##2) TIMES_8(F, n##3) \
                       TIMES_8(F, n##4) TIMES_8(F, n##5) TIMES_8(F, n##6) TIMES_8(F, n##7)
#define TIMES_512(F, n) TIMES_64(F, n##0) TIMES_64(F, n##1) TIMES_64(F, n##2) TIMES_64(F, n##3) \
                        TIMES_64(F, n##4) TIMES_64(F, n##5) TIMES_64(F, n##6) TIMES_64(F, n##7)
/* Applies F to the octal numbers from 0 to NOOP_COUNT. */
#define EACH_INDEX(F) TIMES_512(F, 00) TIMES_512(F, 01) TIMES_512(F, 02) TIMES_512(F, 03) \
                      TIMES_512(F, 04) TIMES_512(F, 05) TIMES_512(F, 06) TIMES_512(F, 07) F(010000)

#define DEFINE_NOOP(index) static uintptr_t noop_##index(void) { return report_missing(index); }
#define LIST_NOOP(index) noop_##index,
EACH_INDEX(DEFINE_NOOP)
static uintptr_t (*const noops[NOOP_COUNT + 1])(void) = {EACH_INDEX(LIST_NOOP)};

static void *noop_for(const char *name) {
    uint32_t hash = 0;
    for (const char *letter = name; *letter; letter++)
        hash = hash * 31 + (unsigned char)*letter;
    LOCKED;
    for (int probe = 0; probe < NOOP_COUNT; probe++) {
        int index = (hash + probe) % NOOP_COUNT;
        if (!missing[index].name) missing[index].name = strdup(name);
        if (!missing[index].name) break;
        if (strcmp(missing[index].name, name) == 0) return noops[index];
    }
    return noops[NOOP_COUNT];
}

void *gl_function_or_noop(const char *name) {
    if (strncmp(name, "gl", 2) != 0 || strncmp(name, "glX", 3) == 0) return NULL;
    void *function = gl_function(name);
    return function ? function : noop_for(name);
}
