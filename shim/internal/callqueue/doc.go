// Package callqueue decodes the commands that the C entry points append to a context's call queue, and calls
// the methods of a gl.Context with them. shim/bridge/callqueue.h describes the other end.
//
// The pointers in the queue are the application's. The package has no cgo, and knows no window system.
package callqueue
