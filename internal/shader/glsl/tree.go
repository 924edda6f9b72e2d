package glsl

import "github.com/glvk/glvk/internal/shader"

// storage is the storage qualifier of a variable.
type storage string

const (
	noQualifier storage = ""
	constant    storage = "const"
	attribute   storage = "attribute"
	uniform     storage = "uniform"
	varying     storage = "varying"
)

// A variable holds a declaration, and what the parser has seen of its uses.
type variable struct {
	name      string
	at        position
	typ       *dataType
	storage   storage
	precision string
	builtIn   *builtInVariable // nil for a user's variable
	// value holds the cells of a constant, or the constant initializer of a uniform or another global.
	value []shader.Vector

	global, readOnly    bool
	invariant, centroid bool
	copiesIn, copiesOut bool // of a parameter: in, out, or both for inout
	initialized         bool

	used      bool
	indexed   bool // with an index that is not constant
	writes    int  // the number of expressions that assign to it
	minLength int  // of an unsized array: one more than its greatest constant index
}

// sizedType returns the variable's type. An unsized array gets the length that its indices need.
func (v *variable) sizedType() *dataType {
	if v.typ.isUnsized() {
		return arrayOf(v.typ.element, max(v.minLength, 1))
	}
	return v.typ
}

type function struct {
	name string
	at   position
	// signature is the name with the parameters' types. The linker matches calls to definitions by it.
	signature  string
	result     *dataType
	precision  string
	parameters []*variable
	defined    bool
	body       statementList
	calls      []*function
	// returnsEarly is set if the body has a return other than its last statement.
	returnsEarly bool
}

type expressionKind uint8

// The kinds of expression. Each comment gives an example, and the fields that the kind uses besides args.
const (
	literalExpr     expressionKind = iota // 1.0, or any folded expression: value
	variableExpr                          // a: variable
	indexExpr                             // a[b]
	fieldExpr                             // a.name: offset
	swizzleExpr                           // a.xy: components
	unaryExpr                             // -a: operator
	binaryExpr                            // a + b: operator
	logicalExpr                           // a && b, or a || b: operator
	conditionalExpr                       // a ? b : c
	sequenceExpr                          // a, b
	assignmentExpr                        // a += b, or a++: operator, which is "" for a = b; postfix
	constructorExpr                       // vec2(a, b)
	builtInExpr                           // sin(a): builtIn
	callExpr                              // f(a): function
)

// An expression is a node of the syntax tree.
type expression struct {
	kind expressionKind
	at   position
	typ  *dataType
	args []*expression
	// impure is set if the expression or a part of it assigns, reads a texture, or calls ftransform or a user's function.
	// It can then be neither folded nor evaluated speculatively.
	impure  bool
	postfix bool
	// notConstant is set if the language does not count the expression as constant, even though it may fold to a literal.
	notConstant bool
	// intVariant is the same call with a result in ints. See callWithInts.
	intVariant *expression

	operator   string
	value      []shader.Vector
	variable   *variable
	offset     int // in cells
	components []int
	builtIn    *builtInFunction
	function   *function
}

func (e *expression) isLiteral() bool { return e.kind == literalExpr }

// isConstant reports whether this is a constant expression by the rules of the language.
func (e *expression) isConstant() bool { return e.isLiteral() && !e.notConstant }

// root returns the variable that the expression names, wholly or in part, or nil.
func (e *expression) root() *variable {
	for e.kind == indexExpr || e.kind == fieldExpr || e.kind == swizzleExpr {
		e = e.args[0]
	}
	return e.variable
}

// A statement is a statementList, an expression, a declaration, a branch, a loop or a jump.
type statement interface{ lower(l *lowering) }

type statementList []statement

// A declaration creates a local variable, or initializes a global one.
type declaration struct {
	variable *variable
	value    *expression // or nil
}

// A branch is an if statement.
type branch struct {
	condition       *expression
	then, otherwise statementList
}

// A loop is a for, while or do statement.
type loop struct {
	at position
	// conditionDeclaration holds the declaration in a loop such as "while (bool b = f())".
	conditionDeclaration statementList
	condition, step      *expression // either may be nil
	body                 statementList
	testsLast            bool // it is a do loop
	continues            bool // the body has a continue statement
	// counterStart is the initial value of the induction variable, or nil if there is none. That is a local variable
	// which the condition tests and only the step changes.
	counterStart *expression
}

// A jump is a break, continue, discard or return.
type jump struct {
	keyword string
	value   *expression
}
