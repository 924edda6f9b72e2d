package main

import "slices"

// A view is all that the flags and keys can change about the picture.
type view struct {
	camera                    camera
	shading                   shading
	normals                   normalDisplay
	scaling                   scaling
	up                        upAxis
	markBackFaces, markFaults bool
	normalFlags
	computeNormals bool
	crease         float64 // degrees
}

func (v view) showsMaterials() bool {
	return v.shading != wireframe && v.normals != normalsAsColors && !v.markFaults
}

// normalFlags are GL's two switches for the length of normals.
type normalFlags struct{ rescale, normalize bool }

// Both of GL's flags start off, as they do in a program, so that a file's bad normals show.
var defaultView = view{
	camera:  camera{yaw: -50, pitch: 22, zoom: 1},
	shading: smooth,
	normals: normalsOff,
	scaling: unscaled,
	up:      yUp,
	crease:  40,
}

type (
	shading       string
	normalDisplay string
	scaling       string
	upAxis        string
)

const (
	smooth    shading = "smooth"
	flat      shading = "flat"
	wireframe shading = "wireframe"

	normalsOff      normalDisplay = "off"
	normalsAsLines  normalDisplay = "lines"
	normalsAsColors normalDisplay = "colors"

	unscaled       scaling = "none"
	scaledUnevenly scaling = "uneven"
	scaledEvenly   scaling = "even"

	yUp upAxis = "y"
	zUp upAxis = "z"
)

// The values of each choice, in the order in which its key steps through them.
var (
	shadings       = []shading{smooth, flat, wireframe}
	normalDisplays = []normalDisplay{normalsOff, normalsAsLines, normalsAsColors}
	scalings       = []scaling{unscaled, scaledUnevenly, scaledEvenly}
	upAxes         = []upAxis{yUp, zUp}
)

// scaleFactors only shrink, so that the model stays in the picture.
var scaleFactors = map[scaling][3]float64{
	unscaled:       {1, 1, 1},
	scaledUnevenly: {1, 0.4, 0.7},
	scaledEvenly:   {0.6, 0.6, 0.6},
}

func step[T comparable](value *T, options []T) {
	*value = options[(slices.Index(options, *value)+1)%len(options)]
}
