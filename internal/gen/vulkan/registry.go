package main

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// registry is vk.xml. Types and commands are found by their C names, constants by their Go names.
type registry struct {
	types     map[string]typeDefinition
	commands  map[string]command
	constants map[string]constant
}

type typeDefinition struct {
	Category  string        `xml:"category,attr"`
	Name      string        `xml:"name,attr"`
	InnerName string        `xml:"name"`
	Base      string        `xml:"type"`
	Members   []declaration `xml:"member"`
}

type command struct {
	Prototype    declaration   `xml:"proto"`
	Parameters   []declaration `xml:"param"`
	SuccessCodes string        `xml:"successcodes,attr"`
	API          string        `xml:"api,attr"`
}

// A declaration is a member, a parameter or a prototype.
type declaration struct {
	Type   string `xml:"type"`
	Name   string `xml:"name"`
	Size   string `xml:"enum"`
	Text   string `xml:",chardata"`
	Length string `xml:"len,attr"`
	Values string `xml:"values,attr"`
	API    string `xml:"api,attr"`
}

type constant struct {
	Name      string `xml:"name,attr"`
	Value     string `xml:"value,attr"`
	Bit       string `xml:"bitpos,attr"`
	Offset    *int   `xml:"offset,attr"`
	Extension int    `xml:"extnumber,attr"`
	Direction string `xml:"dir,attr"`
	Extends   string `xml:"extends,attr"`
}

type document struct {
	Types    []typeDefinition `xml:"types>type"`
	Commands []command        `xml:"commands>command"`
	Groups   []struct {
		Name      string     `xml:"name,attr"`
		Constants []constant `xml:"enum"`
	} `xml:"enums"`
	Promoted   []constant `xml:"feature>require>enum"`
	Extensions []struct {
		Number    int        `xml:"number,attr"`
		Constants []constant `xml:"require>enum"`
	} `xml:"extensions>extension"`
}

func readRegistry(path string) (*registry, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("%w (install the Debian package libvulkan-dev)", err)
	}
	var doc document
	if err := xml.Unmarshal(text, &doc); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	r := &registry{types: map[string]typeDefinition{}, commands: map[string]command{}, constants: map[string]constant{}}
	safetyCritical := func(d declaration) bool { return d.API == "vulkansc" }
	for _, t := range doc.Types {
		t.Members = slices.DeleteFunc(t.Members, safetyCritical)
		r.types[cmp.Or(t.Name, t.InnerName)] = t
	}
	for _, c := range doc.Commands {
		if c.API != "vulkansc" {
			c.Parameters = slices.DeleteFunc(c.Parameters, safetyCritical)
			r.commands[c.Prototype.Name] = c
		}
	}
	for _, group := range doc.Groups {
		r.addConstants(group.Constants, group.Name, 0)
	}
	r.addConstants(doc.Promoted, "", 0)
	for _, extension := range doc.Extensions {
		r.addConstants(extension.Constants, "", extension.Number)
	}
	return r, nil
}

var cLiterals = strings.NewReplacer("(~0U)", "1<<32 - 1", "(~0ULL)", "1<<64 - 1", ".0F", ".0")

// addConstants gives each constant a Go expression as its Value. Aliases have none, and are left out.
func (r *registry) addConstants(constants []constant, group string, extension int) {
	for _, c := range constants {
		c.Extends = cmp.Or(c.Extends, group)
		switch {
		case c.Bit != "":
			c.Value = "1 << " + c.Bit
		case c.Offset != nil:
			// The registry gives each extension a block of a thousand values.
			number := cmp.Or(c.Extension, extension)
			blockStart := 1_000_000_000 + (number-1)*1000
			c.Value = c.Direction + strconv.Itoa(blockStart+*c.Offset)
		case c.Value == "":
			continue
		}
		c.Value = cLiterals.Replace(c.Value)
		r.constants[constantName(c.Name)] = c
	}
}

var keptInCapitals = regexp.MustCompile(`^[A-Z]?\d|^(KHR|EXT|CPU|GPU)$`)

func constantName(name string) string {
	var result strings.Builder
	for word := range strings.SplitSeq(strings.TrimPrefix(name, "VK_"), "_") {
		switch {
		case word == "BIT" || word == "":
		case keptInCapitals.MatchString(word):
			result.WriteString(word)
		default:
			result.WriteString(word[:1] + strings.ToLower(word[1:]))
		}
	}
	return result.String()
}
