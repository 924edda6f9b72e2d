package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/model"
	"github.com/glvk/glvk/internal/model/save"
)

const usage = `Usage:
  viewer [FILE...] [flags]          show models in a window
  viewer -o out.png [FILE] [flags]  render one to a picture, with no display
  viewer -info FILE...              count triangles, and faults of the normals and the winding
  viewer -check FILE...             the same, with exit status 3 if there is anything to mend
  viewer -mend OUT FILE             save the model with its faults mended

A model is in ` + model.Formats + `, and may be gzipped.
With no file, the viewer shows what RESCALE_NORMAL and NORMALIZE do to scaled objects.
In the window, H lists the keys.

Flags:
`

const maxPictureSide = 16384

// A request is what the command line asks for.
type request struct {
	paths                       []string
	output                      string // the file of -o
	mended                      string // the file of -mend
	device                      string
	info, json, checks, version bool
	textScale                   float64 // 0 follows the monitor
	size                        size
	samples                     int
	view                        view
}

func (r *request) reports() bool { return r.info || r.json || r.checks }

// path returns the first file, or "" for the built-in scene.
func (r *request) path() string {
	if len(r.paths) == 0 {
		return ""
	}
	return r.paths[0]
}

func (r *request) flags() *flag.FlagSet {
	flags := flag.NewFlagSet("viewer", flag.ContinueOnError)
	flags.StringVar(&r.output, "o", "", "write the picture to this PNG `file`, and open no window")
	flags.BoolVar(&r.info, "info", false, "print the model's counts, bounds and faults")
	flags.BoolVar(&r.json, "json", false, "like -info, but as JSON")
	flags.BoolVar(&r.checks, "check", false, "like -info, but exit with 3 if there is anything to mend")
	flags.Func("mend", "save the mended model to this `file`: "+save.Names, func(path string) error {
		r.mended = path
		if !save.Knows(path) {
			return errors.New("the name must end in " + save.Names)
		}
		return nil
	})
	flags.BoolVar(&r.version, "version", false, "print the version")
	flags.Float64Var(&r.textScale, "text-scale", 0, "enlarge text by this `factor`, and not by the monitor's")
	flags.StringVar(&r.device, "device", "", "the Vulkan `device`, as \"glvk info\" lists it")
	flags.Var(&r.size, "size", "`WIDTHxHEIGHT` of the window or picture")
	flags.IntVar(&r.samples, "samples", 4, "samples per pixel; 1 turns multisampling off")

	v := &r.view
	flags.Var(choose(&v.shading, shadings), "shading", "`mode`: smooth, flat or wireframe")
	flags.Var(choose(&v.normals, normalDisplays), "normals", "how to show normals, a `mode`: off, lines or colors")
	flags.Var(choose(&v.scaling, scalings), "scale", "scale the model, a `mode`: none, uneven or even")
	flags.Var(choose(&v.up, upAxes), "up", "the model's `axis` that points up: y or z")
	flags.BoolVar(&v.markFaults, "faults", false, "paint each bad triangle in the colour of its fault")
	flags.BoolVar(&v.markBackFaces, "back-faces", false, "paint back faces magenta")
	flags.BoolVar(&v.normalize, "normalize", false, "enable GL_NORMALIZE")
	flags.BoolVar(&v.rescale, "rescale", false, "enable GL_RESCALE_NORMAL")
	flags.BoolVar(&v.computeNormals, "compute", false, "compute all normals, not only the missing and zero ones")
	flags.Float64Var(&v.crease, "crease", v.crease, "computed normals keep edges sharper than so many `degrees`")
	flags.Float64Var(&v.camera.yaw, "yaw", v.camera.yaw, "turn the model to the right by so many `degrees`")
	flags.Float64Var(&v.camera.pitch, "pitch", v.camera.pitch, "look down on the model by so many `degrees`")
	flags.Float64Var(&v.camera.zoom, "zoom", v.camera.zoom, "come closer by this `factor`")
	return flags
}

// parseRequest takes flags both before and after the file's name. It writes only the help.
func parseRequest(arguments []string, help io.Writer) (request, error) {
	r := request{size: size{1024, 768}, view: defaultView}
	flags := r.flags()
	flags.SetOutput(io.Discard)
	for {
		err := flags.Parse(arguments)
		if errors.Is(err, flag.ErrHelp) {
			_, _ = io.WriteString(help, usage)
			flags.SetOutput(help)
			flags.PrintDefaults()
		}
		if err != nil {
			return r, err
		}
		if flags.NArg() == 0 {
			break
		}
		r.paths = append(r.paths, flags.Arg(0))
		arguments = flags.Args()[1:]
	}
	return r, r.check()
}

func (r *request) check() error {
	within := func(value, low, high float64) bool { return value >= low && value <= high } // false for NaN
	extension := strings.ToLower(filepath.Ext(r.output))
	camera := r.view.camera
	renders := r.output != ""
	mends := r.mended != ""
	writesFile := renders || mends
	switch {
	case slices.Contains(r.paths, ""):
		return errors.New("the file's name is empty")
	case r.reports() && len(r.paths) == 0:
		return errors.New("-info, -json and -check need a file")
	case r.reports() && writesFile, renders && mends:
		return errors.New("-o and -mend cannot be combined with each other, or with -info, -json or -check")
	case mends && len(r.paths) == 0:
		return errors.New("-mend needs two names: the file to write, and then the file to read")
	case writesFile && len(r.paths) > 1:
		return fmt.Errorf("give one file, not %q", r.paths)
	case r.textScale != 0 && !within(r.textScale, minTextScale, maxTextScale):
		return fmt.Errorf("-text-scale must be from %v to %v", minTextScale, maxTextScale)
	case extension != ".png" && extension != "": // "viewer -o model.obj" must not destroy the model
		return fmt.Errorf("-o writes a PNG file, and %q is not named like one", r.output)
	case !slices.Contains([]int{1, 2, 4, 8, 16}, r.samples):
		return errors.New("-samples must be 1, 2, 4, 8 or 16")
	case !within(r.view.crease, 0, 180):
		return errors.New("-crease must be from 0 to 180")
	case !within(camera.yaw, -360, 360):
		return errors.New("-yaw must be from -360 to 360")
	case !within(camera.pitch, -90, 90):
		return errors.New("-pitch must be from -90 to 90")
	case !within(camera.zoom, minZoom, maxZoom):
		return fmt.Errorf("-zoom must be from %v to %v", minZoom, maxZoom)
	}
	return nil
}
