/* GLVND asks for every GL function that it has heard of, so only a call shows that a program needs one
 * that glvk lacks. Each such name gets a stand-in of its own. */
#include "standins.h"

#include <stdlib.h>
#include <string.h>

#include "../bridge/functions.h"

enum { STAND_INS = 4096 };

static struct missing {
    char *name;
    bool reported;
} missing[STAND_INS + 1]; /* A hash table, and a last entry for all names that do not fit. */

/* The result serves for any signature: zero, false or NULL. */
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
/* Applies F to the octal numbers from 0 to STAND_INS. */
#define EACH_INDEX(F) TIMES_512(F, 00) TIMES_512(F, 01) TIMES_512(F, 02) TIMES_512(F, 03) \
                      TIMES_512(F, 04) TIMES_512(F, 05) TIMES_512(F, 06) TIMES_512(F, 07) F(010000)

#define DEFINE_STAND_IN(index) static uintptr_t stand_in_##index(void) { return report_missing(index); }
#define LIST_STAND_IN(index) stand_in_##index,
EACH_INDEX(DEFINE_STAND_IN)
static uintptr_t (*const stand_ins[STAND_INS + 1])(void) = {EACH_INDEX(LIST_STAND_IN)};

static void *stand_in(const char *name) {
    uint32_t hash = 0;
    for (const char *letter = name; *letter; letter++) hash = hash * 31 + (unsigned char)*letter;
    LOCKED;
    for (int probe = 0; probe < STAND_INS; probe++) {
        int index = (hash + probe) % STAND_INS;
        if (!missing[index].name && !(missing[index].name = strdup(name))) break;
        if (strcmp(missing[index].name, name) == 0) return stand_ins[index];
    }
    return stand_ins[STAND_INS];
}

void *gl_function_or_stand_in(const char *name) {
    if (strncmp(name, "gl", 2) != 0 || strncmp(name, "glX", 3) == 0) return NULL;
    void *function = gl_function(name);
    return function ? function : stand_in(name);
}
