/* The DLL's exports, and its DllMain. */
#include "exports_gen.h"
#include "procaddress.h"

/* An export is a jump through a pointer, so that its name has no stdcall decoration whatever its arguments are.
 * The padding leaves room for overlays, which hook an export by patching its first bytes. */
#ifdef _WIN64
#define SYMBOL(name) name
#define JUMP(name) "jmp *" name "(%rip)"
#else
#define SYMBOL(name) "_" name
#define JUMP(name) "jmp *" SYMBOL(name)
#endif
#define DEFINE_EXPORT(name)                           \
    __attribute__((used)) static void *target_##name; \
    __asm__(".section .drectve\n"                     \
            ".ascii \" -export:" #name "\"\n"         \
            ".text\n"                                 \
            ".balign 16, 0xcc\n"                      \
            ".globl " SYMBOL(#name) "\n"              \
            SYMBOL(#name) ":\n"                       \
            JUMP("target_" #name) "\n"                \
            ".balign 16, 0xcc");
GLVK_EXPORTS(DEFINE_EXPORT)

static void find_targets(void) {
#define FIND_TARGET(name) target_##name = find_entry_point(#name);
    GLVK_EXPORTS(FIND_TARGET)
#undef FIND_TARGET
}

/* Nothing here may start Go, whose threads would wait for this call to return. */
BOOL WINAPI DllMain(HINSTANCE self, DWORD reason, void *reserved) {
    (void)self;
    (void)reserved;
    if (reason == DLL_PROCESS_ATTACH) {
        find_targets();
        reserve_thread_slot();
    }
    if (reason == DLL_PROCESS_DETACH) free_thread_slot();
    if (reason == DLL_THREAD_DETACH) on_thread_end();
    return TRUE;
}
