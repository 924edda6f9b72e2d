/* Linked into 32-bit programs that QEMU runs. With QEMU 7.2, a thread that returns from a signal handler may get
 * another's thread-local storage. So the core's new threads are denied their turn to send themselves a signal. */
#include <errno.h>

int sem_clockwait(void *semaphore, int clock, const void *deadline) {
    (void)semaphore, (void)clock, (void)deadline;
    errno = ETIMEDOUT;
    return -1;
}
