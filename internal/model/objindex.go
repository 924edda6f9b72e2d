package model

import "fmt"

// references tracks the highest forward reference into one list. It is checked at the end of the file,
// because some exporters write a face before its vertices.
type references struct {
	noun            string
	required        bool // an index out of range is an error
	highest, offset int
}

// readCorners reads the rest of the line as corners of the forms v, v/vt, v//vn and v/vt/vn.
func (r *objReader) readCorners() []Corner {
	text := r.text
	corners := r.corners[:0]
	for r.skipBlanks() {
		corner := Corner{Position: Absent, Normal: Absent, TexCoord: Absent}
		end := r.offset
		corner.Position, end = r.index(&r.positions, len(r.Positions), end)
		if end < len(text) && text[end] == '/' {
			end++
			if end < len(text) && text[end] != '/' {
				corner.TexCoord, end = r.index(&r.texCoords, len(r.TexCoords), end)
			}
			if end < len(text) && text[end] == '/' {
				corner.Normal, end = r.index(&r.normals, len(r.Normals), end+1)
			}
		}
		if r.err != nil || corner.Position == Absent || !r.endsWord(end) && text[end] != '#' {
			r.expected("a corner such as 1, 1/2, 1//3 or 1/2/3, counting from 1", r.word())
			break
		}
		r.offset = end
		corners = append(corners, corner)
	}
	r.corners = corners
	if r.exceedsLimit(len(corners)) {
		r.fail(causeTooLarge)
		return nil
	}
	return corners
}

// index reads the index at start, into a list that has length elements so far, and returns the offset
// after it. No digits, or 0, give Absent.
func (r *objReader) index(list *references, length, start int) (int32, int) {
	value, end := appendDigits(0, r.text, start)
	if end == start || end-start > maxDigits || value > uint64(length) {
		return r.unusualIndex(list, length, start)
	}
	return int32(value - 1), end
}

// unusualIndex reads an index that points ahead or has a sign. A negative one counts back from the end.
func (r *objReader) unusualIndex(list *references, length, start int) (int32, int) {
	digits := start
	negative := start < len(r.text) && r.text[start] == '-'
	if negative || start < len(r.text) && r.text[start] == '+' {
		digits++
	}
	value, end := appendDigits(0, r.text, digits)
	switch {
	case end-digits > maxDigits || value > MaxElements || negative && int(value) > length:
		if list.required {
			r.fail(fmt.Sprintf("%s index %s is out of range: the file has %d so far", list.noun, quote(string(r.text[start:end])), length))
		} else {
			r.warnAtLine(r.scanner, "a "+list.noun+" index that is out of range is ignored")
		}
		return Absent, end
	case negative && value > 0:
		return int32(length - int(value)), end
	case int(value) > list.highest:
		list.highest = int(value)
		list.offset = start
	}
	return int32(value - 1), end
}

func (list references) outOfRange(length int) string {
	return fmt.Sprintf("%s index %d is out of range: the file has %d", list.noun, list.highest, length)
}

func (r *objReader) check(list references, length int) {
	if list.highest > length {
		r.failAt(list.offset, list.outOfRange(length))
	}
}

// checkOptional is check for normals and texture coordinates. It warns, and makes the bad indices Absent.
func (r *objReader) checkOptional(list references, length int, indexOf func(*Corner) *int32) {
	switch {
	case list.highest <= length:
		return
	case length == 0:
		r.warn(r.Path, "faces refer to "+list.noun+"s, but the file has none")
	default:
		r.warnAt("line", r.lineAt(list.offset), list.outOfRange(length)+", so such corners get none")
	}
	r.EachCorner(func(c *Corner) {
		if index := indexOf(c); int(*index) >= length {
			*index = Absent
		}
	})
}
