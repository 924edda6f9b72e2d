package doctor

import (
	"bufio"
	"bytes"
	"encoding/base64"
	"fmt"
	"html"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"github.com/glvk/glvk/internal/core/base/atomicfile"
)

// The policy lets the page load nothing but its own pictures, and run no script.
const pageStart = `<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>glvk doctor: %[1]s</title>
<style>
:root { color-scheme: light dark; }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 960px; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere; }
section { border-top: 1px solid #8886; margin-top: 2em; }
h2 { font-size: 1.2em; margin-bottom: 0; }
p { margin: 0.3em 0; }
figure { margin: 1em 0; }
img { max-width: 100%%; display: block; }
small, figcaption { opacity: 0.7; font-size: 0.875em; }
</style>
<h1>glvk doctor: %[1]s</h1>
<p>Findings: %[2]d.</p>
`

// A page is an HTML report. It is written whole after each addition, since a program may end at any time.
type page struct {
	sync.Mutex
	path     string
	sections []string
	failed   bool
}

// pages maps each path to its page, because all contexts of a process write to the same file.
var pages sync.Map

func pageAt(path string) *page {
	p, _ := pages.LoadOrStore(path, &page{path: path})
	return p.(*page)
}

// StartPage writes a report that has no findings.
func StartPage(path string) error { return pageAt(path).add(nil) }

// add appends sections and writes the page. It returns an error only the first time that writing fails.
func (p *page) add(sections []string) error {
	p.Lock()
	defer p.Unlock()
	p.sections = append(p.sections, sections...)
	program, _ := os.Executable()
	err := atomicfile.Write(p.path, func(out *bufio.Writer) error {
		_, err := fmt.Fprintf(out, pageStart+"%[3]s</html>\n", escape(filepath.Base(program)), len(p.sections), strings.Join(p.sections, ""))
		return err
	})
	if p.failed || err == nil {
		return nil
	}
	p.failed = true
	return err
}

func escape(text string) string { return html.EscapeString(strings.ToValidUTF8(text, "?")) }

// section returns a finding's part of the page. The frame may be nil.
func (f *finding) section(frame *image.RGBA) string {
	var b strings.Builder
	fmt.Fprintf(&b, "<section>\n<h2>%s</h2>\n<p><code>%s</code></p>\n", escape(f.problem), escape(nameAndLocation(f.places[0])))
	for _, line := range f.details() {
		fmt.Fprintf(&b, "<p>%s</p>\n", escape(line))
	}
	fmt.Fprintf(&b, "<p><b>Remedy:</b> %s</p>\n<p><small>%s</small></p>\n", escape(f.remedy), escape(f.footer()))
	var encoded bytes.Buffer
	encoder := png.Encoder{CompressionLevel: png.BestSpeed}
	if frame != nil && encoder.Encode(&encoded, f.marks.paint(frame)) == nil {
		caption := fmt.Sprintf("Frame %d. The geometry is tinted magenta and boxed, even where something hides it.", f.frame)
		if f.marks.polygons == nil {
			caption = fmt.Sprintf("Frame %d. This finding has no geometry within the window.", f.frame)
		}
		fmt.Fprintf(&b, "<figure><img alt=\"Frame %d\" src=\"data:image/png;base64,%s\"><figcaption>%s</figcaption></figure>\n",
			f.frame, base64.StdEncoding.EncodeToString(encoded.Bytes()), caption)
	}
	return b.String() + "</section>\n"
}
