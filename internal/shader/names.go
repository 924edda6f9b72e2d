package shader

import (
	"fmt"
	"strconv"

	"github.com/glvk/glvk/internal/core/contract/limit"
)

// nameAt returns the name of an enumerated value, or its number if it has none.
func nameAt(names []string, value int) string {
	if value < len(names) && names[value] != "" {
		return names[value]
	}
	return strconv.Itoa(value)
}

var opNames = []string{
	OpConstant:    "Constant",
	OpCompose:     "Compose",
	OpConvert:     "Convert",
	OpSelect:      "Select",
	OpDot:         "Dot",
	OpAdd:         "Add",
	OpSubtract:    "Subtract",
	OpMultiply:    "Multiply",
	OpDivide:      "Divide",
	OpNegate:      "Negate",
	OpLess:        "Less",
	OpLessEqual:   "LessEqual",
	OpEqual:       "Equal",
	OpNotEqual:    "NotEqual",
	OpAnd:         "And",
	OpOr:          "Or",
	OpNot:         "Not",
	OpMin:         "Min",
	OpMax:         "Max",
	OpAbs:         "Abs",
	OpSign:        "Sign",
	OpFloor:       "Floor",
	OpCeil:        "Ceil",
	OpFract:       "Fract",
	OpSqrt:        "Sqrt",
	OpInverseSqrt: "InverseSqrt",
	OpPow:         "Pow",
	OpExp:         "Exp",
	OpLog:         "Log",
	OpExp2:        "Exp2",
	OpLog2:        "Log2",
	OpSin:         "Sin",
	OpCos:         "Cos",
	OpTan:         "Tan",
	OpAsin:        "Asin",
	OpAcos:        "Acos",
	OpAtan:        "Atan",
	OpAtan2:       "Atan2",
	OpDerivativeX: "DerivativeX",
	OpDerivativeY: "DerivativeY",
	OpInput:       "Input",
	OpRead:        "Read",
	OpSample:      "Sample",
	OpSampleLod:   "SampleLod",
	OpSampleGrad:  "SampleGrad",
	OpLoad:        "Load",
	OpStore:       "Store",
	OpOutput:      "Output",
	OpDiscard:     "Discard",
	OpIf:          "If",
	OpElse:        "Else",
	OpRegion:      "Region",
	OpLoop:        "Loop",
	OpBreak:       "Break",
	OpEnd:         "End",
}

func (op Op) String() string { return nameAt(opNames, int(op)) }

var (
	scalarNames = []string{Float: "float", Int: "int", Bool: "bool"}
	vectorNames = []string{Float: "vec", Int: "ivec", Bool: "bvec"}
)

// String returns the type's name in GLSL.
func (t Type) String() string {
	if t.Size == 1 {
		return nameAt(scalarNames, int(t.Base))
	}
	return nameAt(vectorNames, int(t.Base)) + strconv.Itoa(int(t.Size))
}

var targetNames = []string{
	Texture1D:        "1D",
	Texture2D:        "2D",
	Texture3D:        "3D",
	TextureCube:      "Cube",
	TextureRectangle: "Rectangle",
}

var stateNames = []string{
	StateConstant:            "Constant",
	StateEnvParameter:        "EnvParameter",
	StateLocalParameter:      "LocalParameter",
	StateModelview:           "Modelview",
	StateProjection:          "Projection",
	StateModelviewProjection: "ModelviewProjection",
	StateTextureMatrix:       "TextureMatrix",
	StateProgramMatrix:       "ProgramMatrix",
	StateNormalMatrix:        "NormalMatrix",
	StateNormalScale:         "NormalScale",
	StateMaterial:            "Material",
	StateShininess:           "Shininess",
	StateLightColor:          "LightColor",
	StateLightPosition:       "LightPosition",
	StateLightHalfVector:     "LightHalfVector",
	StateSpotDirection:       "SpotDirection",
	StateSpotCutoff:          "SpotCutoff",
	StateAttenuation:         "Attenuation",
	StateLightModelAmbient:   "LightModelAmbient",
	StateSceneColor:          "SceneColor",
	StateLightProduct:        "LightProduct",
	StateEyePlane:            "EyePlane",
	StateObjectPlane:         "ObjectPlane",
	StateTextureEnvColor:     "TextureEnvColor",
	StateClipPlane:           "ClipPlane",
	StateFogColor:            "FogColor",
	StateFog:                 "Fog",
	StatePointSize:           "PointSize",
	StatePointAttenuation:    "PointAttenuation",
	StateDepthRange:          "DepthRange",
}

// A slotRange names some consecutive slots.
type slotRange struct {
	name         string
	first, count int
}

// inputRanges holds the slots that the code of each kind of stage may read.
var inputRanges = [][]slotRange{
	Vertex: {
		{name: "Generic", first: Generic0, count: limit.VertexAttribs},
		{name: "Position", first: InPosition, count: 1},
		{name: "Normal", first: InNormal, count: 1},
		{name: "Color", first: InColor, count: 1},
		{name: "SecondaryColor", first: InSecondaryColor, count: 1},
		{name: "FogCoord", first: InFogCoord, count: 1},
		{name: "TexCoord", first: InTexCoord0, count: limit.TextureUnits},
		{name: "Instance", first: InInstance, count: 1},
		{name: "FixedPosition", first: InFixedPosition, count: 1},
	},
	Fragment: {
		{name: "Varying", first: Varying0, count: limit.VaryingFloats / 4},
		{name: "FragCoord", first: Position, count: 1},
		{name: "FrontColor", first: FrontColor, count: 1},
		{name: "FrontSecondary", first: FrontSecondary, count: 1},
		{name: "Facing", first: Facing, count: 1},
		{name: "FogCoord", first: FogCoord, count: 1},
		{name: "TexCoord", first: TexCoord0, count: limit.TextureUnits},
		{name: "PointCoord", first: PointSize, count: 1},
	},
}

// outputRanges holds the slots that the code of each kind of stage may write.
var outputRanges = [][]slotRange{
	Vertex: {
		{name: "Varying", first: Varying0, count: limit.VaryingFloats / 4},
		{name: "Position", first: Position, count: 1},
		{name: "FrontColor", first: FrontColor, count: 1},
		{name: "FrontSecondary", first: FrontSecondary, count: 1},
		{name: "FogCoord", first: FogCoord, count: 1},
		{name: "TexCoord", first: TexCoord0, count: limit.TextureUnits},
		{name: "PointSize", first: PointSize, count: 1},
		{name: "ClipVertex", first: ClipVertex, count: 1},
		{name: "BackColor", first: BackColor, count: 1},
		{name: "BackSecondary", first: BackSecondary, count: 1},
	},
	Fragment: {
		{name: "Color", first: Color0, count: limit.DrawBuffers},
		{name: "Depth", first: Depth, count: 1},
	},
}

// slotName returns the name of a slot, and whether any of the ranges has it.
func slotName(ranges []slotRange, slot int) (name string, exists bool) {
	for _, r := range ranges {
		switch {
		case slot < r.first || slot >= r.first+r.count:
		case r.count == 1:
			return r.name, true
		default:
			return fmt.Sprint(r.name, slot-r.first), true
		}
	}
	return fmt.Sprint("slot", slot), false
}
