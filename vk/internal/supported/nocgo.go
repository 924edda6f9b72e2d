//go:build !cgo && (linux || windows)

package supported

const _ int = "glvk needs cgo: install a C compiler for the target, name it in CC, and set CGO_ENABLED=1"
