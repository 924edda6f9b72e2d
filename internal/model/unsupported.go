package model

import (
	"bytes"
	"errors"
)

// unsupported returns the error for a format that is recognised but has no reader.
func unsupported(name string) error {
	return errors.New("this is " + name + ", which is not read: the formats are " + Formats)
}

type signature struct{ magic, name string }

// unsupportedSignatures are the first bytes of the files that people most often try to open by mistake.
var unsupportedSignatures = []signature{
	{"Kaydara FBX", "an FBX model"},
	{"; FBX", "an FBX model"},
	{"BLENDER", "a Blender project"},
	{"#VRML", "a VRML model"},
	{"#X3D", "an X3D model"},
	{"#usda", "a USD scene"},
	{"PXR-USDC", "a USD scene"},
	{"Ogawa", "an Alembic scene"},
	{"ISO-10303-21", "a STEP or IFC model"},
	{"AutoCAD Binary DXF", "a DXF drawing"},
	{"AC10", "a DWG drawing"},
	{"3D Geometry File Format", "a Rhino model"},
	{"SketchUp Model", "a SketchUp model"},
	{"xof 03", "a DirectX model"},
	{"IDP2", "a Quake II model"},
	{"IDP3", "a Quake III model"},
	{"DRACO", "a Draco mesh"},
	{"LASF", "a LAS point cloud"},
	{"ASTM-E57", "an E57 point cloud"},
	{"# .PCD", "a PCD point cloud"},
	{"# vtk DataFile", "a VTK data set"},
	{"\x1f\x8b", "a gzip archive within another"},
	{"\xfd7zXZ", "an xz archive"},
	{"\x28\xb5\x2f\xfd", "a Zstandard archive"},
	{"BZh", "a bzip2 archive"},
	{"7z\xbc\xaf", "a 7-Zip archive"},
	{"Rar!", "a RAR archive"},
	{"\x89PNG", "a PNG image"},
	{"\xff\xd8\xff", "a JPEG image"},
	{"%PDF", "a PDF document"},
	{"version https://git-lfs", "a Git LFS pointer"},
}

// unsupportedMarkup is looked for anywhere near the start of a file that begins with a tag.
var unsupportedMarkup = []signature{
	{"<collada", "a COLLADA model"},
	{"<x3d", "an X3D model"},
	{"<amf", "an AMF model"},
	{"<html", "a web page"},
	{"<!doctype html", "a web page"},
	{"<", "an XML document"},
}

// unsupportedFormat names the format of data if it is a known one that has no reader, or returns "".
func unsupportedFormat(data []byte) string {
	start := bytes.TrimSpace(head(data))
	for _, s := range unsupportedSignatures {
		if bytes.HasPrefix(start, []byte(s.magic)) {
			return s.name
		}
	}
	for _, s := range unsupportedMarkup {
		if bytes.HasPrefix(start, []byte("<")) && bytes.Contains(bytes.ToLower(start), []byte(s.magic)) {
			return s.name
		}
	}
	has := func(offset int, magic string) bool {
		return bytes.HasPrefix(data[min(offset, len(data)):], []byte(magic))
	}
	words := bytes.Fields(start)
	startsWithGroupCode := len(words) > 1 && (string(words[0]) == "0" || string(words[0]) == "999")
	switch {
	case has(0, "MM") && has(6, "\x02\x00\x0a\x00"):
		return "a 3DS model"
	case has(0, "FORM") && has(8, "LWO"):
		return "a LightWave model"
	case has(257, "ustar"):
		return "a tar archive"
	case has(72, "S      1"), has(72, "S0000001"):
		return "an IGES model"
	case startsWithGroupCode && bytes.Contains(start, []byte("SECTION")):
		return "a DXF drawing"
	}
	return ""
}
