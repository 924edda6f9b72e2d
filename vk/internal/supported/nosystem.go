//go:build !linux && !windows

package supported

const _ int = "glvk runs only on Linux and Windows"
