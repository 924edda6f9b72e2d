/* Time, the environment and the child process. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "../system.h"

static struct {
    pid_t id;
    int output;
} child;

double now_in_milliseconds(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

void sleep_for(int milliseconds) { poll(NULL, 0, milliseconds); }

void set_variable(const char *name, const char *value) { setenv(name, value, true); }

void keep_output_visible(void) {}

static _Noreturn void become_child(const char *program, const char *const *arguments, int output) {
    int count = 0;
    while (arguments[count]) count++;
    const char *command[count + 2];
    command[0] = program;
    memcpy(command + 1, arguments, (count + 1) * sizeof *arguments);

    prctl(PR_SET_PDEATHSIG, SIGKILL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0}); /* the search for a remedy may crash it many times */
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    execv(program, (char **)command);
    perror(program);
    _exit(EXIT_FAILURE);
}

bool start_child(const char *const *arguments) {
    char program[PATH_MAX] = {0};
    ssize_t length = readlink("/proc/self/exe", program, sizeof program - 1);
    if (length < 0) return false;
    int ends[2];
    int error = pipe2(ends, O_CLOEXEC);
    if (error) return false;

    signal(SIGCHLD, SIG_DFL); /* if it is ignored, the child leaves no status */
    child.id = fork();
    if (child.id == 0) become_child(program, arguments, ends[1]);
    child.output = ends[0];
    close(ends[1]);
    if (child.id < 0) close(ends[0]);
    return child.id > 0;
}

int read_from_child(int timeout_in_milliseconds) {
    struct pollfd output = {.fd = child.output, .events = POLLIN};
    int ready = TEMP_FAILURE_RETRY(poll(&output, 1, timeout_in_milliseconds));
    if (ready == 0) return CHILD_IS_SILENT;
    unsigned char byte;
    ssize_t count = read(child.output, &byte, 1);
    return count == 1 ? byte : CHILD_ENDED;
}

const char *end_child(void) {
    /* A process that is stuck in the kernel's driver does not die, so the wait has a limit. */
    enum { TRIES = 200, MILLISECONDS_BETWEEN_TRIES = 5 };
    static char text[64];
    int status = 0;
    kill(child.id, SIGKILL);
    close(child.output);
    for (int i = 0; i < TRIES; i++) {
        pid_t ended = waitpid(child.id, &status, WNOHANG);
        if (ended) break;
        sleep_for(MILLISECONDS_BETWEEN_TRIES);
    }
    if (WIFSIGNALED(status)) return strsignal(WTERMSIG(status));
    snprintf(text, sizeof text, "exit status %d", WEXITSTATUS(status));
    return text;
}
