package main

import (
	"bytes"
	"errors"
	"fmt"
	"image/png"
	"io/fs"
	"os"

	"github.com/glvk/glvk"
)

func (r *request) contextOptions() glvk.Options {
	return glvk.Options{Device: r.device, Samples: r.samples}
}

func renderToFile(r request, console console) (err error) {
	s, err := loadSubject(r.path, r.view, func(float64) {})
	if err != nil {
		return err
	}
	ctx, err := glvk.NewOffscreen(r.size.width, r.size.height, r.contextOptions())
	if err != nil {
		return err
	}
	defer closeContext(ctx, &err)
	console.warn(s.Warnings)
	if err := newScene(ctx.Context, s).draw(r.view, r.size); err != nil {
		return err
	}
	return savePicture(ctx, r.output, os.O_TRUNC)
}

// closeContext reports a failure to close only if there is no earlier one.
func closeContext(ctx *glvk.Context, err *error) {
	if closeErr := ctx.Close(); *err == nil {
		*err = closeErr
	}
}

// savePicture opens the file only once the picture is complete. ifExists is os.O_TRUNC or os.O_EXCL.
func savePicture(ctx *glvk.Context, path string, ifExists int) error {
	picture, err := ctx.Image()
	if err != nil {
		return err
	}
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, picture); err != nil {
		return err
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|ifExists, 0o666)
	if err != nil {
		return err
	}
	if _, err := encoded.WriteTo(file); err != nil {
		_ = file.Close()
		return err
	}
	return file.Close()
}

// saveScreenshot takes the first free name in the working directory.
func saveScreenshot(ctx *glvk.Context) (path string, err error) {
	for number := 1; ; number++ {
		path = fmt.Sprintf("viewer-%d.png", number)
		if _, err := os.Lstat(path); errors.Is(err, fs.ErrNotExist) {
			return path, savePicture(ctx, path, os.O_EXCL)
		} else if err != nil {
			return path, err
		}
	}
}
