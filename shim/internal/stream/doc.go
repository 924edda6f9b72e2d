// Package stream decodes the commands that the C entry points append to a context's buffer, and calls
// the methods of a gl.Context with them. shim/bridge/stream.h describes the other end.
//
// The pointers in a stream are the host's. The package has no cgo, and knows no window system.
package stream
