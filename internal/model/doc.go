// Package model reads OBJ (with MTL and textures), STL and PLY files.
//
// A file enters through [Load] and a [Model] leaves: triangles, lines and points whose every index is
// in range, with normals exactly as the file gives them. [Model.CheckNormals] counts the bad ones and
// a [Smoother] computes good ones. The package knows nothing of GL and needs no device.
//
// Each format has a reader that fills one builder. All text passes through decodeText and is taken
// apart by one scanner, so encodings, line ends and spellings of numbers are the same everywhere.
package model
