/* The host has a stack of 100 MB and has used up the TLS slots. glvk's threads take neither its size of stack nor its pointer. */
#include "../wgl_host.h"

enum { HOST_STACK = 100 << 20 };

static int count_large_stacks(void) {
    int count = 0;
    MEMORY_BASIC_INFORMATION region;
    for (char *address = NULL; VirtualQuery(address, &region, sizeof region); address += region.RegionSize) {
        bool is_guard = region.State == MEM_COMMIT && region.Protect & PAGE_GUARD;
        if (!is_guard) continue;
        MEMORY_BASIC_INFORMATION stack;
        count += VirtualQuery(address + region.RegionSize, &stack, sizeof stack) && stack.RegionSize > HOST_STACK / 2;
    }
    return count;
}

int main(void) {
    NT_TIB *thread = (NT_TIB *)NtCurrentTeb();
    while (TlsAlloc() < TLS_MINIMUM_AVAILABLE) continue;
    struct host host = start();
    thread->ArbitraryUserPointer = &host;
    fill(GREEN);
    CHECK(gl_pixel(0, 0) == GREEN && thread->ArbitraryUserPointer == &host);
    CHECK(count_large_stacks() == 1);
    return 0;
}
