/* What the parts of the bare driver share. */
#ifndef BARE_H
#define BARE_H

#define VK_ENABLE_BETA_EXTENSIONS /* the portability subset is one */
#include <stdbool.h>
#include <vulkan/vulkan.h>

void lower_limits(VkPhysicalDeviceLimits *limits);

/* Returns the uses that every device offers for a format. */
VkFormatProperties required_uses(VkFormat format);

#endif
