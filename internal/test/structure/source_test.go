package structure

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"testing"
)

var project = os.DirFS("../../..")

// A sourceFile is hand-written. Its name is relative to the project's root.
type sourceFile struct{ name, text string }

// sourceFiles returns the hand-written files that have one of some extensions, whatever system they are for.
func sourceFiles(t *testing.T, extensions ...string) (files []sourceFile) {
	t.Helper()
	err := fs.WalkDir(project, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		isHidden := name != "." && strings.HasPrefix(entry.Name(), ".")
		if entry.IsDir() && (isHidden || name == "build") {
			return fs.SkipDir
		}
		if !slices.Contains(extensions, path.Ext(name)) {
			return nil
		}
		text, err := fs.ReadFile(project, name)
		firstLine, _, _ := strings.Cut(string(text), "\n")
		if !strings.Contains(firstLine, "DO NOT EDIT") {
			files = append(files, sourceFile{name, string(text)})
		}
		return err
	})
	if err != nil || len(files) == 0 {
		t.Fatalf("found no source files: %v", err)
	}
	return files
}

func (f sourceFile) isTest() bool { return strings.HasSuffix(f.name, "_test.go") }

func (f sourceFile) parse(t *testing.T, positions *token.FileSet) *ast.File {
	t.Helper()
	tree, err := parser.ParseFile(positions, f.name, f.text, parser.SkipObjectResolution)
	if err != nil {
		t.Fatal(err)
	}
	return tree
}
