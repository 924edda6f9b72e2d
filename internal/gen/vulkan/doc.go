// Command vulkan writes glvk's Vulkan binding from the Khronos registry, vk.xml.
//
// It reads the Go files of package vk, and emits only the commands, types and constants that they
// name. To use a new part of Vulkan, write the call and run "go generate ./vk/...".
//
// Names lose their Vk, vk or VK_ prefix, members their p or pp, and flags their _BIT:
// VK_ACCESS_2_TRANSFER_READ_BIT becomes Access2TransferRead.
//
// Usage:
//
//	vulkan REGISTRY USER_DIRECTORY OUTPUT_DIRECTORY
package main
