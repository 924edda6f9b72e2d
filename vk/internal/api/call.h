/* The calling convention of Vulkan's commands and callbacks. */
#ifdef _WIN32
#define VULKAN_CALL __stdcall
#else
#define VULKAN_CALL
#endif
