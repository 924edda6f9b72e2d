/* For programs that run on the stand-in Vulkan loader, and define standin_intercept. */
#include "../host.h"

#include <semaphore.h>

#include "../../../internal/test/standin/loader/source/intercept.h"
