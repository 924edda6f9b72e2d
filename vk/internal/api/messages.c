#include "_cgo_export.h"
#include "call.h"

// Go's exports cannot have Vulkan's calling convention.
static uint32_t VULKAN_CALL receive(uint32_t severity, uint32_t kinds, glvk_message *data, uintptr_t *handle) {
	glvk_receive_message(data, handle);
	return 0;
}

uintptr_t glvk_message_callback(void) { return (uintptr_t)receive; }
