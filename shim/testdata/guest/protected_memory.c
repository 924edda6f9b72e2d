/* Opens protected pages in a SIGSEGV handler, which it installs "before" or "after" GL starts. With a
 * second argument it also passes a pointer whose fault the handler returns from unmended. */
#include "../host.h"

#include <sys/mman.h>

static char *heap;
static size_t page, heap_size;
static volatile int faults;

static void open_page(int number, siginfo_t *info, void *context) {
    (void)number, (void)context;
    size_t offset = (char *)info->si_addr - heap;
    faults++;
    if (offset < heap_size) mprotect(heap + offset / page * page, page, PROT_READ | PROT_WRITE);
}

static void install(void) { sigaction(SIGSEGV, &(struct sigaction){.sa_sigaction = open_page, .sa_flags = SA_SIGINFO}, NULL); }

static void protect(int access) {
    CHECK(mprotect(heap, heap_size, access) == 0);
    faults = 0;
}

int main(int argc, char **argv) {
    page = sysconf(_SC_PAGESIZE);
    heap_size = SIZE * SIZE * 4;
    heap = mmap(NULL, heap_size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (strcmp(argv[1], "before") == 0) install();
    start();
    if (strcmp(argv[1], "after") == 0) install();

    for (int round = 0; round < 10; round++) {
        protect(PROT_READ);
        glGetIntegerv(GL_VIEWPORT, (GLint *)heap);
        CHECK(faults == 1 && ((GLint *)heap)[2] == SIZE);
    }
    fill(GREEN);
    protect(PROT_READ);
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, heap);
    CHECK(faults > 0 && memcmp(heap + heap_size - 4, "\0\xff\0", 3) == 0);

    fill(RED);
    protect(PROT_NONE);
    glDrawPixels(SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, heap);
    CHECK(faults > 0 && gl_pixel(SIZE - 1, SIZE - 1) == GREEN);

    if (argc > 2) {
        faults = 0;
        glGetIntegerv(GL_VIEWPORT, mmap(NULL, page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
        CHECK(faults > 0 && gl_pixel(0, 0) == GREEN);
    }
}
