package model

import (
	"bytes"
	"errors"
)

// notRead refuses a format that is recognised.
func notRead(name string) error {
	return errors.New("this is " + name + ", which is not read: the formats are " + Formats)
}

type signature struct{ mark, name string }

// foreignStarts are how the files begin that people most often have in place of a model that can be read.
var foreignStarts = []signature{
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

// foreignMarkup is looked for anywhere near the start of a file that begins with a tag.
var foreignMarkup = []signature{
	{"<collada", "a COLLADA model"},
	{"<x3d", "an X3D model"},
	{"<amf", "an AMF model"},
	{"<html", "a web page"},
	{"<!doctype html", "a web page"},
	{"<", "an XML document"},
}

// foreignFormat names the format of data if it is one that is not read, or returns "".
func foreignFormat(data []byte) string {
	start := bytes.TrimSpace(head(data))
	for _, s := range foreignStarts {
		if bytes.HasPrefix(start, []byte(s.mark)) {
			return s.name
		}
	}
	for _, s := range foreignMarkup {
		if bytes.HasPrefix(start, []byte("<")) && bytes.Contains(bytes.ToLower(start), []byte(s.mark)) {
			return s.name
		}
	}
	has := func(offset int, mark string) bool {
		return bytes.HasPrefix(data[min(offset, len(data)):], []byte(mark))
	}
	switch words := bytes.Fields(start); {
	case has(0, "MM") && has(6, "\x02\x00\x0a\x00"):
		return "a 3DS model"
	case has(0, "FORM") && has(8, "LWO"):
		return "a LightWave model"
	case has(257, "ustar"):
		return "a tar archive"
	case has(72, "S      1"), has(72, "S0000001"):
		return "an IGES model"
	case len(words) > 1 && (string(words[0]) == "0" || string(words[0]) == "999") && bytes.Contains(start, []byte("SECTION")):
		return "a DXF drawing"
	}
	return ""
}
