// Package registry reads the Khronos registry, gl.xml, and keeps the part that glvk advertises.
// The generator writes code from it, and tests check the implementation against it.
package registry

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/glvk/glvk/internal/core/contract/extension"
)

// DefaultPath is where Debian's khronos-api puts the registry.
const DefaultPath = "/usr/share/khronos-api/gl.xml"

// API is the advertised version and extensions.
type API struct {
	// Commands has one entry for each method of gl.Context, sorted by name.
	Commands []*Command
	// Constants is sorted by name.
	Constants []Constant
	// Absent names the registry's other commands, without "gl".
	Absent []string
}

// A Constant is a GL enum.
type Constant struct {
	Name   string // without "GL_"
	Value  string
	Groups []string
	// Duplicate marks an extension's name for a constant that also has a name without a suffix.
	Duplicate bool
}

type xmlRegistry struct {
	Enums []struct {
		Name  string `xml:"name,attr"`
		Value string `xml:"value,attr"`
		Group string `xml:"group,attr"`
		API   string `xml:"api,attr"`
	} `xml:"enums>enum"`
	Commands   []xmlCommand `xml:"commands>command"`
	Features   []xmlFeature `xml:"feature"`
	Extensions []xmlFeature `xml:"extensions>extension"`
}

type xmlName struct {
	Name string `xml:"name,attr"`
}

type xmlFeature struct {
	Name    string `xml:"name,attr"`
	API     string `xml:"api,attr"`
	Number  string `xml:"number,attr"`
	Require []struct {
		API      string    `xml:"api,attr"`
		Enums    []xmlName `xml:"enum"`
		Commands []xmlName `xml:"command"`
	} `xml:"require"`
}

// Load reads the registry.
func Load(path string) (*API, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("%w (install khronos-api)", err)
	}
	var r xmlRegistry
	if err := xml.Unmarshal(text, &r); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	table, err := readTable(commandTable)
	if err != nil {
		return nil, err
	}
	required := r.required(extension.Version, extension.All())
	old := r.required(extension.OldVersion, extension.Old())
	api := &API{Constants: r.constants(required, old)}
	api.Commands, api.Absent, err = r.commands(required, table)
	return api, err
}

// required returns the names of the commands and enums of a version and some extensions.
func (r *xmlRegistry) required(version string, extensions []string) map[string]bool {
	names := map[string]bool{}
	for _, feature := range slices.Concat(r.Features, r.Extensions) {
		isInVersion := feature.API == "gl" && feature.Number <= version
		if !isInVersion && !slices.Contains(extensions, feature.Name) {
			continue
		}
		for _, require := range feature.Require {
			isForGL := require.API == "" || require.API == "gl"
			isDebugForES := require.API == "gles2" && feature.Name == "GL_KHR_debug" // the names that end in KHR
			if !isForGL && !isDebugForES {
				continue
			}
			for _, item := range slices.Concat(require.Enums, require.Commands) {
				names[item.Name] = true
			}
		}
	}
	return names
}

// constants returns the required enums. A suffixed name that the old version has is no duplicate of a plain name that
// it lacks, since programs use the suffixed one.
func (r *xmlRegistry) constants(required, old map[string]bool) []Constant {
	var constants []Constant
	values := map[string]string{}
	for _, e := range r.Enums {
		if required[e.Name] {
			values[e.Name] = e.Value
		}
	}
	for _, e := range r.Enums {
		if !required[e.Name] || (e.API != "" && e.API != "gl") {
			continue
		}
		plain := strings.TrimSuffix(withoutVendor(e.Name), "_")
		constants = append(constants, Constant{
			Name:      strings.TrimPrefix(e.Name, "GL_"),
			Value:     e.Value,
			Groups:    strings.Split(e.Group, ","),
			Duplicate: plain != e.Name && values[plain] == e.Value && (old[plain] || !old[e.Name]),
		})
	}
	slices.SortFunc(constants, func(a, b Constant) int { return cmp.Compare(a.Name, b.Name) })
	return constants
}

func withoutVendor(name string) string {
	for _, vendor := range []string{"ARB", "EXT", "SGIS", "SGIX", "NV", "IBM", "INGR", "ATI", "KHR"} {
		if plain, found := strings.CutSuffix(name, vendor); found {
			return plain
		}
	}
	return name
}

// Number returns the constant's value.
func (c Constant) Number() uint32 {
	number, _ := strconv.ParseUint(c.Value, 0, 32) // the registry has only numbers here
	return uint32(number)
}
