package registry

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"
)

// Traits is what gl.xml does not say of a command. commands.txt gives them.
type Traits struct {
	words []string
	// Result is the type that the method returns, if the C function hands out a pointer.
	Result string
}

// A Trait is one word of a heading.
type Trait string

// How a command is compiled into a display list (section 5.4). Each command has one of these.
const (
	Compiled     Trait = "compiled"     // its entry point puts it in the open list
	SelfCompiled Trait = "selfcompiled" // its method puts it there
	Immediate    Trait = "immediate"    // it is never put there
	ByHand       Trait = "byhand"       // its entry point is not generated, and it is Adapted
)

// The families, whose members all call one method. That has the family's name, without a type suffix.
const (
	Numeric Trait = "numeric" // the method takes float32s
	Matrix  Trait = "matrix"  // it takes a matrix
	Setter  Trait = "setter"  // it takes a pname and its values
	Getter  Trait = "getter"  // it returns values, which the entry point converts
	Generic Trait = "generic" // it is a generic function
	Uniform Trait = "uniform" // it is setUniform
)

// The other traits.
const (
	Inside     Trait = "inside"     // it is legal between Begin and End (section 2.6.3)
	Normalized Trait = "normalized" // its integers stand for fractions, by table 2.9
	Adapted    Trait = "adapted"    // package cabi has a function that takes the driver and go-gl's arguments
	TwoForms   Trait = "twoforms"   // package cabi has a second function for Go programs, whose name starts with Go

	// A C program's command waits in the call queue unless it returns a value or uses client memory.
	// These traits are the exceptions.
	Now    Trait = "now"    // it runs at once: it reads client arrays, or another thread may depend on it
	Keeps  Trait = "keeps"  // it waits, because it only stores its pointer
	Copied Trait = "copied" // it waits with a copy of its array, if that is short
	Shared Trait = "shared" // it runs at once in a context that shares its objects
)

var knownTraits = []Trait{Compiled, SelfCompiled, Immediate, ByHand, Numeric, Matrix, Setter, Getter, Generic, Uniform,
	Inside, Normalized, Adapted, TwoForms, Now, Keeps, Copied, Shared}

// Is reports whether a command has a trait.
func (t Traits) Is(trait Trait) bool {
	return slices.Contains(t.words, string(trait)) || trait == Adapted && t.Is(ByHand)
}

//go:embed commands.txt
var commandTable string

// A table is commands.txt.
type table struct {
	traits  map[string]Traits
	aliases map[string]string
}

func readTable(text string) (*table, error) {
	t := &table{traits: map[string]Traits{}, aliases: map[string]string{}}
	var traits Traits
	for line := range strings.Lines(text) {
		var err error
		line = strings.TrimSpace(line)
		switch {
		case strings.HasPrefix(line, "#"):
		case strings.HasPrefix(line, "["):
			traits, err = readHeading(line[1 : len(line)-1])
		default:
			err = t.add(line, traits)
		}
		if err != nil {
			return nil, fmt.Errorf("commands.txt: %w", err)
		}
	}
	return t, nil
}

func readHeading(heading string) (traits Traits, err error) {
	for word := range strings.FieldsSeq(heading) {
		result, isResult := strings.CutPrefix(word, "result=")
		switch {
		case isResult:
			traits.Result = result
		case slices.Contains(knownTraits, Trait(word)):
			traits.words = append(traits.words, word)
		default:
			return traits, fmt.Errorf("%q is not a trait", word)
		}
	}
	return traits, nil
}

func (t *table) add(line string, traits Traits) error {
	for pattern := range strings.FieldsSeq(line) {
		for _, name := range expand(pattern) {
			_, listed := t.traits[name]
			alias, command, isAlias := strings.Cut(name, "=")
			switch {
			case listed:
				return fmt.Errorf("%s is listed twice", name)
			case isAlias:
				t.aliases[alias] = command
			default:
				t.traits[name] = traits
			}
		}
	}
	return nil
}

// expand returns the names that a pattern with braces stands for.
func expand(pattern string) (names []string) {
	head, rest, found := strings.Cut(pattern, "{")
	if !found {
		return []string{pattern}
	}
	choices, tail, _ := strings.Cut(rest, "}")
	for choice := range strings.SplitSeq(choices, ",") {
		names = append(names, expand(head+choice+tail)...)
	}
	return names
}

// methodOf returns the listed command that implements a name: the name itself, its alias, or the name without its suffix.
func (t *table) methodOf(name string) (method string, found bool) {
	for _, method := range []string{name, t.aliases[name], withoutVendor(name)} {
		if _, found := t.traits[method]; found {
			return method, true
		}
	}
	return "", false
}
