// This module stands apart so that go-gl, which it compares glvk with, is no dependency of glvk.
module github.com/glvk/glvk/bench

go 1.26.0

require (
	github.com/glvk/glvk v0.0.0
	github.com/go-gl/gl v0.0.0-20231021071112-07e5d0ea2e71
	github.com/go-gl/glfw/v3.3/glfw v0.0.0-20260823155953-d41da22a9587
)

require (
	golang.org/x/image v0.48.0 // indirect
	golang.org/x/sys v0.50.0 // indirect
)

replace github.com/glvk/glvk => ../
