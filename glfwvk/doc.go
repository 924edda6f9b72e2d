// Package glfwvk gives a GLFW window a glvk context.
//
// [CreateWindow] stands in for GLFW's function of that name in a program written for go-gl.
// [NewContext] adds a context to a window that the program has made itself.
//
// The context has the size of the window's framebuffer, which on a HiDPI display is larger than the
// window's own size. It asks GLFW for that size as it draws, and GLFW wants to be asked on the main
// thread. Close the context before the window is destroyed or GLFW is terminated.
package glfwvk

import _ "github.com/glvk/glvk" // so that a build without cgo fails with only that package's clear error
