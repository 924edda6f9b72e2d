/* Which libraries came with the core: itself, the Vulkan loader, the drivers and all that they need. */
#ifndef GLVK_LIBRARIES_H
#define GLVK_LIBRARIES_H

#include <stdbool.h>

/* One thread calls these, once each, around the start of the core. */
void begin_loading_driver(void);
void end_loading_driver(void);

/* Reports whether an address is in one of those libraries. It takes no lock, since it is called from constructors. */
bool came_with_driver(const void *address);

#endif
