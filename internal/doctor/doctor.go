package doctor

import (
	"fmt"
	"image"
	"slices"

	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/doctor/callsite"
)

// maxFindingsPerName is how many findings of one name a context reports.
const maxFindingsPerName = 20

// A finding is one kind of fault at one site.
type finding struct {
	kind
	places       []callsite.Place // the call, and then its callers
	example      string
	frame, count int
	marks        marks
	reported     bool
}

type siteKey struct {
	kind kind
	call uintptr
}

// A Doctor examines one context. Report does nothing on a nil one.
type Doctor struct {
	// OnFinding, if set, also gets each report that is not of a GL error.
	OnFinding func(text string)

	settings *settings.Settings
	page     *page // nil unless asked for
	frame    int

	stack  callsite.GoStack
	called callsite.Site // of the latest command, in a program that is not written in Go
	site   callsite.Site // of the latest primitive

	findings                 map[siteKey]*finding // nil for one that is left out
	byName                   map[string][]*finding
	unreported, notOnPage    []*finding
	leftOut, leftOutReported []string // the names that have reached their limit

	polygon   polygon
	inherited inheritedNormal
	object    object
}

// New returns a doctor that reports to the settings' host or logger. It also writes a page if they name a file.
func New(s *settings.Settings) *Doctor {
	d := &Doctor{settings: s, frame: 1, findings: map[siteKey]*finding{}, byName: map[string][]*finding{}}
	if s.DoctorReport != "" {
		d.page = pageAt(s.DoctorReport)
		d.addToPage(nil)
	}
	return d
}

// SetCaller gives the site of the commands that follow, in a program that has a host.
func (d *Doctor) SetCaller(site callsite.Site) { d.called = site }

func (d *Doctor) here() callsite.Site {
	if d.settings.Host != nil {
		return d.called
	}
	return d.stack.Here()
}

// Begin notes where a primitive begins.
func (d *Doctor) Begin() { d.site = d.here() }

// Error notes that a command raised a GL error.
func (d *Doctor) Error(code uint32, command string) {
	if f := d.find(errorKind(code, command), d.here(), func() string { return "" }); f != nil {
		f.count++
	}
}

// find returns the finding of a kind at a site, or nil if that has been reported or is left out. The example is asked
// for only the first time.
func (d *Doctor) find(k kind, site callsite.Site, example func() string) *finding {
	key := siteKey{k, site[0]}
	f, known := d.findings[key]
	if !known && !slices.Contains(d.leftOut, k.name) {
		f = d.newFinding(k, site, example)
		d.findings[key] = f
	}
	if f == nil || f.reported {
		return nil
	}
	return f
}

func (d *Doctor) newFinding(k kind, site callsite.Site, example func() string) *finding {
	places := d.describe(site)
	// An optimizer copies a call when it unrolls a loop or inlines a function.
	for _, earlier := range d.byName[k.name] {
		if earlier.kind == k && earlier.places[0].Location() == places[0].Location() {
			return earlier
		}
	}
	if len(d.byName[k.name]) == maxFindingsPerName {
		d.leftOut = append(d.leftOut, k.name)
		return nil
	}
	f := &finding{kind: k, places: places, example: example(), frame: d.frame}
	d.byName[k.name] = append(d.byName[k.name], f)
	d.unreported = append(d.unreported, f)
	return f
}

// describe resolves a site's addresses. It returns at least one place.
func (d *Doctor) describe(site callsite.Site) (places []callsite.Place) {
	describe := callsite.DescribeGo
	if d.settings.Host != nil {
		describe = d.settings.Host.Describe
	}
	for i := 0; i < len(site) && site[i] != 0 && len(places) < callsite.Depth; i++ {
		places = append(places, describe(site[i])...)
	}
	if len(places) == 0 {
		return []callsite.Place{{}}
	}
	return places[:min(len(places), callsite.Depth)]
}

// Report shows the findings that are new, with their counts so far.
func (d *Doctor) Report() {
	if d == nil {
		return
	}
	d.finishObject()
	for _, f := range d.unreported {
		d.print(f)
		f.reported = true
		if d.page != nil {
			d.notOnPage = append(d.notOnPage, f)
		}
	}
	for _, name := range d.leftOut[len(d.leftOutReported):] {
		d.settings.Log().Warn(fmt.Sprintf("doctor: %s is found in more than %d places, and the rest are left out", name, maxFindingsPerName))
	}
	d.unreported = nil
	d.leftOutReported = d.leftOut
}

// Illustrate calls Report, and adds the new findings to the page. It calls picture only if there are any.
// The picture may be nil.
func (d *Doctor) Illustrate(picture func() *image.RGBA) {
	d.Report()
	if len(d.notOnPage) == 0 {
		return
	}
	frame := picture()
	var sections []string
	for _, f := range d.notOnPage {
		sections = append(sections, f.section(frame))
		f.marks = marks{}
	}
	d.notOnPage = nil
	d.addToPage(sections)
}

func (d *Doctor) addToPage(sections []string) {
	if err := d.page.add(sections); err != nil {
		d.settings.Log().Warn("doctor: " + err.Error())
	}
}

// EndFrame is Illustrate, and counts the frame.
func (d *Doctor) EndFrame(picture func() *image.RGBA) {
	d.Illustrate(picture)
	d.frame++
}
