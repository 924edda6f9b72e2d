/* A fault of the host goes to its handler, which "recovers" or runs "once", or with "none" kills it. */
#include "../host.h"

#include <setjmp.h>

static sigjmp_buf recovery;

static void recover(int number) { siglongjmp(recovery, number); }
static void complain(int number) { CHECK(number == SIGSEGV && write(STDERR_FILENO, "handled\n", 8) == 8); }

int main(int argc, char **argv) {
    CHECK(argc == 2);
    if (strcmp(argv[1], "recovers") == 0) signal(SIGSEGV, recover);
    if (strcmp(argv[1], "once") == 0) sigaction(SIGSEGV, &(struct sigaction){.sa_handler = complain, .sa_flags = SA_RESETHAND}, NULL);
    struct host host = start();
    int *volatile nowhere = NULL;
    if (!sigsetjmp(recovery, true)) *nowhere = 1;
    CHECK(show(&host, GREEN, 0, 0) == GREEN);
}
