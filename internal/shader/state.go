package shader

// StateName says which piece of GL state a [State] refers to.
type StateName uint8

// The names. A comment gives the components of a vec4 that holds several numbers.
const (
	// StateConstant is [State.Value].
	StateConstant StateName = iota
	StateEnvParameter
	StateLocalParameter

	StateModelview
	StateProjection
	StateModelviewProjection
	StateTextureMatrix
	StateProgramMatrix
	StateNormalMatrix
	StateNormalScale

	StateMaterial // Part is a colour
	StateShininess
	StateLightColor // Part is a colour
	StateLightPosition
	StateLightHalfVector
	StateSpotDirection // and the cosine of the cutoff
	StateSpotCutoff
	StateAttenuation // constant, linear, quadratic, and the spot exponent
	StateLightModelAmbient
	StateSceneColor
	StateLightProduct // Part is a colour

	StateEyePlane    // Part is the coordinate
	StateObjectPlane // Part is the coordinate
	StateTextureEnvColor
	StateClipPlane
	StateFogColor
	StateFog              // density, start, end, 1 / (end - start)
	StatePointSize        // size, minimum, maximum, fade threshold
	StatePointAttenuation // constant, linear, quadratic, 1
	StateDepthRange       // near, far, far - near, 1
)

// The values of [State.Part] for the colours of materials and lights.
const (
	Ambient = iota
	Diffuse
	Specular
	Emission
)

// A State names one vec4 of GL's state.
type State struct {
	Name StateName
	// Index is the light, texture unit, clip plane, program matrix or parameter.
	Index uint16
	// Part is the column of a matrix, or what the name's comment says.
	Part uint8
	// Side is 0 for the front material, and 1 for the back.
	Side uint8
	// Component selects the component that is copied to x, where a float uniform reads it.
	Component uint8
	// Inverse and Transpose apply to a matrix.
	Inverse, Transpose bool
	Value              [4]float32
}

// Varies reports whether the state depends on the modelview, the projection, a material or the current colour.
func (s State) Varies() bool {
	switch s.Name {
	case StateModelview, StateProjection, StateModelviewProjection, StateNormalMatrix, StateNormalScale,
		StateMaterial, StateShininess, StateSceneColor, StateLightProduct:
		return true
	}
	return false
}

// Parameter reports whether the state is program.env[index] or program.local[index].
func (s State) Parameter() (index int, local, ok bool) {
	local = s.Name == StateLocalParameter
	ok = local || s.Name == StateEnvParameter
	return int(s.Index), local, ok
}

// FixedMatrix is a matrix that fixed function keeps in the object record.
type FixedMatrix uint8

// The matrices.
const (
	NoFixedMatrix FixedMatrix = iota
	ModelviewProjection
	Modelview
	// NormalMatrix has three columns, whose w is never read.
	NormalMatrix
)

// Matrix returns the matrix whose columns make up the whole block, or NoFixedMatrix.
func (b *Block) Matrix() FixedMatrix {
	for i, state := range b.State {
		if state != (State{Name: b.State[0].Name, Part: uint8(i)}) {
			return NoFixedMatrix
		}
	}
	switch columns := len(b.State); {
	case columns == 4 && b.State[0].Name == StateModelviewProjection:
		return ModelviewProjection
	case columns == 4 && b.State[0].Name == StateModelview:
		return Modelview
	case columns == 3 && b.State[0].Name == StateNormalMatrix:
		return NormalMatrix
	}
	return NoFixedMatrix
}
