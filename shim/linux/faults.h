/* An application may protect its own memory and unprotect pages in its SIGSEGV handler, as garbage collectors and
 * emulators do. Go would treat a fault in such a page as a bad pointer, so the application's handler gets it first. */
#ifndef GLVK_LINUX_FAULTS_H
#define GLVK_LINUX_FAULTS_H

#include <signal.h>

/* Takes the application's action as it was before Go installed its own. */
void forward_faults_to(const struct sigaction *action);

#endif
