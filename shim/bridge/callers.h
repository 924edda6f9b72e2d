/* Tells the doctor where each command was called from. A context that has a doctor seems to have no room in its
 * stream, so every entry point takes its slow way, which puts the callers in front of the command. Without a
 * doctor there is no test for one. */
#ifndef GLVK_CALLERS_H
#define GLVK_CALLERS_H

#include <stdbool.h>

/* As callsite.Depth. */
enum { CALLER_DEPTH = 3 };

/* Unwinding the stack costs as much as a hundred vertices, so a command asks for no more than it needs. */
enum caller_detail {
    NEAREST_CALLER, /* whoever it is */
    OWN_CALLER,     /* the program's own call, even if that went through GLU or GLUT */
    OWN_CALLERS,    /* and what led to that call */
};

/* Appends the callers of the entry point that returns to an address, and returns where its command goes. */
char *callers_append(char *place, void *return_address, enum caller_detail detail);

/* Fills in the thread's return addresses, innermost first, and returns how many. */
int platform_backtrace(void **addresses, int most);

/* Returns the file's name of the module that holds an address, without its folder, or "". It may use the buffer. */
const char *platform_module_name(void *address, char buffer[static 260]);

#endif
