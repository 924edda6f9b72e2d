// Package interp runs a stage on the CPU, for selection, feedback and the raster position, whose results a program reads.
// It runs one vertex or fragment at a time, so derivatives are zero.
package interp
