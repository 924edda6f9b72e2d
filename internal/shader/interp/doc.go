// Package interp runs a stage on the CPU. It takes a [shader.Stage] with the values of its inputs and blocks, and gives
// the values of its outputs. glvk needs those for selection, feedback, the raster position and outlines.
//
// It runs one vertex or fragment at a time, so derivatives are zero.
package interp
