package shim

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// A fileOrder lists the files of a folder without their extensions. Each may use only those before it.
type fileOrder []string

func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

func (o fileOrder) allows(user, used string) bool {
	return slices.Index(o, stem(used)) <= slices.Index(o, stem(user))
}

func readText(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func matchingFiles(t *testing.T, pattern string) []string {
	t.Helper()
	files, err := filepath.Glob(pattern)
	if err != nil || len(files) == 0 {
		t.Fatalf("nothing matches %s: %v", pattern, err)
	}
	return files
}

// statedOrders reads the table in doc.go, by folder.
func statedOrders(t *testing.T) map[string]fileOrder {
	_, section, _ := strings.Cut(readText(t, "doc.go"), "# Order of files")
	orders := map[string]fileOrder{}
	var folder string
	for line := range strings.Lines(section) {
		row, isInTable := strings.CutPrefix(line, "//\t")
		if !isInTable {
			continue
		}
		for word := range strings.FieldsSeq(row) {
			if name, isFolder := strings.CutSuffix(word, ":"); isFolder {
				folder = name
			} else {
				orders[folder] = append(orders[folder], word)
			}
		}
	}
	return orders
}

func TestTheOrderListsEveryFile(t *testing.T) {
	orders := statedOrders(t)
	for _, file := range matchingFiles(t, "*/*.[ch]") {
		folder := filepath.Dir(file)
		isOrdered := folder != "core" && folder != "testdata"
		if isOrdered && !slices.Contains(orders[folder], stem(file)) {
			t.Errorf("doc.go does not list %s", file)
		}
	}
	for folder, order := range orders {
		for _, name := range order {
			matchingFiles(t, filepath.Join(folder, name+".[ch]"))
		}
	}
}

func TestIncludesFollowTheOrder(t *testing.T) {
	localInclude := regexp.MustCompile(`(?m)^#include "(\w+\.h)"`)
	for folder, order := range statedOrders(t) {
		for _, file := range matchingFiles(t, folder+"/*.[ch]") {
			for _, include := range localInclude.FindAllStringSubmatch(readText(t, file), -1) {
				if !order.allows(file, include[1]) {
					t.Errorf("%s includes %s, which comes after it in doc.go", file, include[1])
				}
			}
		}
	}
}

// checkSymbolOrder checks what the object files of some folders use, since a file can call another through a header
// that they share. The objects lie under a folder of the build.
func checkSymbolOrder(t *testing.T, objects string, folders ...string) {
	symbols := func(source, which string) []string {
		object := filepath.Join(objects, strings.TrimSuffix(source, ".c")+".o")
		return strings.Fields(mustRun(t, "nm", "-j", "-g", "--quiet", which, object))
	}
	orders := statedOrders(t)
	for _, folder := range folders {
		sources := matchingFiles(t, folder+"/*.c")
		definedIn := map[string]string{}
		for _, source := range sources {
			for _, name := range symbols(source, "--defined-only") {
				definedIn[name] = source
			}
		}
		for _, source := range sources {
			for _, name := range symbols(source, "--undefined-only") {
				definer, isInFolder := definedIn[name]
				if isInFolder && !orders[folder].allows(source, definer) {
					t.Errorf("%s uses %s of %s, which comes after it in doc.go", source, name, definer)
				}
			}
		}
	}
}

func TestSymbolsFollowTheOrder(t *testing.T) {
	checkSymbolOrder(t, "../build/obj", "bridge", "stub", "linux", "x11", "wayland", "es1", "glx", "egl")
}
