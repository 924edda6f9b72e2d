// Command core is the Go half of the shim, built as libglvk-core.so or glvk-core.dll.
//
// Handles, call queues and pictures enter through the functions of abi.h. Each takes the lock of
// a share group, so threads in different groups run in parallel (locking.go).
// They call gl.Driver and vk. Nothing here knows GLX, EGL or WGL, no panic reaches C, and nothing ends the process.
package main

func main() {}
