package glsl

import "math"

// A feature is a construct or a rule that only some versions of the language have. The rest of the compiler asks
// [language.has], [language.accepts] or [parser.require] about a feature, and never compares versions.
type feature struct {
	// desktop holds the desktop versions that have the feature.
	desktop versionRange
	// es is set if GLSL ES has it.
	es bool
	// extension adds it to any other version, while that extension is enabled.
	extension string
	// tolerated holds the desktop versions that lack it, but in which drivers accept it. There it gets a warning.
	tolerated versionRange
	// name describes it in the error of [parser.require].
	name string
}

// A versionRange is inclusive. The zero value is empty.
type versionRange struct{ first, last int }

func since(version int) versionRange { return versionRange{version, math.MaxInt} }

func only(version int) versionRange { return versionRange{version, version} }

func (r versionRange) contains(version int) bool { return version >= r.first && version <= r.last }

// These serve the tables of keywords, types, variables and functions, in which every entry names a feature.
var (
	always = &feature{desktop: since(110), es: true}
	never  = &feature{}
)

// The preprocessor.
var (
	esMacros               = &feature{es: true} // GL_ES and GL_FRAGMENT_PRECISION_HIGH
	lineNumbersNextLine    = &feature{es: true} // otherwise #line gives the number of its own line
	undefinedMacrosAreZero = &feature{desktop: since(110)}
	macroNamesWithGLPrefix = &feature{tolerated: since(110)}
	lateVersions           = &feature{tolerated: since(110)} // #version after other text
	tokensAfterDirectives  = &feature{tolerated: since(110)}
)

// Keywords, qualifiers and literals.
var (
	invariance              = &feature{desktop: since(120), es: true}
	invariantFrontFacing    = &feature{desktop: since(120)}
	invariantAllInFragments = &feature{es: true, tolerated: since(120)}
	centroidVaryings        = &feature{desktop: since(120)}
	precisionKeywords       = &feature{desktop: since(120), es: true}
	precisionQualifiers     = &feature{es: true, tolerated: since(120)}
	precisionChecks         = &feature{es: true} // a declaration needs a precision, and two declarations must agree on it
	esReservedWords         = &feature{es: true}
	unusedKeywordsAsNames   = &feature{tolerated: since(110)}
	floatSuffixes           = &feature{desktop: since(120), tolerated: only(110)}
)

// Declarations and scopes.
var (
	emptyShaders                  = &feature{desktop: since(110)}
	uniformInitializers           = &feature{desktop: since(120), name: "a uniform's initializer"}
	nonConstantGlobalInitializers = &feature{desktop: only(110), tolerated: since(120)}
	nonConstantConstants          = &feature{tolerated: since(110)} // a const whose initializer is not constant
	redeclaredBuiltIns            = &feature{tolerated: since(110)}
	nestedStructureDefinitions    = &feature{desktop: only(110)}
	separateFunctionNamespace     = &feature{desktop: only(110)} // a variable and a function may have the same name
	localPrototypes               = &feature{desktop: only(110)}
	repeatedPrototypes            = &feature{desktop: since(110)}
	localsShadowParameters        = &feature{es: true}
	redefinedBuiltIns             = &feature{desktop: since(110)}
	overloadedBuiltIns            = &feature{es: true, tolerated: only(110)} // otherwise a user's function hides all of its name
)

// Expressions.
var (
	implicitConversions  = &feature{desktop: since(120), tolerated: only(110)}
	convertedResults     = &feature{tolerated: since(110)} // a function of floats returns ints
	constantBuiltInCalls = &feature{desktop: since(120), es: true}
	constantSequences    = &feature{desktop: only(110), es: true} // the comma operator in a constant expression
	matricesFromMatrices = &feature{desktop: since(120), es: true, name: "making a matrix from a matrix"}
)

// Arrays.
var (
	unsizedArrays              = &feature{desktop: since(110)}
	arraysInResults            = &feature{desktop: since(110)}
	arraysInAssignedStructures = &feature{desktop: since(110)}
	arrayTypes                 = &feature{desktop: since(120), es: true, name: "an array type"}
	arrayOutParameters         = &feature{desktop: since(120), es: true, name: "an array as an out parameter"}
	arrayConstructors          = &feature{desktop: since(120), name: "an array's constructor"}
	arrayInitializers          = &feature{desktop: since(120), name: "an array's initializer"}
	arrayAssignment            = &feature{desktop: since(120), name: "assigning an array"}
	arrayComparison            = &feature{desktop: since(120), name: "comparing arrays"}
	arraysInConditionals       = &feature{desktop: since(120), name: "choosing between arrays"}
	methods                    = &feature{desktop: since(120), name: "a method"}
)

// Built-in types, variables and functions.
var (
	nonSquareMatrices     = &feature{desktop: since(120)}
	matrixFunctions       = &feature{desktop: since(120)} // transpose and outerProduct
	fixedFunctionBuiltIns = &feature{desktop: since(110)}
	fragmentDepth         = &feature{desktop: since(110)}
	limitsInComponents    = &feature{desktop: since(110)}
	limitsInVectors       = &feature{es: true}
	noiseFunctions        = &feature{desktop: since(110)}
	intOverloads          = &feature{tolerated: since(110)} // of abs, sign, min, max and clamp
	derivatives           = &feature{desktop: since(110), extension: oesStandardDerivatives}
	instanceID            = &feature{extension: arbDrawInstanced, tolerated: since(110)}
	samplers1D            = &feature{desktop: since(110)}
	samplers3D            = &feature{desktop: since(110), extension: oesTexture3D}
	shadowSamplers        = &feature{desktop: since(110)}
	rectangleSamplers     = &feature{extension: arbTextureRectangle}
	lodInFragments        = &feature{extension: arbShaderTextureLod, tolerated: since(110)}
	gradientLookups       = &feature{extension: arbShaderTextureLod, tolerated: since(110)}
)

// Linking.
var (
	optionalPosition        = &feature{es: true}                        // a vertex shader need not write gl_Position
	unwrittenVaryings       = &feature{es: true, tolerated: since(110)} // a fragment shader may read a varying that is never written
	builtInInvarianceChecks = &feature{es: true}
)

// has reports whether the version, or an enabled extension, has a feature.
func (l *language) has(f *feature) bool {
	inVersion := f.es
	if !l.es {
		inVersion = f.desktop.contains(l.number)
	}
	return inVersion || f.extension != "" && l.enabled[f.extension]
}

// accepts reports whether a text may use a feature, if only with a warning.
func (l *language) accepts(f *feature) bool {
	return l.has(f) || !l.es && f.tolerated.contains(l.number)
}

// require fails unless the language has a feature.
func (p *parser) require(at position, f *feature) {
	if !p.has(f) {
		p.failf(at, "%s needs #version %d, and this is %s", f.name, f.desktop.first, &p.version)
	}
}

// checkFeaturef logs a message unless the language has a feature: a warning if it is tolerated, and otherwise an error.
func (l *language) checkFeaturef(log *infoLog, at position, f *feature, format string, args ...any) {
	switch {
	case l.has(f):
	case l.accepts(f):
		log.toleratef(at, format, args...)
	default:
		log.failf(at, format, args...)
	}
}

// checkExtension tolerates the use of a built-in name without the extension that brings it.
func (p *parser) checkExtension(name token, f *feature) {
	if !p.has(f) {
		p.toleratef(name.at, "%v needs #extension %s", name, f.extension)
	}
}
