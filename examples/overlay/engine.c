#include "engine.h"

#include <stdbool.h>
#include <string.h>

#define TRY(call) \
	do { \
		VkResult result = (call); \
		if (result < 0) \
			return result; \
	} while (0)

static const VkImageSubresourceRange whole_image = {
	.aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
	.levelCount = 1,
	.layerCount = 1,
};

static VkResult open_device(struct engine *e) {
	// glvk needs Vulkan 1.1, and no extension or feature.
	VkApplicationInfo application = {.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO, .apiVersion = VK_API_VERSION_1_1};
	VkInstanceCreateInfo instance = {.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO, .pApplicationInfo = &application};
	TRY(vkCreateInstance(&instance, NULL, &e->instance));
	uint32_t count = 1;
	TRY(vkEnumeratePhysicalDevices(e->instance, &count, &e->physical_device));
	if (count == 0)
		return VK_ERROR_INCOMPATIBLE_DRIVER;
	VkQueueFamilyProperties families[16];
	count = 16;
	vkGetPhysicalDeviceQueueFamilyProperties(e->physical_device, &count, families);
	while (e->queue_family + 1 < count && !(families[e->queue_family].queueFlags & VK_QUEUE_GRAPHICS_BIT))
		e->queue_family++;

	VkDeviceQueueCreateInfo queue = {
		.sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO,
		.queueFamilyIndex = e->queue_family,
		.queueCount = 1,
		.pQueuePriorities = &(float){1},
	};
	VkDeviceCreateInfo device = {
		.sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
		.queueCreateInfoCount = 1,
		.pQueueCreateInfos = &queue,
	};
	TRY(vkCreateDevice(e->physical_device, &device, NULL, &e->device));
	vkGetDeviceQueue(e->device, e->queue_family, 0, &e->queue);
	VkCommandPoolCreateInfo pool = {
		.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
		.queueFamilyIndex = e->queue_family,
	};
	return vkCreateCommandPool(e->device, &pool, NULL, &e->pool);
}

static VkResult allocate(struct engine *e, VkMemoryRequirements needs, VkMemoryPropertyFlags flags, VkDeviceMemory *memory) {
	VkPhysicalDeviceMemoryProperties properties;
	vkGetPhysicalDeviceMemoryProperties(e->physical_device, &properties);
	for (uint32_t i = 0; i < properties.memoryTypeCount; i++) {
		bool is_allowed = needs.memoryTypeBits & (1u << i);
		bool has_flags = (properties.memoryTypes[i].propertyFlags & flags) == flags;
		if (!is_allowed || !has_flags)
			continue;
		VkMemoryAllocateInfo info = {
			.sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO,
			.allocationSize = needs.size,
			.memoryTypeIndex = i,
		};
		return vkAllocateMemory(e->device, &info, NULL, memory);
	}
	return VK_ERROR_OUT_OF_DEVICE_MEMORY;
}

static VkResult create_pass(struct engine *e, VkFormat format) {
	VkAttachmentDescription color = {
		.format = format,
		.samples = VK_SAMPLE_COUNT_1_BIT,
		.loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
		.initialLayout = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
		.finalLayout = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
	};
	VkAttachmentReference reference = {.layout = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL};
	VkSubpassDescription subpass = {.colorAttachmentCount = 1, .pColorAttachments = &reference};
	VkRenderPassCreateInfo pass = {
		.sType = VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
		.attachmentCount = 1,
		.pAttachments = &color,
		.subpassCount = 1,
		.pSubpasses = &subpass,
	};
	TRY(vkCreateRenderPass(e->device, &pass, NULL, &e->pass));
	VkFramebufferCreateInfo framebuffer = {
		.sType = VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO,
		.renderPass = e->pass,
		.attachmentCount = 1,
		.pAttachments = &e->view,
		.width = e->width,
		.height = e->height,
		.layers = 1,
	};
	return vkCreateFramebuffer(e->device, &framebuffer, NULL, &e->framebuffer);
}

VkResult engine_open(struct engine *e) {
	TRY(open_device(e));
	VkMemoryRequirements needs;
	VkImageCreateInfo image = {
		.sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
		.imageType = VK_IMAGE_TYPE_2D,
		.format = VK_FORMAT_R8G8B8A8_UNORM,
		.extent = {e->width, e->height, 1},
		.mipLevels = 1,
		.arrayLayers = 1,
		.samples = VK_SAMPLE_COUNT_1_BIT,
		.usage = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT,
	};
	TRY(vkCreateImage(e->device, &image, NULL, &e->image));
	vkGetImageMemoryRequirements(e->device, e->image, &needs);
	TRY(allocate(e, needs, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT, &e->image_memory));
	TRY(vkBindImageMemory(e->device, e->image, e->image_memory, 0));
	VkImageViewCreateInfo view = {
		.sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
		.image = e->image,
		.viewType = VK_IMAGE_VIEW_TYPE_2D,
		.format = image.format,
		.subresourceRange = whole_image,
	};
	TRY(vkCreateImageView(e->device, &view, NULL, &e->view));
	TRY(create_pass(e, image.format));

	VkBufferCreateInfo buffer = {
		.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
		.size = 4 * e->width * e->height,
		.usage = VK_BUFFER_USAGE_TRANSFER_DST_BIT,
	};
	TRY(vkCreateBuffer(e->device, &buffer, NULL, &e->buffer));
	vkGetBufferMemoryRequirements(e->device, e->buffer, &needs);
	TRY(allocate(e, needs, VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT, &e->buffer_memory));
	return vkBindBufferMemory(e->device, e->buffer, e->buffer_memory, 0);
}

// The command buffers are few, and are freed with their pool.
static VkResult begin(struct engine *e, VkCommandBuffer *commands) {
	VkCommandBufferAllocateInfo info = {
		.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
		.commandPool = e->pool,
		.commandBufferCount = 1,
	};
	TRY(vkAllocateCommandBuffers(e->device, &info, commands));
	return vkBeginCommandBuffer(*commands, &(VkCommandBufferBeginInfo){.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO});
}

static VkResult submit(struct engine *e, VkCommandBuffer commands) {
	TRY(vkEndCommandBuffer(commands));
	VkSubmitInfo info = {.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &commands};
	return vkQueueSubmit(e->queue, 1, &info, VK_NULL_HANDLE);
}

static void change_layout(struct engine *e, VkCommandBuffer commands, VkImageLayout from, VkImageLayout to) {
	VkImageMemoryBarrier barrier = {
		.sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
		.image = e->image,
		.subresourceRange = whole_image,
		.srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
		.dstAccessMask = VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT,
		.oldLayout = from,
		.newLayout = to,
	};
	vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, 0, 0, NULL, 0, NULL, 1, &barrier);
}

VkResult engine_draw_frame(struct engine *e) {
	VkCommandBuffer commands;
	TRY(begin(e, &commands));
	change_layout(e, commands, VK_IMAGE_LAYOUT_UNDEFINED, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL);
	VkClearValue sky = {.color.float32 = {0.4f, 0.6f, 1, 1}};
	VkRenderPassBeginInfo pass = {
		.sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
		.renderPass = e->pass,
		.framebuffer = e->framebuffer,
		.renderArea.extent = {e->width, e->height},
		.clearValueCount = 1,
		.pClearValues = &sky,
	};
	vkCmdBeginRenderPass(commands, &pass, VK_SUBPASS_CONTENTS_INLINE);
	VkClearAttachment ground = {
		.aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
		.clearValue.color.float32 = {0.2f, 0.6f, 0.2f, 1},
	};
	VkClearRect lower_half = {
		.rect = {{0, (int32_t)e->height / 2}, {e->width, e->height - e->height / 2}},
		.layerCount = 1,
	};
	vkCmdClearAttachments(commands, 1, &ground, 1, &lower_half);
	vkCmdEndRenderPass(commands);
	change_layout(e, commands, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL);
	return submit(e, commands);
}

VkResult engine_screenshot(struct engine *e, void *pixels) {
	VkCommandBuffer commands;
	TRY(begin(e, &commands));
	VkBufferImageCopy copy = {
		.imageSubresource = {.aspectMask = VK_IMAGE_ASPECT_COLOR_BIT, .layerCount = 1},
		.imageExtent = {e->width, e->height, 1},
	};
	vkCmdCopyImageToBuffer(commands, e->image, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, e->buffer, 1, &copy);
	VkMemoryBarrier to_host = {
		.sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER,
		.srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT,
		.dstAccessMask = VK_ACCESS_HOST_READ_BIT,
	};
	vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_HOST_BIT, 0, 1, &to_host, 0, NULL, 0, NULL);
	TRY(submit(e, commands));
	TRY(vkQueueWaitIdle(e->queue));
	void *mapped;
	TRY(vkMapMemory(e->device, e->buffer_memory, 0, VK_WHOLE_SIZE, 0, &mapped));
	memcpy(pixels, mapped, 4 * e->width * e->height);
	vkUnmapMemory(e->device, e->buffer_memory);
	return VK_SUCCESS;
}

void engine_close(struct engine *e) {
	vkDeviceWaitIdle(e->device);
	vkDestroyCommandPool(e->device, e->pool, NULL);
	vkDestroyBuffer(e->device, e->buffer, NULL);
	vkDestroyFramebuffer(e->device, e->framebuffer, NULL);
	vkDestroyRenderPass(e->device, e->pass, NULL);
	vkDestroyImageView(e->device, e->view, NULL);
	vkDestroyImage(e->device, e->image, NULL);
	vkFreeMemory(e->device, e->buffer_memory, NULL);
	vkFreeMemory(e->device, e->image_memory, NULL);
	vkDestroyDevice(e->device, NULL);
	vkDestroyInstance(e->instance, NULL);
}
