// Package doctor answers "why is my model black, or too bright?" for a running program.
//
// Lit primitives and GL errors enter. One report for each kind of finding leaves, through a logger,
// with the frame, a count and the remedy. The doctor changes nothing that is drawn.
package doctor

import (
	"fmt"
	"log/slog"

	"github.com/glvk/glvk/internal/enum"
)

// A kind is a kind of finding.
type kind struct {
	name, problem, remedy string
	counted               string // what its count counts
}

var (
	nonUnitNormals = kind{"non-unit-normals", "normals that are not of unit length reach the light, so surfaces are too bright or too dark",
		"give unit normals, or glEnable(GL_NORMALIZE); --force-normalize does that from outside", "vertices"}
	scaledNormals = kind{"scaled-normals", "the modelview scales unit normals, and neither GL_NORMALIZE nor GL_RESCALE_NORMAL is on",
		"glEnable(GL_NORMALIZE), or GL_RESCALE_NORMAL if the scale is even; --force-normalize does that from outside", "vertices"}
	unevenRescale = kind{"uneven-rescale", "GL_RESCALE_NORMAL cannot undo the modelview's uneven scale",
		"glEnable(GL_NORMALIZE) instead; --force-normalize does that from outside", "vertices"}
	zeroNormals = kind{"zero-normals", "zero normals get only ambient light",
		"give each vertex a direction; a cross product of parallel edges has none", "vertices"}
	notFiniteNormals = kind{"nan-normals", "normals that are NaN or infinite get no proper light",
		"do not divide by the length of a zero vector", "vertices"}
	againstWinding = kind{"against-winding", "normals point out of the back of their polygons",
		"negate the normals, or reverse the order of the vertices, or change glFrontFace", "polygons"}
	noNormal = kind{"no-normal", "lighting is on, but no normal was ever set, so every vertex has (0, 0, 1)",
		"call glNormal or enable GL_NORMAL_ARRAY, or glDisable(GL_LIGHTING) for this geometry", "vertices"}
)

var errorKinds = map[uint32]struct{ name, remedy string }{
	enum.INVALID_ENUM:                  {"GL_INVALID_ENUM", "pass a constant that this command takes"},
	enum.INVALID_VALUE:                 {"GL_INVALID_VALUE", "keep the numbers within the command's range"},
	enum.INVALID_OPERATION:             {"GL_INVALID_OPERATION", "check what is bound, and that no glEnd is missing before the call"},
	enum.STACK_OVERFLOW:                {"GL_STACK_OVERFLOW", "give each push its pop"},
	enum.STACK_UNDERFLOW:               {"GL_STACK_UNDERFLOW", "give each pop its push"},
	enum.OUT_OF_MEMORY:                 {"GL_OUT_OF_MEMORY", "delete what is no longer used, or ask for less"},
	enum.INVALID_FRAMEBUFFER_OPERATION: {"GL_INVALID_FRAMEBUFFER_OPERATION", "ask glCheckFramebufferStatus what the framebuffer lacks"},
}

type finding struct {
	kind    kind
	count   int
	example string
}

// A Doctor examines one context. Report and EndFrame do nothing on a nil one.
type Doctor struct {
	// OnFinding, if set, also gets each report that is not of a GL error.
	OnFinding func(text string)

	logger   *slog.Logger
	frame    int
	findings map[kind]*finding
	pending  []*finding
	corners  []int
	body     body
}

// New returns a doctor that reports at the warning level.
func New(logger *slog.Logger) *Doctor {
	return &Doctor{logger: logger, frame: 1, findings: map[kind]*finding{}}
}

// note counts a finding. The example is asked for only the first time.
func (d *Doctor) note(k *kind, count int, example func() string) {
	f := d.findings[*k]
	if f == nil {
		f = &finding{kind: *k, example: example()}
		d.findings[*k], d.pending = f, append(d.pending, f)
	}
	f.count += count
}

// Error notes that a command raised a GL error.
func (d *Doctor) Error(code uint32, command string) {
	d.note(errorKind(code, command), 1, func() string { return "" })
}

const errorName = "gl-error"

func errorKind(code uint32, command string) *kind {
	e := errorKinds[code]
	return &kind{errorName, fmt.Sprintf("%s raised %s", command, e.name), e.remedy, "calls"}
}

// DescribeError words a GL error and its remedy as one line.
func DescribeError(code uint32, command string) string {
	k := errorKind(code, command)
	return k.problem + "; " + k.remedy
}

// Report logs the findings that are new, with their counts so far.
func (d *Doctor) Report() {
	if d == nil {
		return
	}
	d.settleBody()
	for _, f := range d.pending {
		problem := f.kind.problem
		if f.example != "" {
			problem += " (" + f.example + ")"
		}
		d.logger.Warn("doctor: "+problem, "finding", f.kind.name, "frame", d.frame, "count", f.count, "of", f.kind.counted,
			"remedy", f.kind.remedy)
		if d.OnFinding != nil && f.kind.name != errorName {
			d.OnFinding(problem + "; " + f.kind.remedy)
		}
	}
	d.pending = nil
}

// EndFrame reports, and counts the frame.
func (d *Doctor) EndFrame() {
	if d != nil {
		d.Report()
		d.frame++
	}
}
