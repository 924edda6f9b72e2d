package glstate

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/object/program"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/shader"
)

// programs is the state of Enable that concerns a user's programs.
type programs struct {
	// Assembly says whether the vertex and the fragment program of the ARB extensions are on.
	Assembly           [2]bool
	PointSize, TwoSide bool
}

// FixedMatrix is BuiltIn for all the columns of a matrix.
func (s *State) FixedMatrix(name shader.FixedMatrix, columns []gpu.Vec4) {
	switch name {
	case shader.NormalMatrix:
		s.Modelview.Top.NormalMatrix((*[3]gpu.Vec4)(columns))
	case shader.Modelview:
		*raw.Flatten((*[4]gpu.Vec4)(columns)) = s.Modelview.Top
	default:
		(*matrix.Matrix)(raw.Flatten((*[4]gpu.Vec4)(columns))).SetProduct(&s.Projection.Top, &s.Modelview.Top)
	}
}

// deriveVertexProgram takes the place of lighting and texture coordinates.
func (s *State) deriveVertexProgram(in *Surroundings, out *Derived) {
	code := in.Programs[shader.Vertex]
	features := &out.Pipeline.Shader.Features
	*features |= gpu.VertexProgram | gpu.FogCoordinate
	*features |= when(s.Programs.TwoSide, gpu.TwoSide)
	*features |= when(code.Outputs.Has(shader.FrontSecondary) && (!code.Assembly || s.ColorSum || s.Lighting.Enabled), gpu.ColorSum)
	out.Used |= program.Attributes(code.Stage)
}

// deriveFragmentProgram takes the place of texturing, the colour sum and fog.
func (s *State) deriveFragmentProgram(in *Surroundings, out *Derived) {
	code := in.Programs[shader.Fragment]
	p := &out.Pipeline
	p.Shader.Features &^= gpu.ColorSum
	p.Shader.Features |= gpu.FragmentProgram
	p.Shader.Features |= when(!code.Broadcasts, gpu.SeparateColors)
	p.Shader.Features |= when(code.Inputs.Has(shader.FrontSecondary), gpu.ColorSum)
	if code.Outputs.Has(shader.Depth) {
		p.Fragment = gpu.DepthFragment
	}
	out.ReadsFacing = code.Inputs.Has(shader.Facing)
	if p.Shader.Features&gpu.VertexProgram != 0 {
		return
	}
	for unit := range in.coordinatesRead(s).All {
		out.Used = out.Used.With(vertex.TexCoord[unit])
	}
	if p.Shader.Features&(gpu.ColorSum|gpu.Lighting) == gpu.ColorSum {
		out.Used = out.Used.With(vertex.SecondaryColor)
	}
	if code.Inputs.Has(shader.FogCoord) {
		s.deriveFogDistance(in, out)
	}
}

// coordinatesRead returns the units whose coordinates the fragment stage reads.
func (in *Surroundings) coordinatesRead(s *State) (units vertex.Set) {
	if code := in.Programs[shader.Fragment]; code != nil {
		return vertex.Set(code.Inputs >> shader.TexCoord0 & (1<<limit.TextureUnits - 1))
	}
	for i := range min(s.UnitsInUse, limit.TextureUnits) {
		units |= when[vertex.Set](s.Units[i].Enabled != [len(textureTargets)]bool{}, 1<<i)
	}
	return units
}

// ProgramEye returns the point that the user's planes clip, in eye coordinates, given a vertex program's outputs.
func (s *State) ProgramEye(code *program.Code, position gpu.Vec4, outputs []gpu.Vec4) gpu.Vec4 {
	switch code.ClipSpace() {
	case program.ClipVertex:
		return outputs[shader.ClipVertex]
	case program.OwnPosition:
		eye, _ := s.Projection.Top.Solve(outputs[shader.Position])
		return eye
	}
	return s.Modelview.Top.Apply(position)
}
