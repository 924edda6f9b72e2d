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
	maps, _ := os.ReadFile("/proc/self/maps") // without it, the address has to do
	for line := range strings.Lines(string(maps)) {
		var start, end uint64
		var permissions string
		if _, err := fmt.Sscanf(line, "%x-%x %s %x", &start, &end, &permissions, &offset); err == nil && start <= address && address < end {
			if _, name, isFile := strings.Cut(strings.TrimSuffix(line, "\n"), " /"); isFile {
				return "/" + name, offset + address - start
			}
		}
	}
	return "", 0
}

// debugFileOf returns where distributions put a module's debug information, or "".
func debugFileOf(module *elf.File) string {
	const noteHeader = 16
	if section := module.Section(".note.gnu.build-id"); section != nil {
		if note, err := section.Data(); err == nil && len(note) > noteHeader+1 {
			return fmt.Sprintf("/usr/lib/debug/.build-id/%02x/%x.debug", note[noteHeader], note[noteHeader+1:])
		}
	}
	return ""
}

func symbolAt(file *elf.File, address uint64) string {
	all, _ := file.Symbols() // a stripped file has only the second kind
	exported, _ := file.DynamicSymbols()
	for _, symbol := range slices.Concat(all, exported) {
		if elf.ST_TYPE(symbol.Info) == elf.STT_FUNC && address-symbol.Value < symbol.Size {
			return symbol.Name
		}
	}
	return ""
}
