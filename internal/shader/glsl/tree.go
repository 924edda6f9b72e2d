package glsl

import "github.com/glvk/glvk/internal/shader"

// storage is the qualifier of a variable.
type storage string

const (
	plain     storage = ""
	constant  storage = "const"
	attribute storage = "attribute"
	uniform   storage = "uniform"
	varying   storage = "varying"
)

// A variable is a declared name, with all that its shader does to it.
type variable struct {
	name      string
	at        position
	typ       *dataType
	storage   storage
	precision string
	builtIn   *builtInVariable
	// value is that of a constant, or the first of a uniform or a global.
	value []shader.Vector

	global, readOnly    bool
	invariant, centroid bool
	copiesIn, copiesOut bool // for a parameter
	initialized         bool

	used, indexed bool // indexed: with an index that is not constant
	writes        int
	leastLength   int // that its constant indices need
}

// sized returns the variable's type, in which an array of no declared size is as long as it needs to be.
func (v *variable) sized() *dataType {
	if v.typ.isUnsized() {
		return arrayOf(v.typ.element, max(v.leastLength, 1))
	}
	return v.typ
}

type function struct {
	name string
	at   position
	// signature is the name with the parameters' types, by which shaders find each other's functions.
	signature  string
	result     *dataType
	precision  string
	parameters []*variable
	defined    bool
	body       block
	calls      []*function
	// returnsEarly says that the body has a return other than its last statement.
	returnsEarly bool
}

type form uint8

// The forms of expression, with the fields that they use besides args.
const (
	literalForm     form = iota // value
	variableForm                // variable
	indexForm                   //
	fieldForm                   // offset
	swizzleForm                 // picks
	unaryForm                   // operator
	binaryForm                  // operator
	logicalForm                 // operator, which is && or ||
	choiceForm                  //
	sequenceForm                //
	assignmentForm              // operator, which is "" for plain assignment; postfix
	constructorForm             //
	builtInForm                 // builtIn
	callForm                    // function
)

type expression struct {
	form form
	at   position
	typ  *dataType
	args []*expression
	// costly says that it, or a part of it, changes a variable, calls a function of the program or reads a texture.
	costly  bool
	postfix bool
	// folded says that a literal is one only to this compiler: the language does not count its expression as constant.
	folded bool
	// ofInts is the same call of a function of ints, for the drivers' leniency.
	ofInts *expression

	operator string
	value    []shader.Vector
	variable *variable
	offset   int
	picks    []int
	builtIn  *builtInFunction
	function *function
}

func (e *expression) isLiteral() bool { return e.form == literalForm }

func (e *expression) isConstant() bool { return e.isLiteral() && !e.folded }

// root returns the variable that the expression names a part of, or nil.
func (e *expression) root() *variable {
	for e.form == indexForm || e.form == fieldForm || e.form == swizzleForm {
		e = e.args[0]
	}
	return e.variable
}

// A statement can write its own code.
type statement interface{ lower(l *lowering) }

type block []statement

// A declaration makes a local variable, or initializes a global one.
type declaration struct {
	variable *variable
	value    *expression // or nil
}

type branch struct {
	condition       *expression
	then, otherwise block
}

type loop struct {
	at position
	// prelude declares the variable of a condition that has one.
	prelude         block
	condition, step *expression // either may be nil
	body            block
	testsLast       bool
	continues       bool
	// start is the first value of a local variable that the condition compares and only the step changes, or nil.
	start *expression
}

// A jump is a break, continue, discard or return.
type jump struct {
	keyword string
	value   *expression
}
