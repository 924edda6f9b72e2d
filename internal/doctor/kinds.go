package doctor

import "github.com/glvk/glvk/internal/core/contract/enum"

// A kind is a kind of finding.
type kind struct {
	name, problem, remedy string
	counted               string // what its count counts
}

var (
	nonUnitNormals = kind{
		name:    "non-unit-normals",
		problem: "normals are not of unit length",
		remedy:  "give unit normals, or glEnable(GL_NORMALIZE)",
		counted: "vertices",
	}
	scaledNormals = kind{
		name:    "scaled-normals",
		problem: "the modelview matrix scales the normals",
		remedy:  "glEnable(GL_NORMALIZE), or GL_RESCALE_NORMAL if the scale is even",
		counted: "vertices",
	}
	unevenRescale = kind{
		name:    "uneven-rescale",
		problem: "GL_RESCALE_NORMAL cannot undo an uneven scale",
		remedy:  "glEnable(GL_NORMALIZE) instead",
		counted: "vertices",
	}
	zeroNormals = kind{
		name:    "zero-normals",
		problem: "zero normals get only ambient light",
		remedy:  "give each vertex a direction; a cross product of parallel edges has none",
		counted: "vertices",
	}
	notFiniteNormals = kind{
		name:    "nan-normals",
		problem: "normals are NaN or infinite",
		remedy:  "do not divide by the length of a zero vector",
		counted: "vertices",
	}
	againstWinding = kind{
		name:    "against-winding",
		problem: "normals point out of the back of their polygons",
		remedy:  "negate the normals, or reverse the order of the vertices, or change glFrontFace",
		counted: "polygons",
	}
	noNormal = kind{
		name:    "no-normal",
		problem: "lighting is on, but no normal was ever set",
		remedy:  "call glNormal or enable GL_NORMAL_ARRAY, or glDisable(GL_LIGHTING) here",
		counted: "vertices",
	}
	staleNormal = kind{
		name:    "stale-normal",
		problem: "glNormal is missing, so polygons inherit an earlier normal",
		remedy:  "call glNormal for these polygons, or enable GL_NORMAL_ARRAY, or glDisable(GL_LIGHTING) here",
		counted: "polygons",
	}
	lateNormal = kind{
		name:    "late-normal",
		problem: "glNormal comes after the vertices that it is meant for",
		remedy:  "call glNormal before glVertex, which takes the normal that is current",
		counted: "polygons",
	}
)

var errorKinds = map[uint32]struct{ name, remedy string }{
	enum.INVALID_ENUM:                  {"GL_INVALID_ENUM", "pass a constant that this command takes"},
	enum.INVALID_VALUE:                 {"GL_INVALID_VALUE", "keep the numbers within the command's range"},
	enum.INVALID_OPERATION:             {"GL_INVALID_OPERATION", "check what is bound, and that no glEnd is missing before the call"},
	enum.STACK_OVERFLOW:                {"GL_STACK_OVERFLOW", "give each push its pop"},
	enum.STACK_UNDERFLOW:               {"GL_STACK_UNDERFLOW", "give each pop its push"},
	enum.OUT_OF_MEMORY:                 {"GL_OUT_OF_MEMORY", "delete what is no longer used, or ask for less"},
	enum.INVALID_FRAMEBUFFER_OPERATION: {"GL_INVALID_FRAMEBUFFER_OPERATION", "ask glCheckFramebufferStatus what the framebuffer lacks"},
}

const errorName = "gl-error"

func errorKind(code uint32, command string) kind {
	e := errorKinds[code]
	return kind{name: errorName, problem: command + " raised " + e.name, remedy: e.remedy, counted: "calls"}
}

// DescribeError words a GL error and its remedy as one line.
func DescribeError(code uint32, command string) string {
	k := errorKind(code, command)
	return k.problem + "; " + k.remedy
}
