/* Tells the user what a program asked for in vain, since most programs say only that OpenGL failed. */
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>

#include "config.h"
#include "stream.h"

enum { MOST_REPORTS = 8, LINE_SIZE = 512 };

static char refusals[MOST_REPORTS][LINE_SIZE];
static _Atomic int refusal_count;
static _Atomic bool has_refused_version;

static void report_once(const char *line) {
    LOCKED;
    for (int i = 0; i < refusal_count; i++)
        if (strcmp(refusals[i], line) == 0) return;
    if (refusal_count == MOST_REPORTS) return;
    strcpy(refusals[refusal_count], line);
    refusal_count++;
    if (PLATFORM_KEEPS_A_LOG) report("%s", line);
}

void forget_refusals(void) {
    if (PLATFORM_KEEPS_A_LOG) return;
    refusal_count = 0;
    has_refused_version = false;
}

void tell_refusals(void) {
    for (int i = 0; i < refusal_count && !stream.channel; i++) report("%s", refusals[i]);
}

void report_no_config(const char *function, const struct request *request) {
    enum { FIRST_ENUM = 0x3000 };
    char line[LINE_SIZE];
    int start = snprintf(line, sizeof line, "%s finds no config with", function), length = start;
    for (const struct criterion *c = request->criteria; c->attribute && length < LINE_SIZE; c++) {
        if (!c->is_asked || c->match == IGNORED || c->wanted == DONT_CARE) continue;
        bool is_number = c->match != MASK && c->wanted < FIRST_ENUM;
        length += snprintf(line + length, sizeof line - length, is_number ? " %s=%d" : " %s=%#x", c->name, c->wanted);
    }
    if (length == start) strcat(line, " the default attributes");
    report_once(line);
}

void report_unknown_attribute(const char *function, int attribute, int wanted) {
    char line[LINE_SIZE];
    snprintf(line, sizeof line, "%s finds no config with the unknown attribute %#x=%d", function, attribute, wanted);
    report_once(line);
}

/* Only the first is noted, since programs try one after another. */
void report_no_version(const char *api, int major, int minor) {
    if (atomic_exchange(&has_refused_version, true)) return;
    const struct glvk_device *device = core_start();
    bool is_old = device && device->has_old_version;
    char line[LINE_SIZE];
    snprintf(line, sizeof line, "the program asks for %s %d.%d, and glvk has only %s", api, major, minor,
             is_old ? "OpenGL 1.5 and OpenGL ES 1.0 under GLVK_GL_VERSION=1.5" : "OpenGL 2.1 and OpenGL ES 1.0 and 2.0");
    report_once(line);
}
