package symbols

import (
	"debug/elf"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/doctor/callsite"
)

func describe(address uintptr) []callsite.Place {
	path, offset := mappedAt(uint64(address))
	if path == "" {
		return nil
	}
	place := callsite.Place{Module: strings.TrimSuffix(path, " (deleted)"), Offset: offset}
	module, err := elf.Open(path)
	if err != nil {
		return []callsite.Place{place}
	}
	defer func() { _ = module.Close() }()
	for _, segment := range module.Progs {
		if segment.Type == elf.PT_LOAD && offset-segment.Off < segment.Filesz {
			place.Offset = offset - segment.Off + segment.Vaddr
		}
	}
	files := []*elf.File{module}
	if separate, err := elf.Open(debugFileOf(module)); err == nil {
		defer func() { _ = separate.Close() }()
		files = append(files, separate)
	}
	for _, file := range files {
		if place.Function == "" {
			place.Function = symbolAt(file, place.Offset)
		}
		if data, err := file.DWARF(); err == nil {
			if places := sourcePlaces(data, place); places != nil {
				return places
			}
		}
	}
	return []callsite.Place{place}
}

// mappedAt returns the file that an address of this process comes from, and the offset in it.
func mappedAt(address uint64) (path string, offset uint64) {
	maps, _ := os.ReadFile("/proc/self/maps") // without it, the report shows the bare address
	for line := range strings.Lines(string(maps)) {
		var start, end uint64
		var permissions string
		_, err := fmt.Sscanf(line, "%x-%x %s %x", &start, &end, &permissions, &offset)
		if err != nil || address < start || address >= end {
			continue
		}
		if _, name, isFile := strings.Cut(strings.TrimSuffix(line, "\n"), " /"); isFile {
			return "/" + name, offset + address - start
		}
	}
	return "", 0
}

// debugFileOf returns where distributions put a module's debug information, or "".
func debugFileOf(module *elf.File) string {
	const noteHeader = 16
	section := module.Section(".note.gnu.build-id")
	if section == nil {
		return ""
	}
	note, err := section.Data()
	if err != nil || len(note) <= noteHeader+1 {
		return ""
	}
	id := note[noteHeader:]
	return fmt.Sprintf("/usr/lib/debug/.build-id/%02x/%x.debug", id[0], id[1:])
}

func symbolAt(file *elf.File, address uint64) string {
	all, _ := file.Symbols() // a stripped file has only dynamic symbols
	exported, _ := file.DynamicSymbols()
	for _, symbol := range slices.Concat(all, exported) {
		if elf.ST_TYPE(symbol.Info) == elf.STT_FUNC && address-symbol.Value < symbol.Size {
			return symbol.Name
		}
	}
	return ""
}
