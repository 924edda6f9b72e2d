/* The core computes with traps masked and rounding to nearest, whatever the host has chosen. */
#ifndef GLVK_FLOATS_H
#define GLVK_FLOATS_H

#include <stdint.h>

#if defined(__x86_64__) || defined(__i386__)

/* Saving the whole environment is slow, and few hosts leave the default one. */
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

/* A flag that is left raised would trap as soon as the host's word unmasks it. */
static inline void set_x87_control(uint16_t control) {
    if (x87_control() != control) __asm__ volatile("fnclex; fldcw %0" : : "m"(control));
}

static inline void use_default_floats(struct float_state *host) {
    *host = (struct float_state){__builtin_ia32_stmxcsr(), x87_control()};
    if ((host->sse & ~SSE_FLAGS) != SSE_DEFAULT) __builtin_ia32_ldmxcsr(SSE_DEFAULT);
    set_x87_control(X87_DEFAULT);
}

static inline void restore_floats(const struct float_state *host) {
    if ((host->sse & ~SSE_FLAGS) != SSE_DEFAULT) __builtin_ia32_ldmxcsr(host->sse);
    set_x87_control(host->x87);
}

#else

#include <fenv.h>

struct float_state {
    fenv_t environment;
};

static inline void use_default_floats(struct float_state *host) {
    fegetenv(&host->environment);
    fesetenv(FE_DFL_ENV);
}

static inline void restore_floats(const struct float_state *host) { fesetenv(&host->environment); }

#endif
#endif
