// Package text holds the small fixed-width font of the viewer and the HUD.
//
// Runes enter, and bitmaps in the layout of glBitmap leave. The package draws nothing and may not
// import gl, which uses it.
package text
