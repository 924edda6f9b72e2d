/* The floating-point environment. The core computes with traps masked and rounding to nearest, whatever the
 * application has chosen. */
#ifndef GLVK_FLOATS_H
#define GLVK_FLOATS_H

#include <stdint.h>

#if defined(__x86_64__) || defined(__i386__)

/* Saving the whole environment is slow, so this holds only the two control words. Few applications change them. */
struct float_state {
    uint32_t sse;
    uint16_t x87;
};

enum { SSE_FLAGS = 0x3f, SSE_DEFAULT = 0x1f80, X87_DEFAULT = 0x37f };

static inline uint16_t x87_control(void) {
    uint16_t control;
    __asm__ volatile("fnstcw %0" : "=m"(control));
    return control;
}

/* This clears the exception flags first, because a raised flag would trap as soon as the new word unmasks it. */
static inline void set_x87_control(uint16_t control) {
    if (x87_control() != control) __asm__ volatile("fnclex; fldcw %0" : : "m"(control));
}

static inline void use_default_floats(struct float_state *saved) {
    *saved = (struct float_state){.sse = __builtin_ia32_stmxcsr(), .x87 = x87_control()};
    if ((saved->sse & ~SSE_FLAGS) != SSE_DEFAULT) __builtin_ia32_ldmxcsr(SSE_DEFAULT);
    set_x87_control(X87_DEFAULT);
}

static inline void restore_floats(const struct float_state *saved) {
    if ((saved->sse & ~SSE_FLAGS) != SSE_DEFAULT) __builtin_ia32_ldmxcsr(saved->sse);
    set_x87_control(saved->x87);
}

#else

#include <fenv.h>

struct float_state {
    fenv_t environment;
};

static inline void use_default_floats(struct float_state *saved) {
    fegetenv(&saved->environment);
    fesetenv(FE_DFL_ENV);
}

static inline void restore_floats(const struct float_state *saved) { fesetenv(&saved->environment); }

#endif

#endif
