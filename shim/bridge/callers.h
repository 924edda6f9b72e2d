/* Tells the doctor where each command was called from.
 *
 * With the doctor on, the call queue always appears full. Every entry point therefore takes its slow path, and that
 * queues the callers ahead of the command. So the fast path needs no test for the doctor. */
#ifndef GLVK_CALLERS_H
#define GLVK_CALLERS_H

#include <stdbool.h>

/* Unwinding the stack costs as much as a hundred vertices, so a command asks for no more than it needs. */
enum caller_detail {
    DIRECT_CALLER,      /* the entry point's return address, even if that is in a library */
    APPLICATION_CALLER, /* the application's own call, even if that went through GLU or GLUT */
    APPLICATION_STACK,  /* that call, and the calls that led to it */
};

/* Writes an entry point's callers at a place in the call queue, and returns where its command goes. */
char *callers_append(char *place, void *return_address, enum caller_detail detail);

/* Fills in the thread's return addresses, innermost first, and returns how many. */
int platform_backtrace(void **addresses, int capacity);

enum { MODULE_PATH_SIZE = 260 };

/* Returns the file name, without its folder, of the module that holds an address, or "". It may use the buffer. */
const char *platform_module_name(void *address, char buffer[static MODULE_PATH_SIZE]);

#endif
