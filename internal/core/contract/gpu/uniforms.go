package gpu

import "github.com/glvk/glvk/internal/core/contract/limit"

// Light is one enabled light, in eye coordinates.
type Light struct {
	Ambient, Diffuse, Specular Vec4
	Position                   Vec4 // a unit vector with w 0, or a point with w 1
	Spot                       Vec4 // the unit direction, and the cosine of the cutoff
	Attenuation                Vec4 // constant, linear, quadratic, and the spot exponent
}

// VertexUniforms is the block of the same name in shaders/uniforms.glsl. Both stages read it.
type VertexUniforms struct {
	Lights           [limit.Lights]Light
	SceneAmbient     Vec4
	ClipPlanes       [limit.ClipPlanes]Vec4
	Point            Vec4 // size, least size, greatest size, fade threshold
	PointAttenuation Vec4 // constant, linear, quadratic, and 1 to round the size
	PixelSize        Vec4 // of one pixel in normalized device coordinates; the shown normals' length; a part of a pixel that the device can tell
	// For FacePlane. Faces holds 1 if counter-clockwise is front, or -1; then 1 to cull the front, and the back.
	// Offset holds the polygon offset's factor, and its units in normalized device coordinates.
	Faces, Offset Vec4
	// Units comes last here and in FragmentUniforms, so that those which a draw does not use need not be stored.
	Units [limit.TextureUnits]Coordinates
}

// Coordinates holds what makes the texture coordinates of one unit.
type Coordinates struct {
	Matrix [16]float32
	Planes [4]Vec4
}

// UnitUniforms holds the numbers of one texture unit. With UnitScaled a coordinate c becomes
// c*Scale + Offset, and UnitClamp then keeps it between Low and High. Otherwise the bounds are 0 and 1.
type UnitUniforms struct{ Constant, Scale, Offset, Low, High Vec4 }

// FragmentUniforms is the block of the same name in shaders/uniforms.glsl.
type FragmentUniforms struct {
	FogColor       Vec4
	Fog            Vec4 // density, end / (end - start), 1 / (end - start)
	PolygonStipple [32]uint32

	AlphaReference, LineWidth, LineStippleFactor float32
	LineStipplePattern                           uint32
	StencilBit                                   uint32
	// Backdrop is the position in [Batch.Pixels] of a copy of the target, for ModeLogicOp.
	Backdrop, BackdropWidth uint32
	// LeastCoverage is the share of a pixel that a smooth point must exceed to make a fragment.
	LeastCoverage float32

	Units [limit.TextureUnits]UnitUniforms
}
