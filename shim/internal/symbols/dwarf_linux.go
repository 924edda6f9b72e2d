package symbols

import (
	"cmp"
	"debug/dwarf"
	"slices"

	"github.com/glvk/glvk/internal/doctor/callsite"
)

// sourcePlaces adds a file and a line to a place, and then the calls that were inlined there. It returns nil
// if the debug information does not cover it.
func sourcePlaces(data *dwarf.Data, place callsite.Place) []callsite.Place {
	entries := data.Reader()
	unit, err := entries.SeekPC(place.Offset)
	if err != nil {
		return nil
	}
	lines, err := data.LineReader(unit)
	if err != nil || lines == nil {
		return nil
	}
	row, found := rowAt(lines, place.Offset)
	if !found {
		return nil
	}
	place.File = row.File.Name
	place.Line = row.Line
	var places []callsite.Place
	for _, function := range slices.Backward(functionsAround(data, entries, place.Offset)) {
		named := place
		named.Function = cmp.Or(nameOf(data, function), place.Function)
		places = append(places, named)
		file, _ := function.Val(dwarf.AttrCallFile).(int64)
		line, _ := function.Val(dwarf.AttrCallLine).(int64)
		if files := lines.Files(); file < int64(len(files)) && files[file] != nil {
			place.File = files[file].Name
			place.Line = int(line)
		}
	}
	if places == nil {
		return []callsite.Place{place}
	}
	return places
}

// rowAt searches the whole line table. [dwarf.LineReader.SeekPC] assumes that its sequences are sorted, and in
// optimized code they are not.
func rowAt(lines *dwarf.LineReader, address uint64) (row dwarf.LineEntry, found bool) {
	row.EndSequence = true // no row precedes the first
	var next dwarf.LineEntry
	for lines.Next(&next) == nil {
		if !row.EndSequence && row.Address <= address && address < next.Address {
			return row, row.File != nil
		}
		row = next
	}
	return row, false
}

// functionsAround reads the rest of a unit, and returns the function that holds an address and then those inlined there.
func functionsAround(data *dwarf.Data, entries *dwarf.Reader, address uint64) (functions []*dwarf.Entry) {
	for {
		entry, err := entries.Next()
		if err != nil || entry == nil || entry.Tag == dwarf.TagCompileUnit {
			return functions
		}
		if entry.Tag != dwarf.TagSubprogram && entry.Tag != dwarf.TagInlinedSubroutine {
			continue
		}
		ranges, _ := data.Ranges(entry)
		if slices.ContainsFunc(ranges, func(r [2]uint64) bool { return r[0] <= address && address < r[1] }) {
			functions = append(functions, entry)
		}
	}
}

// nameOf follows an inlined copy to its original, and a method's body to its declaration.
func nameOf(data *dwarf.Data, function *dwarf.Entry) string {
	const maxSteps = 4
	entries := data.Reader()
	for step := 0; step < maxSteps && function != nil; step++ {
		if name, ok := function.Val(dwarf.AttrName).(string); ok {
			return name
		}
		origin, ok := cmp.Or(function.Val(dwarf.AttrAbstractOrigin), function.Val(dwarf.AttrSpecification)).(dwarf.Offset)
		if !ok {
			break
		}
		entries.Seek(origin)
		function, _ = entries.Next()
	}
	return ""
}
