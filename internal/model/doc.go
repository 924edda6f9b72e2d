// Package model reads OBJ (with MTL), STL, PLY, glTF, GLB, 3MF and OFF files, and finds and mends the
// faults of their winding and normals.
//
// A file enters through [Load] and a [Model] leaves: triangles, lines and points whose every index is
// in range, with normals exactly as the file gives them. [Model.Check] finds what is wrong, [Model.Mended]
// puts it right, and package save writes the result. The package knows nothing of GL, needs no device
// and opens no connection.
//
// Each format has a reader that fills one builder. All text passes through decodeText. Formats made of
// lines are taken apart by one scanner, so line ends and spellings of numbers are the same in each.
// Formats made of nodes become an assembly, which is then flattened.
package model
