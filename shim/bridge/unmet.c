#include "unmet.h"

#include <stdatomic.h>
#include <stdio.h>
#include <string.h>

#include "callqueue.h"

enum { MAX_MESSAGES = 8, LINE_SIZE = 512 };

static char messages[MAX_MESSAGES][LINE_SIZE];
static _Atomic int message_count;
static _Atomic bool has_recorded_version;

static void record_once(const char *line) {
    LOCKED;
    for (int i = 0; i < message_count; i++) {
        if (strcmp(messages[i], line) == 0) return;
    }
    if (message_count == MAX_MESSAGES) return;
    strcpy(messages[message_count], line);
    message_count++;
    if (PLATFORM_KEEPS_A_LOG) report("%s", line);
}

void forget_unmet_requests(void) {
    if (PLATFORM_KEEPS_A_LOG) return;
    message_count = 0;
    has_recorded_version = false;
}

void report_unmet_requests(void) {
    bool has_current_context = queue_writer.queue != NULL;
    if (has_current_context) return;
    for (int i = 0; i < message_count; i++)
        report("%s", messages[i]);
}

void record_no_config(const char *function, const struct config_request *request) {
    enum { FIRST_ENUM = 0x3000 }; /* enums and masks are printed in hexadecimal */
    char line[LINE_SIZE];
    int prefix_length = snprintf(line, sizeof line, "%s finds no config with", function);
    int length = prefix_length;
    for (const struct criterion *c = request->criteria; c->attribute && length < LINE_SIZE; c++) {
        if (!c->is_set || c->match == IGNORED || c->wanted == DONT_CARE) continue;
        bool is_number = c->match != MASK && c->wanted < FIRST_ENUM;
        length += snprintf(line + length, sizeof line - length, is_number ? " %s=%d" : " %s=%#x", c->name, c->wanted);
    }
    if (length == prefix_length) strcat(line, " the default attributes");
    record_once(line);
}

void record_unknown_attribute(const char *function, int attribute, int wanted) {
    char line[LINE_SIZE];
    snprintf(line, sizeof line, "%s finds no config with the unknown attribute %#x=%d", function, attribute, wanted);
    record_once(line);
}

/* Only the first version is recorded, since applications try one after another. */
void record_no_version(const char *api, int major, int minor) {
    if (atomic_exchange(&has_recorded_version, true)) return;
    const struct glvk_device *device = core_start();
    const char *offered = "OpenGL 2.1 and OpenGL ES 1.0 and 2.0";
    if (device && device->has_old_version) offered = "OpenGL 1.5 and OpenGL ES 1.0 under GLVK_GL_VERSION=1.5";
    char line[LINE_SIZE];
    snprintf(line, sizeof line, "the program asks for %s %d.%d, and glvk has only %s", api, major, minor, offered);
    record_once(line);
}
