/* The life of a display: set up at its first GLX call, and torn down by XCloseDisplay. */
#ifndef GLVK_GLX_CONNECTION_H
#define GLVK_GLX_CONNECTION_H

#include "display.h"

/* Adds a connection to the list of displays, unless memory runs out. It waits for the server, so call it without the
 * lock. */
void set_up_display(Display *x);

#endif
