/* Messages go to the standard error. */
#include <string.h>
#include <sys/uio.h>
#include <unistd.h>

#include "../bridge/core.h"

/* This bypasses stdio, whose lock the application may hold. */
void platform_write_line(const char *line) {
    struct iovec parts[] = {{"glvk: ", strlen("glvk: ")}, {(char *)line, strlen(line)}, {"\n", 1}};
    ssize_t written = writev(STDERR_FILENO, parts, COUNT(parts));
    (void)written; /* a failure cannot be reported anywhere */
}
