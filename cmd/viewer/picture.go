package main

import (
	"bufio"
	"cmp"
	"fmt"
	"image/png"
	"os"

	"github.com/glvk/glvk"
	"github.com/glvk/glvk/internal/core/base/atomicfile"
)

func (r *request) contextOptions() glvk.Options {
	return glvk.Options{Device: r.device, Samples: r.samples}
}

func renderToFile(r request, console console) (err error) {
	s, err := loadSubject(r.path(), r.view, func(float64) {})
	if err != nil {
		return err
	}
	ctx, err := glvk.NewOffscreen(r.size.width, r.size.height, r.contextOptions())
	if err != nil {
		return err
	}
	defer closeContext(ctx, &err)
	console.warn(s.Warnings)
	overlay := newOverlay(ctx.Context, r.size, cmp.Or(r.textScale, 1))
	if err := newScene(ctx.Context, s).draw(r.view, overlay); err != nil {
		return err
	}
	return savePicture(ctx, r.output)
}

// closeContext reports a failure to close only if there is no earlier one.
func closeContext(ctx *glvk.Context, err *error) {
	if closeErr := ctx.Close(); *err == nil {
		*err = closeErr
	}
}

func savePicture(ctx *glvk.Context, path string) error {
	picture, err := ctx.Image()
	if err != nil {
		return err
	}
	return atomicfile.Write(path, func(out *bufio.Writer) error { return png.Encode(out, picture) })
}

// firstFreeName returns the first of the names, counting from 1, that no file has.
func firstFreeName(name func(number int) string) string {
	for number := 1; ; number++ {
		if _, err := os.Lstat(name(number)); err != nil {
			return name(number)
		}
	}
}

func saveScreenshot(ctx *glvk.Context) (path string, err error) {
	path = firstFreeName(func(number int) string { return fmt.Sprintf("viewer-%d.png", number) })
	return path, savePicture(ctx, path)
}
