// Package glvk opens OpenGL 2.1 contexts that draw with Vulkan.
//
// A context draws to one of three targets:
//
//   - [NewOffscreen]: buffers of its own, which need no display.
//   - [NewOnWindow]: a window. Package glfwvk does this for GLFW.
//   - [NewOnHost]: images of a program that has its own Vulkan device.
//
// The GL commands are methods of the context, and plain Go calls: see package gl. Code written for
// go-gl runs on package compat/gl instead, after [Context.MakeCurrent].
//
// A context is a plain value. Any goroutine may use it, one at a time, and no thread is locked.
// Contexts share nothing, so several can run in parallel.
package glvk
