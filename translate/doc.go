// Package translate turns GL's vertex streams into a short list of draws.
//
// Vertices enter one by one, from arrays or from a display list's [Mesh], under a [Setup] and an object
// record. They are written once, into streams that the device reads in place, or are there already. Batches
// of draws leave. The package knows no GL state and calls nothing of package gl. Of the device it knows only
// memory, which it asks of a [vertex.Device].
//
// There is one merge rule: a primitive joins the open draw unless the setup, the uniforms or the
// kind of primitive have changed. A new matrix or material only appends an object record, which
// the following vertices name, and every polygon becomes indexed triangles. So
//
//	Translate; Begin(QUADS); 4 vertices; End; Material; Begin(TRIANGLE_FAN); 5 vertices; End
//
// is 2 records, 9 vertices, 15 indices and 1 draw.
//
// This package serves package gl; programs have no need to import it.
package translate
