// Package api is a thin binding of the parts of Vulkan that package vk uses.
//
// Its structures have the layouts of their C namesakes, so nothing is converted or allocated in a
// call, and no Vulkan header is needed to build it. The commands fill in every sType.
//
// Goroutine stacks move, so whatever a command's pointer leads to is placed on the heap. A caller
// that runs every frame keeps its arguments in the fields of a long-lived value.
package api

import _ "github.com/glvk/glvk/vk/internal/supported" // its error takes the place of hundreds

//go:generate go run ../../../internal/gen/vulkan /usr/share/vulkan/registry/vk.xml ../.. .
