package structure

import (
	"go/ast"
	"go/token"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// onlyDeclares reports whether the statement in a header declares variables, or sets nothing but err and ok.
func onlyDeclares(statement ast.Stmt) bool {
	assignment, isAssignment := statement.(*ast.AssignStmt)
	if !isAssignment {
		return statement == nil
	}
	isOtherTarget := func(target ast.Expr) bool {
		name, isName := target.(*ast.Ident)
		return !isName || !slices.Contains([]string{"err", "ok", "_"}, name.Name)
	}
	return assignment.Tok == token.DEFINE || !slices.ContainsFunc(assignment.Lhs, isOtherTarget)
}

// busyGoHeaders returns the lines of the if and switch statements whose headers do more.
func busyGoHeaders(t *testing.T, file sourceFile) (lines []int) {
	positions := token.NewFileSet()
	ast.Inspect(file.parse(t, positions), func(node ast.Node) bool {
		var header ast.Stmt
		switch node := node.(type) {
		case *ast.IfStmt:
			header = node.Init
		case *ast.SwitchStmt:
			header = node.Init
		}
		if !onlyDeclares(header) {
			lines = append(lines, positions.Position(node.Pos()).Line)
		}
		return true
	})
	return lines
}

var (
	commentOrLiteral = regexp.MustCompile(`(?s)/\*.*?\*/|//[^\n]*|"(\\.|[^"\\])*"|'(\\.|[^'\\])*'`)
	startOfIf        = regexp.MustCompile(`(?m)(^|[^#\w])if\s*\(`)
	designator       = regexp.MustCompile(`[{,]\s*\.\w+ =`)
	sideEffect       = regexp.MustCompile(`\+\+|--|<<=|>>=|[^=!<>]=[^=]`)
)

// busyCHeaders returns the lines of C or GLSL whose if conditions assign, increment or decrement.
func busyCHeaders(file sourceFile) (lines []int) {
	code := commentOrLiteral.ReplaceAllStringFunc(file.text, func(text string) string {
		return strings.Repeat("\n", strings.Count(text, "\n"))
	})
	for _, match := range startOfIf.FindAllStringIndex(code, -1) {
		start := match[1]
		condition := designator.ReplaceAllString(untilClosed(code[start:]), "")
		if sideEffect.MatchString(condition) {
			lines = append(lines, 1+strings.Count(code[:start], "\n"))
		}
	}
	return lines
}

// untilClosed returns the text before the parenthesis that closes an open one.
func untilClosed(text string) string {
	depth := 1
	for i, character := range text {
		switch character {
		case '(':
			depth++
		case ')':
			depth--
		}
		if depth == 0 {
			return text[:i]
		}
	}
	return text
}

func TestHeadersHaveNoSideEffects(t *testing.T) {
	report := func(file sourceFile, lines []int) {
		for _, line := range lines {
			t.Errorf("%s:%d: write the statement, and then its if", file.name, line)
		}
	}
	for _, file := range sourceFiles(t, ".go") {
		report(file, busyGoHeaders(t, file))
	}
	for _, file := range sourceFiles(t, ".c", ".h", ".glsl", ".vert", ".frag") {
		report(file, busyCHeaders(file))
	}
}

func TestSideEffectsInHeadersAreFound(t *testing.T) {
	goText := `package p; func f() {
		if x := g(); x {}
		if _, err = g(); err != nil {}
		if c.x = g(); c.x {}
		if g(); x {}
		if x++; x > 1 {}
		if x, ok = g(); ok {}
	}`
	if lines := busyGoHeaders(t, sourceFile{"p.go", goText}); !slices.Equal(lines, []int{4, 5, 6, 7}) {
		t.Errorf("found lines %v of the Go", lines)
	}
	cText := `if (a == b && c <= f(d, "x = y")) e = 1; /* if (a = b)
		*/ if (f(&(T){.a = 1})) {}
		if (!(a = f())) {}
		else if (f(a) ||
			--b) {}`
	if lines := busyCHeaders(sourceFile{"p.c", cText}); !slices.Equal(lines, []int{3, 4}) {
		t.Errorf("found lines %v of the C", lines)
	}
}
