// Package structure has the tests that hold the shape of the source: the order of the layers, who may reach the
// renderer, and what an if header may do.
package structure
