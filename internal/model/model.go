package model

import "iter"

// The limits on a model. Each is checked before the memory is allocated.
const (
	MaxFileSize    = 8 << 30     // bytes in any one file
	MaxElements    = 200_000_000 // vertices, and also triangles, lines and points together
	MaxTextureSide = 16384       // pixels
	MaxNesting     = 1000        // nodes or components within each other

	// An archive may unpack to SmallArchive bytes, or to MaxExpansion times its size if that is more.
	SmallArchive = 256 << 20
	MaxExpansion = 200
)

// Generator is the program name that the viewer writes into the files that it saves.
const Generator = "glvk viewer"

// Absent is the index of a normal or texture coordinate that a corner does not have.
const Absent = -1

// Model is the content of one file.
type Model struct {
	Path   string // of the file, or empty for a model that was not read from one
	Format string // such as "OBJ" or "binary STL"

	// Positions are float64 because surveys place millimetres at millions of metres from the origin.
	Positions []Vector
	Colors    []Color // one for each position, or nil; opaque, since scanners leave alpha unset
	Normals   [][3]float32
	TexCoords [][2]float32 // (0, 0) is the bottom left of the image

	Triangles  []Triangle
	Origins    []Origin // one for each triangle
	FaceColors []Color  // one for each triangle, or nil
	Lines      [][2]Corner
	Points     []Corner

	Parts    []Part
	Bounds   Bounds   // of the positions in use
	Warnings []string // each a line that names its file
	Comments []string // the file's comments and titles, a line each
	Unread   []string // what the file has and a model cannot hold, such as "animations"

	computedNormals int // how many of the last Normals are not the file's
}

// An Origin is the face that a triangle was cut from. The triangles of a face follow each other.
type Origin struct {
	Face int32 `json:"face"`           // counting from 1
	Line int32 `json:"line,omitempty"` // 0 unless the format has lines
}

// Faces yields the runs of triangles within a range that come from one face.
func (m *Model) Faces(within Range) iter.Seq[Range] {
	return func(yield func(Range) bool) {
		for start := within.Start; start < within.End; {
			end := start + 1
			for end < within.End && m.Origins[end] == m.Origins[start] {
				end++
			}
			if !yield(Range{start, end}) {
				return
			}
			start = end
		}
	}
}

// Color is red, green, blue and alpha, from 0 to 1.
type Color = [4]float32

// Corner holds indices into a model's Positions, Normals and TexCoords.
type Corner struct{ Position, Normal, TexCoord int32 }

// Triangle has its corners counter-clockwise as seen from the front.
type Triangle [3]Corner

// Part is a run of geometry that has one material.
type Part struct {
	Material                 *Material // nil if the file gives none
	Triangles, Lines, Points Range
}

// Range is the indices from Start up to, and not including, End.
type Range struct{ Start, End int }
