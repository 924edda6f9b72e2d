package glsl

import (
	"strings"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

// A stateTable holds the built-in uniforms, and the structures that are their types.
type stateTable struct {
	uniforms   map[string]*builtInVariable
	structures map[string]typeEntry
}

var builtInState = func() stateTable {
	s := stateTable{uniforms: map[string]*builtInVariable{}, structures: map[string]typeEntry{}}
	s.addDepthRange()
	s.addMatrices()
	s.addLights()
	s.addMaterials()
	s.addOthers()
	return s
}()

// add declares a uniform of fixed function, given the state in each of its cells.
func (s stateTable) add(name string, t *dataType, cells ...shader.State) {
	s.uniforms[name] = &builtInVariable{typ: t, needs: fixedFunctionBuiltIns, storage: uniform, state: cells}
}

// addArray declares an array, given the cells of its first element. The other elements differ only in their Index.
func (s stateTable) addArray(name string, element *dataType, length int, cells ...shader.State) {
	var all []shader.State
	for i := range length {
		for _, cell := range cells {
			cell.Index = uint16(i)
			all = append(all, cell)
		}
	}
	s.add(name, arrayOf(element, length), all...)
}

// structure declares a type of fixed function. Each declaration is a type followed by the names of some fields.
func (s stateTable) structure(name string, declarations ...string) *dataType {
	t := newStructure(name)
	for _, declaration := range declarations {
		words := strings.Fields(declaration)
		for _, field := range words[1:] {
			t.addField(field, builtInTypes[words[0]].typ)
		}
	}
	s.structures[name] = typeEntry{typ: t, needs: fixedFunctionBuiltIns}
	return t
}

// parts returns the first n parts of some state, which are the columns of a matrix, or colours.
func parts(state shader.State, n int) []shader.State {
	return tabulate(n, func(i int) shader.State {
		state.Part = uint8(i)
		return state
	})
}

// scalars returns the first n components of a vec4, each as a cell of its own.
func scalars(name shader.StateName, n int) []shader.State {
	return tabulate(n, func(i int) shader.State { return shader.State{Name: name, Component: uint8(i)} })
}

// addDepthRange declares the only built-in uniform that GLSL ES has too.
func (s stateTable) addDepthRange() {
	t := s.structure("gl_DepthRangeParameters", "float near far diff")
	s.add("gl_DepthRange", t, scalars(shader.StateDepthRange, 3)...)
	s.structures[t.name] = typeEntry{typ: t, needs: always}
	s.uniforms["gl_DepthRange"].needs = always
}

func (s stateTable) addMatrices() {
	mat4 := matrixType(4, 4)
	for _, suffix := range []string{"", "Inverse", "Transpose", "InverseTranspose"} {
		columns := func(name shader.StateName) []shader.State {
			matrix := shader.State{
				Name:      name,
				Inverse:   strings.HasPrefix(suffix, "Inverse"),
				Transpose: strings.HasSuffix(suffix, "Transpose"),
			}
			return parts(matrix, 4)
		}
		s.add("gl_ModelViewMatrix"+suffix, mat4, columns(shader.StateModelview)...)
		s.add("gl_ProjectionMatrix"+suffix, mat4, columns(shader.StateProjection)...)
		s.add("gl_ModelViewProjectionMatrix"+suffix, mat4, columns(shader.StateModelviewProjection)...)
		s.addArray("gl_TextureMatrix"+suffix, mat4, limit.TextureUnits, columns(shader.StateTextureMatrix)...)
	}
	s.add("gl_NormalMatrix", matrixType(3, 3), parts(shader.State{Name: shader.StateNormalMatrix}, 3)...)
	s.add("gl_NormalScale", floatType, shader.State{Name: shader.StateNormalScale})
}

func (s stateTable) addLights() {
	light := s.structure("gl_LightSourceParameters",
		"vec4 ambient diffuse specular position halfVector",
		"vec3 spotDirection",
		"float spotExponent spotCutoff spotCosCutoff",
		"float constantAttenuation linearAttenuation quadraticAttenuation")
	cells := []shader.State{
		{Name: shader.StateLightColor, Part: shader.Ambient},
		{Name: shader.StateLightColor, Part: shader.Diffuse},
		{Name: shader.StateLightColor, Part: shader.Specular},
		{Name: shader.StateLightPosition},
		{Name: shader.StateLightHalfVector},
		{Name: shader.StateSpotDirection},
		{Name: shader.StateAttenuation, Component: 3}, // spotExponent
		{Name: shader.StateSpotCutoff},
		{Name: shader.StateSpotDirection, Component: 3}, // spotCosCutoff
		{Name: shader.StateAttenuation, Component: 0},
		{Name: shader.StateAttenuation, Component: 1},
		{Name: shader.StateAttenuation, Component: 2},
	}
	s.addArray("gl_LightSource", light, limit.Lights, cells...)

	model := s.structure("gl_LightModelParameters", "vec4 ambient")
	s.add("gl_LightModel", model, shader.State{Name: shader.StateLightModelAmbient})
}

func (s stateTable) addMaterials() {
	material := s.structure("gl_MaterialParameters", "vec4 emission ambient diffuse specular", "float shininess")
	modelProducts := s.structure("gl_LightModelProducts", "vec4 sceneColor")
	products := s.structure("gl_LightProducts", "vec4 ambient diffuse specular")
	for i, prefix := range []string{"gl_Front", "gl_Back"} {
		side := uint8(i)
		s.add(prefix+"Material", material,
			shader.State{Name: shader.StateMaterial, Side: side, Part: shader.Emission},
			shader.State{Name: shader.StateMaterial, Side: side, Part: shader.Ambient},
			shader.State{Name: shader.StateMaterial, Side: side, Part: shader.Diffuse},
			shader.State{Name: shader.StateMaterial, Side: side, Part: shader.Specular},
			shader.State{Name: shader.StateShininess, Side: side})
		s.add(prefix+"LightModelProduct", modelProducts, shader.State{Name: shader.StateSceneColor, Side: side})
		colors := parts(shader.State{Name: shader.StateLightProduct, Side: side}, 3)
		s.addArray(prefix+"LightProduct", products, limit.Lights, colors...)
	}
}

func (s stateTable) addOthers() {
	s.addArray("gl_ClipPlane", vec4Type, limit.ClipPlanes, shader.State{Name: shader.StateClipPlane})

	point := s.structure("gl_PointParameters",
		"float size sizeMin sizeMax fadeThresholdSize",
		"float distanceConstantAttenuation distanceLinearAttenuation distanceQuadraticAttenuation")
	pointCells := append(scalars(shader.StatePointSize, 4), scalars(shader.StatePointAttenuation, 3)...)
	s.add("gl_Point", point, pointCells...)

	fog := s.structure("gl_FogParameters", "vec4 color", "float density start end scale")
	fogCells := append([]shader.State{{Name: shader.StateFogColor}}, scalars(shader.StateFog, 4)...)
	s.add("gl_Fog", fog, fogCells...)

	s.addArray("gl_TextureEnvColor", vec4Type, limit.TextureUnits, shader.State{Name: shader.StateTextureEnvColor})
	for i, coordinate := range []string{"S", "T", "R", "Q"} {
		s.addArray("gl_EyePlane"+coordinate, vec4Type, limit.TextureUnits, shader.State{Name: shader.StateEyePlane, Part: uint8(i)})
		s.addArray("gl_ObjectPlane"+coordinate, vec4Type, limit.TextureUnits, shader.State{Name: shader.StateObjectPlane, Part: uint8(i)})
	}
}
