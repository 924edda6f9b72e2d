// Package translate turns GL's vertices into a short list of draws.
//
// Vertices enter one by one, from arrays or from a display list's [Mesh], under a [Setup] and an object
// record. They are written once, into streams that the device reads in place, or are there already. Batches
// of draws leave. The package knows no GL state and calls nothing of package gl. Of the device it knows only
// memory, which it asks of a [vertex.Device].
//
// Every draw ends when the setup or the uniforms change. A new matrix or material only appends an object record.
// Until then, work joins the last draw in one of three ways:
//
//   - Vertices that are packed, from immediate mode or from small arrays, join it if they have the same shape (draw.go).
//     Each names its record, and every polygon becomes indexed triangles.
//   - A range of the same inputs that is drawn again with the next record becomes one more instance (range.go).
//   - A range that continues the last, with the same record, lengthens it.
//
// On a software device a large primitive with a new record gets a draw of its own. Otherwise
//
//	Translate; Begin(QUADS); 4 vertices; End; Material; Begin(TRIANGLE_FAN); 5 vertices; End
//
// is 2 records, 9 vertices, 15 indices and 1 draw.
//
// This package serves package gl; programs have no need to import it.
package translate
