/* No-op entry points, for the GL functions that glvk lacks.
 *
 * GLVND asks for every GL function that it knows, so only a call shows that an application needs a missing one. Each
 * missing name therefore gets its own no-op, which reports that name when it is first called. */
#ifndef GLVK_LINUX_NOOPS_H
#define GLVK_LINUX_NOOPS_H

/* Returns the entry point of a GL function, or its no-op. Returns NULL if the name is not that of a GL function. */
void *gl_function_or_noop(const char *name);

#endif
