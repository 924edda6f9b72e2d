package main

import (
	"regexp"
	"strconv"
	"strings"
)

// On 32-bit Windows, C aligns 64-bit members to 8 bytes, and Go to 4. Everywhere else the two agree. So the
// structures whose layout differs are declared twice: once with explicit padding, and once without.

// A layout describes a C type on 32-bit Windows.
type layout struct {
	size, alignment int
	// gaps holds the padding that Go would not add by itself: before each member, and after the last.
	gaps []int
}

var (
	scalarSizes = map[string]int{"byte": 1, "uint8": 1, "uint16": 2, "uint64": 8}
	arrayLength = regexp.MustCompile(`^\[(\d+)\]`)
)

func (s *selection) win32Layout(name string) (l layout) {
	definition := s.types[name]
	goName := s.typeName(name)
	switch {
	case goName == "ClearValue":
		return layout{size: 16, alignment: 4}
	case scalarSizes[goName] != 0:
		return layout{size: scalarSizes[goName], alignment: scalarSizes[goName]}
	case definition.Category == "handle" && definition.Base != "VK_DEFINE_HANDLE":
		return layout{size: 8, alignment: 8}
	case "Vk"+goName != name || len(definition.Members) == 0:
		return layout{size: 4, alignment: 4}
	}
	align := func(alignment int) {
		roundUp := func(multiple int) int { return (l.size + multiple - 1) / multiple * multiple }
		gap := 0
		if roundUp(alignment) != roundUp(min(alignment, 4)) {
			gap = roundUp(alignment) - l.size
		}
		l.size = roundUp(alignment)
		l.gaps = append(l.gaps, gap)
	}
	for _, m := range definition.Members {
		member := layout{size: 4, alignment: 4}
		if !strings.Contains(m.Text, "*") {
			member = s.win32Layout(m.Type)
		}
		if match := arrayLength.FindStringSubmatch(s.goType(m)); match != nil {
			length, _ := strconv.Atoi(match[1]) // it is digits
			member.size *= length
		}
		align(member.alignment)
		l.size += member.size
		l.alignment = max(l.alignment, member.alignment)
	}
	align(l.alignment)
	return l
}

func (s *selection) needsPadding(name string) bool {
	for _, gap := range s.win32Layout(name).gaps {
		if gap > 0 {
			return true
		}
	}
	return false
}

// paddedFile declares the structures that need padding, for 32-bit Windows or for all else.
func (s *selection) paddedFile(win32 bool) string {
	out := "import \"unsafe\"\n\n"
	for _, name := range sorted(s.usedTypes) {
		if s.needsPadding(name) {
			out += heading(name) + s.structure(name, win32)
		}
	}
	return out
}
