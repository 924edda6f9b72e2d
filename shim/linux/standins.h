#ifndef GLVK_STANDINS_H
#define GLVK_STANDINS_H

/* Returns the entry point of a GL function. One that glvk lacks gets a stand-in that says so. */
void *gl_function_or_stand_in(const char *name);

#endif
