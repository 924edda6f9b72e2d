/* mingw emulates __thread with a call for each use, which would double the cost of glVertex. These variables lie in
 * the DLL's .tls section instead, of which Windows gives each thread a copy. The thread's TEB points to its copies. */
#ifndef GLVK_TLS_H
#define GLVK_TLS_H

#define THREAD_LOCAL __attribute__((section(".tls$")))
#define THIS_THREAD(variable) (*(__typeof__(&variable))thread_copy(&variable))

extern unsigned long _tls_index;
extern char _tls_start;

static inline void *thread_copy(void *variable) {
    char **copies;
#ifdef _WIN64
    __asm__("movq %%gs:0x58, %0" : "=r"(copies));
#else
    __asm__("movl %%fs:0x2c, %0" : "=r"(copies));
#endif
    return copies[_tls_index] + ((uintptr_t)variable - (uintptr_t)&_tls_start);
}

#endif
