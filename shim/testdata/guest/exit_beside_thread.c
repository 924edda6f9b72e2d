/* Exits with status 7, without the preloaded stub, so that GL stops at once. A thread that uses it
 * meanwhile is held back before it sees a call fail, and can still be joined by an exit handler. */
#include "../host.h"

#include <semaphore.h>
#include <time.h>

static pthread_t worker;
static sem_t started, exiting;
static __thread int sleeps;

/* Stands in for libc's, to count. */
int clock_nanosleep(clockid_t clock, int flags, const struct timespec *time, struct timespec *left) {
    (void)clock, (void)flags, (void)time, (void)left;
    sleeps++;
    return 0;
}

static void *work(void *unused) {
    start();
    sem_post(&started);
    sem_wait(&exiting);
    glFinish();
    CHECK(sleeps == 1);
    glFinish();
    CHECK(sleeps == 1);
    return unused;
}

static void join_worker(void) {
    int before = sleeps;
    glFinish();
    CHECK(sleeps == before);
    sem_post(&exiting);
    pthread_join(worker, NULL);
}

int main(void) {
    XInitThreads();
    sem_init(&started, 0, 0);
    sem_init(&exiting, 0, 0);
    atexit(join_worker);
    start();
    CHECK(pthread_create(&worker, NULL, work, NULL) == 0);
    sem_wait(&started);
    return 7;
}
