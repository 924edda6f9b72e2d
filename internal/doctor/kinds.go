package doctor

import "github.com/glvk/glvk/internal/core/contract/enum"

// A kind is a kind of finding.
type kind struct {
	name, problem, remedy string
	counted               string // what its count counts
}

var (
	nonUnitNormals = kind{"non-unit-normals", "normals are not of unit length",
		"give unit normals, or glEnable(GL_NORMALIZE)", "vertices"}
	scaledNormals = kind{"scaled-normals", "the modelview matrix scales the normals",
		"glEnable(GL_NORMALIZE), or GL_RESCALE_NORMAL if the scale is even", "vertices"}
	unevenRescale = kind{"uneven-rescale", "GL_RESCALE_NORMAL cannot undo an uneven scale",
		"glEnable(GL_NORMALIZE) instead", "vertices"}
	zeroNormals = kind{"zero-normals", "zero normals get only ambient light",
		"give each vertex a direction; a cross product of parallel edges has none", "vertices"}
	notFiniteNormals = kind{"nan-normals", "normals are NaN or infinite",
		"do not divide by the length of a zero vector", "vertices"}
	againstWinding = kind{"against-winding", "normals point out of the back of their polygons",
		"negate the normals, or reverse the order of the vertices, or change glFrontFace", "polygons"}
	noNormal = kind{"no-normal", "lighting is on, but no normal was ever set",
		"call glNormal or enable GL_NORMAL_ARRAY, or glDisable(GL_LIGHTING) here", "vertices"}
	staleNormal = kind{"stale-normal", "glNormal is missing, so polygons inherit an earlier normal",
		"call glNormal for these polygons, or enable GL_NORMAL_ARRAY, or glDisable(GL_LIGHTING) here", "polygons"}
	lateNormal = kind{"late-normal", "glNormal comes after the vertices that it is meant for",
		"call glNormal before glVertex, which takes the normal that is current", "polygons"}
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
	return kind{errorName, command + " raised " + e.name, e.remedy, "calls"}
}

// DescribeError words a GL error and its remedy as one line.
func DescribeError(code uint32, command string) string {
	k := errorKind(code, command)
	return k.problem + "; " + k.remedy
}
