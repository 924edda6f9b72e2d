package model

import "image"

// The limits on a model. Each is checked before the memory is asked for.
const (
	MaxFileSize    = 8 << 30     // bytes in any one file
	MaxElements    = 200_000_000 // vertices, and also triangles, lines and points together
	MaxTextureSide = 16384       // pixels
)

// Absent is the index of a normal or texture coordinate that a corner does not have.
const Absent = -1

// Model is the content of one file.
type Model struct {
	Format string // such as "OBJ" or "binary STL"

	// Positions are float64 because surveys place millimetres at millions of metres from the origin.
	Positions []Vector
	Colors    []Color // one for each position, or nil; opaque, since scanners leave alpha unset
	Normals   [][3]float32
	TexCoords [][2]float32 // (0, 0) is the bottom left of the image

	Triangles  []Triangle
	FaceColors []Color // one for each triangle, or nil
	Lines      [][2]Corner
	Points     []Corner

	Parts    []Part
	Bounds   Bounds   // of the positions in use
	Warnings []string // each a line that names its file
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

// Material is how a surface looks.
type Material struct {
	Diffuse            Color // its alpha is the opacity
	Specular, Emission Color
	Shininess          float32 // the specular exponent

	Texture                     image.Image // nil if there is none; materials that name one file share it
	TextureScale, TextureOffset [2]float32
	ClampTexture                bool
}

// Gray is the colour of what has no colour of its own.
var Gray = Color{0.8, 0.8, 0.8, 1}

func newMaterial() *Material {
	return &Material{Diffuse: Gray, TextureScale: [2]float32{1, 1}}
}
