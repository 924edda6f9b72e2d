// A minimal Vulkan renderer that knows nothing of glvk. It draws sky and ground into one image.

// Objects that are not dispatchable are integers here, as Go's collector needs them to be.
#define VK_USE_64_BIT_PTR_DEFINES 0
#include <vulkan/vulkan.h>

struct engine {
	uint32_t width, height;
	VkInstance instance;
	VkPhysicalDevice physical_device;
	VkDevice device;
	uint32_t queue_family;
	VkQueue queue;
	VkImage image;
	VkImageView view;
	VkRenderPass pass;
	VkFramebuffer framebuffer;
	VkBuffer buffer;
	VkDeviceMemory image_memory, buffer_memory;
	VkCommandPool pool;
};

VkResult engine_open(struct engine *e);
VkResult engine_draw_frame(struct engine *e);
VkResult engine_screenshot(struct engine *e, void *pixels);
void engine_close(struct engine *e);
