package main

// A control is a line of the help, and what its characters do when typed.
type control struct {
	label, help string
	characters  []rune
	act         func(w *window)
}

// Controls are bound to characters and not to physical keys, so the help is true on every keyboard layout.
var controls = []control{
	{label: "Drag, arrows", help: "orbit"},
	{label: "Right drag", help: "pan; so does dragging with Shift"},
	{label: "Wheel", help: "zoom"},
	{label: "Drop files", help: "open them"},
	{
		label:      "+",
		help:       "zoom in",
		characters: []rune{'+', '='},
		act:        func(w *window) { w.view.camera.zoomBy(zoomPerStep) },
	},
	{
		label:      "-",
		help:       "zoom out",
		characters: []rune{'-'},
		act:        func(w *window) { w.view.camera.zoomBy(1 / zoomPerStep) },
	},
	{
		label:      "F",
		help:       "frame the model again",
		characters: []rune{'f'},
		act:        func(w *window) { w.view.camera = w.home },
	},
	{
		label:      "Z",
		help:       "y or z points up",
		characters: []rune{'z'},
		act:        func(w *window) { step(&w.view.up, upAxes) },
	},
	{
		label:      "M",
		help:       "smooth, flat or wireframe",
		characters: []rune{'m'},
		act:        func(w *window) { step(&w.view.shading, shadings) },
	},
	{
		label:      "L",
		help:       "normals as lines, as colours, or hidden",
		characters: []rune{'l'},
		act:        func(w *window) { step(&w.view.normals, normalDisplays) },
	},
	{
		label:      "X",
		help:       "paint the triangles that have faults",
		characters: []rune{'x'},
		act:        func(w *window) { toggle(&w.view.markFaults) },
	},
	{
		label:      "B",
		help:       "mark back faces",
		characters: []rune{'b'},
		act:        func(w *window) { toggle(&w.view.markBackFaces) },
	},
	{
		label:      "C",
		help:       "compute all normals from the shape",
		characters: []rune{'c'},
		act:        func(w *window) { toggle(&w.view.computeNormals) },
	},
	{
		label:      "N",
		help:       "GL_NORMALIZE",
		characters: []rune{'n'},
		act:        func(w *window) { toggle(&w.view.normalize) },
	},
	{
		label:      "R",
		help:       "GL_RESCALE_NORMAL",
		characters: []rune{'r'},
		act:        func(w *window) { toggle(&w.view.rescale) },
	},
	{
		label:      "U",
		help:       "scale the model unevenly, evenly, or not",
		characters: []rune{'u'},
		act:        func(w *window) { step(&w.view.scaling, scalings) },
	},
	{
		label:      "], Page Down",
		help:       "the next file",
		characters: []rune{']', ' '},
		act:        func(w *window) { w.stepFiles(1) },
	},
	{
		label:      "[, Page Up",
		help:       "the previous file",
		characters: []rune{'['},
		act:        func(w *window) { w.stepFiles(-1) },
	},
	{
		label:      "O, F5",
		help:       "read the file again; so does changing it",
		characters: []rune{'o'},
		act:        (*window).reload,
	},
	{
		label:      "W",
		help:       "save the model with its faults mended",
		characters: []rune{'w'},
		act:        (*window).mend,
	},
	{
		label:      "S",
		help:       "save a screenshot",
		characters: []rune{'s'},
		act:        func(w *window) { w.wantScreenshot = true },
	},
	{
		label:      "H",
		help:       "show or hide this help",
		characters: []rune{'h', '?'},
		act:        func(w *window) { toggle(&w.showHelp) },
	},
	{
		label:      "Q, Esc",
		help:       "quit",
		characters: []rune{'q'},
		act:        func(w *window) { w.handle.SetShouldClose(true) },
	},
}

func toggle(value *bool) { *value = !*value }
