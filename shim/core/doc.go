// Command core is the Go half of the shim, built as libglvk-core.so or glvk-core.dll.
//
// Handles, command streams and pictures enter through the functions of abi.h. Each takes the lock of
// a share group, so threads in different groups run in parallel (locking.go).
// Calls of gl.Driver and vk leave. Nothing here knows GLX, EGL or WGL, no panic leaves, and nothing exits.
package main

func main() {}
