/* Tells the user what a program asked for in vain, since most programs say only that OpenGL failed. */
#include <stdio.h>
#include <string.h>

#include "context.h"

enum { MOST_REPORTS = 8, LINE_SIZE = 512 };

static void report_once(const char *line) {
    static char told[MOST_REPORTS][LINE_SIZE];
    LOCKED;
    for (int i = 0; i < MOST_REPORTS && strcmp(told[i], line) != 0; i++) {
        if (told[i][0]) continue;
        strcpy(told[i], line);
        report("%s", line);
        return;
    }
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

void report_no_version(const char *api, int major, int minor) {
    static bool told;
    if (!__atomic_exchange_n(&told, true, __ATOMIC_RELAXED))
        report("the program asks for %s %d.%d, and glvk has only %s", api, major, minor,
               es2_is_supported() ? "OpenGL 2.1 and OpenGL ES 1.0 and 2.0" : "OpenGL 1.5 and OpenGL ES 1.0 under GLVK_GL_VERSION=1.5");
}
