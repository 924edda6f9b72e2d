package main

import "testing"

func TestFunctionsHaveTheLinkersNames(t *testing.T) {
	const source = "package p\nfunc plain() {\n\tcall()\n}\nfunc (c *Context) pointer() {}\nfunc (s Set) value() {\n}\nfunc generic[T any]() {}\n"
	for line, want := range map[int]struct {
		name  string
		first int
	}{1: {"", 1}, 3: {"plain", 2}, 5: {"(*Context).pointer", 5}, 7: {"Set.value", 6}, 8: {"", 8}} {
		if name, first := functionAt(source, line); name != want.name || first != want.first {
			t.Errorf("line %d is in %q from line %d, want %+v", line, name, first, want)
		}
	}
}
