/* A host may protect its own memory and open pages in its SIGSEGV handler, as collectors and emulators
 * do. Go would take a fault in such a page for a bad pointer, so the host's handler gets it first. */
#ifndef GLVK_FAULTS_H
#define GLVK_FAULTS_H

#include <signal.h>

/* Takes the host's action as it was before Go installed its own. */
void offer_faults_to(const struct sigaction *host);

#endif
