package glsl

import (
	"strings"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

// stateVariables holds the built-in uniforms, and stateTypes their structures.
var stateVariables, stateTypes = func() (map[string]*builtInVariable, map[string]*dataType) {
	s := stateTable{map[string]*builtInVariable{}, map[string]*dataType{}}
	s.addMatrices()
	s.addLighting()
	s.addOthers()
	s.variables["gl_DepthRange"].inES = true
	return s.variables, s.types
}()

type stateTable struct {
	variables map[string]*builtInVariable
	types     map[string]*dataType
}

// add declares a uniform. If it has a length it is an array, whose elements differ in their Index.
func (s stateTable) add(name string, t *dataType, length int, cells ...shader.State) {
	v := &builtInVariable{typ: t, storage: uniform}
	if length > 0 {
		v.typ = arrayOf(t, length)
	}
	for i := range max(length, 1) {
		for _, cell := range cells {
			cell.Index = uint16(i)
			v.state = append(v.state, cell)
		}
	}
	s.variables[name] = v
}

// structure declares a type from groups of fields, each a type and its names.
func (s stateTable) structure(name string, groups ...string) *dataType {
	t := newStructure(name)
	for _, group := range groups {
		words := strings.Fields(group)
		for _, field := range words[1:] {
			t.addField(field, builtInTypes[words[0]])
		}
	}
	s.types[name] = t
	return t
}

// parts returns the first n parts of some state: the columns of a matrix, or colours.
func parts(state shader.State, n int) []shader.State {
	return each(n, func(i int) shader.State {
		state.Part = uint8(i)
		return state
	})
}

// scalars returns the first n components of a vec4, each as a cell of its own.
func scalars(name shader.StateName, n int) []shader.State {
	return each(n, func(i int) shader.State { return shader.State{Name: name, Component: uint8(i)} })
}

func (s stateTable) addMatrices() {
	for _, suffix := range []string{"", "Inverse", "Transpose", "InverseTranspose"} {
		add := func(name string, state shader.StateName, length int) {
			s.add(name+suffix, matrixType(4, 4), length, parts(shader.State{
				Name:      state,
				Inverse:   strings.HasPrefix(suffix, "Inverse"),
				Transpose: strings.HasSuffix(suffix, "Transpose"),
			}, 4)...)
		}
		add("gl_ModelViewMatrix", shader.StateModelview, 0)
		add("gl_ProjectionMatrix", shader.StateProjection, 0)
		add("gl_ModelViewProjectionMatrix", shader.StateModelviewProjection, 0)
		add("gl_TextureMatrix", shader.StateTextureMatrix, limit.TextureUnits)
	}
	s.add("gl_NormalMatrix", matrixType(3, 3), 0, parts(shader.State{Name: shader.StateNormalMatrix}, 3)...)
	s.add("gl_NormalScale", floatType, 0, shader.State{Name: shader.StateNormalScale})
}

func (s stateTable) addLighting() {
	light := s.structure("gl_LightSourceParameters", "vec4 ambient diffuse specular position halfVector", "vec3 spotDirection",
		"float spotExponent spotCutoff spotCosCutoff constantAttenuation linearAttenuation quadraticAttenuation")
	cells := append(parts(shader.State{Name: shader.StateLightColor}, 3), []shader.State{
		{Name: shader.StateLightPosition}, {Name: shader.StateLightHalfVector}, {Name: shader.StateSpotDirection},
		{Name: shader.StateAttenuation, Component: 3}, {Name: shader.StateSpotCutoff}, {Name: shader.StateSpotDirection, Component: 3},
	}...)
	s.add("gl_LightSource", light, limit.Lights, append(cells, scalars(shader.StateAttenuation, 3)...)...)
	s.add("gl_LightModel", s.structure("gl_LightModelParameters", "vec4 ambient"), 0, shader.State{Name: shader.StateLightModelAmbient})

	material := s.structure("gl_MaterialParameters", "vec4 emission ambient diffuse specular", "float shininess")
	modelProducts := s.structure("gl_LightModelProducts", "vec4 sceneColor")
	products := s.structure("gl_LightProducts", "vec4 ambient diffuse specular")
	for i, prefix := range []string{"gl_Front", "gl_Back"} {
		side := uint8(i)
		colors := parts(shader.State{Name: shader.StateMaterial, Side: side}, 4)
		s.add(prefix+"Material", material, 0, colors[shader.Emission], colors[shader.Ambient], colors[shader.Diffuse],
			colors[shader.Specular], shader.State{Name: shader.StateShininess, Side: side})
		s.add(prefix+"LightModelProduct", modelProducts, 0, shader.State{Name: shader.StateSceneColor, Side: side})
		s.add(prefix+"LightProduct", products, limit.Lights, parts(shader.State{Name: shader.StateLightProduct, Side: side}, 3)...)
	}
}

func (s stateTable) addOthers() {
	s.add("gl_DepthRange", s.structure("gl_DepthRangeParameters", "float near far diff"), 0, scalars(shader.StateDepthRange, 3)...)
	s.add("gl_ClipPlane", vec4Type, limit.ClipPlanes, shader.State{Name: shader.StateClipPlane})
	point := s.structure("gl_PointParameters", "float size sizeMin sizeMax fadeThresholdSize",
		"float distanceConstantAttenuation distanceLinearAttenuation distanceQuadraticAttenuation")
	s.add("gl_Point", point, 0, append(scalars(shader.StatePointSize, 4), scalars(shader.StatePointAttenuation, 3)...)...)
	s.add("gl_Fog", s.structure("gl_FogParameters", "vec4 color", "float density start end scale"), 0,
		append([]shader.State{{Name: shader.StateFogColor}}, scalars(shader.StateFog, 4)...)...)
	s.add("gl_TextureEnvColor", vec4Type, limit.TextureUnits, shader.State{Name: shader.StateTextureEnvColor})
	for i, coordinate := range []string{"S", "T", "R", "Q"} {
		s.add("gl_EyePlane"+coordinate, vec4Type, limit.TextureUnits, shader.State{Name: shader.StateEyePlane, Part: uint8(i)})
		s.add("gl_ObjectPlane"+coordinate, vec4Type, limit.TextureUnits, shader.State{Name: shader.StateObjectPlane, Part: uint8(i)})
	}
}
