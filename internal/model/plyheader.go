package model

import (
	"encoding/binary"
	"fmt"
	"strconv"
	"strings"
)

// plyHeader says how a PLY file lays out its body.
type plyHeader struct {
	format   string
	order    binary.ByteOrder // nil for ASCII
	elements []plyElement
	textures []string
	comments []string
}

type plyElement struct {
	name       string
	count      int
	offset     int // of its line in the header
	properties []plyProperty
}

type plyProperty struct {
	name      string
	role      plyRole
	value     plyType
	listCount plyType // the zero type if the property is not a list
}

func (p plyProperty) isList() bool { return p.listCount.size > 0 }

type plyType struct {
	size          int
	signed, float bool
}

var plyTypes = map[string]plyType{
	"char": {size: 1, signed: true}, "int8": {size: 1, signed: true}, "uchar": {size: 1}, "uint8": {size: 1},
	"short": {size: 2, signed: true}, "int16": {size: 2, signed: true}, "ushort": {size: 2}, "uint16": {size: 2},
	"int": {size: 4, signed: true}, "int32": {size: 4, signed: true}, "uint": {size: 4}, "uint32": {size: 4},
	"int64": {size: 8, signed: true}, "uint64": {size: 8},
	"float": {size: 4, float: true}, "float32": {size: 4, float: true},
	"double": {size: 8, float: true}, "float64": {size: 8, float: true},
}

// A plyRole is what a property means, whatever its name.
type plyRole int

const (
	plyUnused plyRole = iota
	plyX
	plyY
	plyZ
	plyNX
	plyNY
	plyNZ
	plyS
	plyT
	plyRed
	plyGreen
	plyBlue
	plyEdgeStart
	plyEdgeEnd
	plyTextureNumber
	plyIndexList
	plyTexCoordList
	plyRoleCount
)

var plyScalarRoles = map[string]plyRole{
	"x": plyX, "y": plyY, "z": plyZ,
	"nx": plyNX, "ny": plyNY, "nz": plyNZ, "normal_x": plyNX, "normal_y": plyNY, "normal_z": plyNZ,
	"s": plyS, "t": plyT, "u": plyS, "v": plyT, "texture_u": plyS, "texture_v": plyT, "texture_s": plyS, "texture_t": plyT,
	"red": plyRed, "green": plyGreen, "blue": plyBlue, "r": plyRed, "g": plyGreen, "b": plyBlue,
	"diffuse_red": plyRed, "diffuse_green": plyGreen, "diffuse_blue": plyBlue,
	"vertex1": plyEdgeStart, "vertex2": plyEdgeEnd, "texnumber": plyTextureNumber,
}

var plyListRoles = map[string]plyRole{"vertex_indices": plyIndexList, "vertex_index": plyIndexList, "texcoord": plyTexCoordList}

func (e *plyElement) has(role plyRole) bool {
	for _, p := range e.properties {
		if p.role == role {
			return true
		}
	}
	return false
}

// readPLYHeader leaves s at the first byte of the body.
func readPLYHeader(s *scanner) plyHeader {
	var h plyHeader
	for s.err == nil {
		keyword := s.token()
		start := s.offset
		switch strings.ToLower(string(keyword)) {
		case "":
			s.expected(`"end_header"`, nil)
		case "format":
			h.readFormat(s)
		case "element":
			h.readElement(s)
		case "property":
			h.readProperty(s)
		case "comment":
			if isKeyword(s.word(), "texturefile") {
				h.textures = append(h.textures, s.name())
			} else {
				h.readComment(s, start)
			}
		case "end_header":
			if h.format == "" {
				s.fail(`the header has no "format" line`)
			}
			s.nextLine()
			h.checkCounts(s)
			return h
		case "ply":
		default: // old exporters write comments without the keyword
			h.readComment(s, start-len(keyword))
		}
		s.nextLine()
	}
	return h
}

func (h *plyHeader) readComment(s *scanner, start int) {
	s.skipToLineEnd()
	h.comments = append(h.comments, string(s.text[start:s.offset]))
}

func (h *plyHeader) readFormat(s *scanner) {
	switch word := s.word(); {
	case isKeyword(word, "ascii"):
		h.format = "ASCII PLY"
		h.order = nil
	case isKeyword(word, "binary_little_endian"):
		h.format = "little-endian PLY"
		h.order = binary.LittleEndian
	case isKeyword(word, "binary_big_endian"):
		h.format = "big-endian PLY"
		h.order = binary.BigEndian
	default:
		s.expected("ascii, binary_little_endian or binary_big_endian", word)
	}
}

func (h *plyHeader) readElement(s *scanner) {
	name := strings.ToLower(string(s.word()))
	word := s.word()
	count, err := strconv.Atoi(string(word))
	if err != nil || count < 0 {
		s.expected("the number of elements", word)
	}
	h.elements = append(h.elements, plyElement{name: name, count: count, offset: s.offset})
}

func (h *plyHeader) readProperty(s *scanner) {
	if len(h.elements) == 0 {
		s.fail("a property comes before any element")
		return
	}
	typeNamed := func(word []byte) plyType {
		found, ok := plyTypes[strings.ToLower(string(word))]
		if !ok {
			s.expected("a type such as float or uchar", word)
		}
		return found
	}
	var property plyProperty
	word := s.word()
	roles := plyScalarRoles
	if isKeyword(word, "list") {
		property.listCount = typeNamed(s.word())
		word = s.word()
		roles = plyListRoles
	}
	property.value = typeNamed(word)
	property.name = strings.ToLower(string(s.word()))
	property.role = roles[property.name]
	element := &h.elements[len(h.elements)-1]
	element.properties = append(element.properties, property)
}

// checkCounts refuses a header that claims more than the body can hold, before anything is allocated.
func (h *plyHeader) checkCounts(s *scanner) {
	room := len(s.text) - s.offset
	if h.order == nil {
		room++ // the last line may lack its end
	}
	for _, e := range h.elements {
		size := h.smallestRecord(e)
		switch {
		case size > 0 && e.count > room/size:
			s.failAt(e.offset, fmt.Sprintf("the header claims %d %s elements, but the file has room for at most %d", e.count, quote(e.name), room/size))
		case e.count > MaxElements:
			s.failAt(e.offset, causeTooLarge)
		}
		room -= e.count * size
	}
}

func (h *plyHeader) smallestRecord(e plyElement) (size int) {
	for _, p := range e.properties {
		switch {
		case h.order == nil:
			size += len("0 ")
		case p.isList():
			size += p.listCount.size
		default:
			size += p.value.size
		}
	}
	return size
}
