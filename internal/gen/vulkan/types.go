package main

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
)

// scalarTypes maps the types that the binding does not declare from the registry.
var scalarTypes = map[string]string{
	"void": "byte", "char": "byte", "float": "float32", "size_t": "uintptr", "int32_t": "int32",
	"uint8_t": "uint8", "uint16_t": "uint16", "uint32_t": "uint32", "uint64_t": "uint64",
	"VkBool32": "uint32", "VkFlags": "uint32", "VkFlags64": "uint64", "VkSampleMask": "uint32",
	"VkDeviceSize": "uint64", "VkResult": "Result", "VkStructureType": "uint32",
	"VkClearValue": "ClearValue", "VkClearColorValue": "ClearValue",
	"VkAllocationCallbacks": "byte", "xcb_connection_t": "byte", "xcb_window_t": "uint32",
	"HINSTANCE": "uintptr", "HWND": "uintptr", "wl_display": "byte", "wl_surface": "byte",
}

func sorted(set map[string]bool) []string { return slices.Sorted(maps.Keys(set)) }

func (s *selection) typeName(name string) string {
	if scalar, ok := scalarTypes[name]; ok {
		return scalar
	}
	switch definition := s.types[name]; {
	case strings.HasPrefix(name, "PFN_"):
		return "uintptr"
	case definition.Category == "bitmask":
		return s.typeName(definition.Base)
	case strings.Contains(name, "FlagBits"):
		return "uint32"
	}
	return strings.TrimPrefix(name, "Vk")
}

// goType is the Go type with the layout of a declaration.
func (s *selection) goType(d declaration) string {
	pointers := strings.Count(d.Text, "*")
	base := s.typeName(d.Type)
	if pointers > 0 && (d.Type == "void" || d.Type == "xcb_connection_t" || strings.HasPrefix(d.Type, "wl_")) {
		pointers--
		base = "unsafe.Pointer"
	}
	array := ""
	if d.Size != "" {
		array = "[" + s.constants[constantName(d.Size)].Value + "]"
	} else if start := strings.Index(d.Text, "["); start >= 0 {
		array = strings.TrimSpace(d.Text[start:])
	}
	return array + strings.Repeat("*", pointers) + base
}

var pointerPrefix = regexp.MustCompile(`^(?:pp|p|pfn)([A-Z])`)

func memberName(name string) string {
	if name == "sType" {
		return name
	}
	name = pointerPrefix.ReplaceAllString(name, "$1")
	return strings.ToUpper(name[:1]) + name[1:]
}

// isTagged reports whether a type is a structure that starts with sType.
func (s *selection) isTagged(name string) bool {
	members := s.types[name].Members
	return len(members) > 0 && members[0].Values != ""
}

// tagStatement sets the sType of the structures that a pointer leads to.
func tagStatement(pointer, count string) string {
	if count == "" {
		count = "1"
	}
	return fmt.Sprintf("tagAll(%s, %s)\n", pointer, count)
}

func (s *selection) typesFile() string {
	out := "import \"unsafe\"\n\n"
	for _, name := range sorted(s.usedTypes) {
		definition := s.types[name]
		goName := s.typeName(name)
		if "Vk"+goName != name {
			continue
		}
		if len(definition.Members) > 0 && s.needsPadding(name) {
			continue
		}
		out += heading(name)
		switch {
		case definition.Base == "VK_DEFINE_HANDLE":
			out += "uintptr\n\n"
		case definition.Category == "handle":
			out += "uint64\n\n"
		case definition.Category == "enum":
			out += "uint32\n\n"
		default:
			out += s.structure(name, false)
		}
	}
	return out
}

func heading(name string) string {
	return fmt.Sprintf("// %s is %s.\ntype %[1]s ", strings.TrimPrefix(name, "Vk"), name)
}

// structure declares a structure, with the padding of 32-bit Windows or without.
func (s *selection) structure(name string, padded bool) string {
	members := s.types[name].Members
	out := "struct {\n"
	nested := "" // the statements that tag the structures which this one points to
	gaps := s.win32Layout(name).gaps
	pad := func(i int) {
		if padded && gaps[i] > 0 {
			out += fmt.Sprintf("_ [%d]byte\n", gaps[i])
		}
	}
	for i, m := range members {
		pad(i)
		out += memberName(m.Name) + " " + s.goType(m) + "\n"
		switch field := "s." + memberName(m.Name); {
		case !s.isTagged(m.Type):
		case m.Length != "":
			nested += tagStatement(field, "s."+memberName(m.Length))
		default:
			nested += tagStatement(field, "")
		}
	}
	pad(len(members))
	out += "}\n\n"
	if s.isTagged(name) {
		out += fmt.Sprintf("func (s *%s) tag() *unsafe.Pointer {\ns.sType = %s\n%sreturn &s.Next\n}\n\n",
			s.typeName(name), s.constants[constantName(members[0].Values)].Value, nested)
	}
	return out
}

func (s *selection) constantsFile() string {
	out := "// The constants in use.\nconst (\n"
	for _, name := range sorted(s.usedConstants) {
		out += fmt.Sprintf("%s = %s\n", name, s.constants[name].Value)
	}
	out += ")\n\nvar resultNames = map[Result]string{\n"
	for _, name := range slices.Sorted(maps.Keys(s.constants)) {
		c := s.constants[name]
		inCore := len(c.Value) <= 3 // an extension's values have ten digits
		if c.Extends == "VkResult" && (inCore || s.usedConstants[name]) {
			out += fmt.Sprintf("%s: %q,\n", c.Value, c.Name)
		}
	}
	return out + "}\n"
}
