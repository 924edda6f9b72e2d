package model

import (
	"bytes"
	"encoding/json"
	"maps"
	"slices"
	"strings"
)

// This file finds what a glTF document has and a model does not. It lists what is kept and reports all else, so that
// a property or an extension that is unknown here counts too.

// gltfKept holds the paths of the properties that a model keeps, whatever their value. A path has no array indices.
var gltfKept = strings.Fields(`
	asset.version asset.generator asset.minVersion extensionsUsed extensionsRequired
	scene scenes.nodes nodes.mesh nodes.children
	meshes.primitives.indices meshes.primitives.mode meshes.primitives.material
	meshes.primitives.attributes.POSITION meshes.primitives.attributes.NORMAL
	meshes.primitives.attributes.TEXCOORD_0 meshes.primitives.attributes.COLOR_0
	accessors.bufferView accessors.byteOffset accessors.componentType accessors.count accessors.type
	accessors.normalized accessors.min accessors.max accessors.sparse
	bufferViews.buffer bufferViews.byteOffset bufferViews.byteLength bufferViews.byteStride bufferViews.target
	buffers.byteLength buffers.uri
	materials.name materials.doubleSided materials.alphaMode materials.emissiveFactor
	materials.pbrMetallicRoughness.baseColorFactor materials.pbrMetallicRoughness.baseColorTexture.index
	materials.pbrMetallicRoughness.roughnessFactor materials.pbrMetallicRoughness.metallicFactor
	textures.source textures.sampler samplers.wrapS samplers.wrapT
	images.uri images.bufferView images.mimeType`)

// gltfDefaults gives the default values of some properties that are not kept. Dropping a default loses nothing.
var gltfDefaults = map[string]string{
	"nodes.translation":     "[0,0,0]",
	"nodes.rotation":        "[0,0,0,1]",
	"nodes.scale":           "[1,1,1]",
	"nodes.matrix":          "[1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1]",
	"materials.alphaCutoff": "0.5",
	"materials.pbrMetallicRoughness.baseColorTexture.texCoord": "0",
}

// gltfPlainNames gives the common losses a name that needs no knowledge of glTF.
var gltfPlainNames = map[string]string{
	"animations":                 "animations",
	"skins":                      "skins",
	"nodes.skin":                 "skins",
	"cameras":                    "cameras",
	"nodes.camera":               "cameras",
	"meshes.primitives.targets":  "morph targets",
	"meshes.weights":             "morph targets",
	"nodes.translation":          treeOfNodes,
	"nodes.rotation":             treeOfNodes,
	"nodes.scale":                treeOfNodes,
	"nodes.matrix":               treeOfNodes,
	"materials.normalTexture":    otherMaps,
	"materials.occlusionTexture": otherMaps,
	"materials.emissiveTexture":  otherMaps,
	"materials.pbrMetallicRoughness.metallicRoughnessTexture": otherMaps,
}

const treeOfNodes = "the tree of nodes"

// listUnread fills [Model.Unread]. It must run after the scene is read, to know which objects are in use.
func (r *gltfReader) listUnread(text []byte) {
	r.listUnreadProperties("", text)
	doc := &r.doc
	r.noteUnreadIf(len(doc.Nodes) > 1, treeOfNodes)
	r.noteUnreadIf(len(doc.Scenes) > 1, "further scenes")
	r.noteUnreadIf(len(doc.Meshes) > len(r.meshes), "unused meshes")
	r.noteUnreadIf(len(doc.Materials) > len(r.materials), "unused materials")
	r.noteUnreadIf(len(doc.Images) > len(r.images) && !slices.Contains(r.Unread, otherMaps), "unused images")
	for _, sampler := range doc.Samplers {
		repeats := gltfRepeats(sampler.WrapS) && gltfRepeats(sampler.WrapT)
		clamps := sampler.WrapS == gltfClampToEdge && sampler.WrapT == gltfClampToEdge
		r.noteUnreadIf(!repeats && !clamps, "how textures wrap")
	}
}

// gltfRepeats reports whether a sampler's wrap mode is REPEAT, which is also the default.
func gltfRepeats(wrap int) bool { return wrap == 0 || wrap == gltfRepeat }

// listUnreadProperties walks the value at a path. It goes no deeper than the kept paths do.
func (r *gltfReader) listUnreadProperties(path string, value json.RawMessage) {
	if slices.Contains(gltfKept, path) {
		return
	}
	isAbove := func(kept string) bool { return strings.HasPrefix(kept, path+".") }
	if path != "" && !slices.ContainsFunc(gltfKept, isAbove) {
		r.noteUnreadProperty(path, value)
		return
	}
	var elements []map[string]json.RawMessage
	if json.Unmarshal(value, &elements) != nil {
		elements = []map[string]json.RawMessage{nil}
		_ = json.Unmarshal(value, &elements[0]) // what is neither a list nor an object has no properties
	}
	for _, properties := range elements {
		for _, name := range slices.Sorted(maps.Keys(properties)) {
			r.listUnreadProperties(strings.TrimPrefix(path+"."+name, "."), properties[name])
		}
	}
}

func (r *gltfReader) noteUnreadProperty(path string, value json.RawMessage) {
	var compact bytes.Buffer
	_ = json.Compact(&compact, value) // the document has parsed
	isEmpty := slices.Contains([]string{"[]", "{}", `""`, "null", gltfDefaults[path]}, compact.String())
	// Package save stores a distant model's offset as its node's translation. The next save recreates it.
	isOwnOrigin := path == "nodes.translation" && r.doc.Asset.Generator == Generator
	switch {
	case isEmpty || isOwnOrigin:
	case gltfPlainNames[path] != "":
		r.noteUnread(gltfPlainNames[path])
	default:
		r.noteUnread("the property " + quote(path))
	}
}
