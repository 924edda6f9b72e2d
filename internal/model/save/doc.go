// Package save writes a model as OBJ, binary STL, binary PLY or GLB.
//
// A model enters, and files and a list of what they cannot hold leave. It is written as it is: to put its faults
// right is the work of [model.Model.Mended]. No file but the one that is named is ever replaced,
// and the model's own file only if nothing of it is lost.
package save
