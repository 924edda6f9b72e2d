// Package pixel converts between pixel rectangles in a program's memory and the texels of package gpu.
//
// A [Rectangle] says how a program lays its pixels out: format, type and pixel store. Unpacking turns
// them into texels and packing turns texels back, both through the pixel transfer [Operations]. One
// table describes the formats, one the types and one the internal formats.
//
// Pixels that already are the texels of some format (native.go) are only copied. The other common ones
// have a tight loop (bytes.go, shorts.go), and the rest take the slow path through float64 (convert.go).
//
// The package works on byte slices whose length the caller has checked against [Rectangle.Size].
// It touches no device and no context. Only packing compressed texels allocates each time.
package pixel
