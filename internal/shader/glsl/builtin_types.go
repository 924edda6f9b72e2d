package glsl

import (
	"fmt"

	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/shader"
)

// numericTypes holds the scalars, vectors and matrices.
var numericTypes = []struct {
	name          string
	base          shader.Base
	columns, rows int
	enum          uint32
}{
	{name: "float", base: shader.Float, columns: 1, rows: 1, enum: enum.FLOAT},
	{name: "vec2", base: shader.Float, columns: 1, rows: 2, enum: enum.FLOAT_VEC2},
	{name: "vec3", base: shader.Float, columns: 1, rows: 3, enum: enum.FLOAT_VEC3},
	{name: "vec4", base: shader.Float, columns: 1, rows: 4, enum: enum.FLOAT_VEC4},
	{name: "int", base: shader.Int, columns: 1, rows: 1, enum: enum.INT},
	{name: "ivec2", base: shader.Int, columns: 1, rows: 2, enum: enum.INT_VEC2},
	{name: "ivec3", base: shader.Int, columns: 1, rows: 3, enum: enum.INT_VEC3},
	{name: "ivec4", base: shader.Int, columns: 1, rows: 4, enum: enum.INT_VEC4},
	{name: "bool", base: shader.Bool, columns: 1, rows: 1, enum: enum.BOOL},
	{name: "bvec2", base: shader.Bool, columns: 1, rows: 2, enum: enum.BOOL_VEC2},
	{name: "bvec3", base: shader.Bool, columns: 1, rows: 3, enum: enum.BOOL_VEC3},
	{name: "bvec4", base: shader.Bool, columns: 1, rows: 4, enum: enum.BOOL_VEC4},
	{name: "mat2", base: shader.Float, columns: 2, rows: 2, enum: enum.FLOAT_MAT2},
	{name: "mat2x3", base: shader.Float, columns: 2, rows: 3, enum: enum.FLOAT_MAT2x3},
	{name: "mat2x4", base: shader.Float, columns: 2, rows: 4, enum: enum.FLOAT_MAT2x4},
	{name: "mat3x2", base: shader.Float, columns: 3, rows: 2, enum: enum.FLOAT_MAT3x2},
	{name: "mat3", base: shader.Float, columns: 3, rows: 3, enum: enum.FLOAT_MAT3},
	{name: "mat3x4", base: shader.Float, columns: 3, rows: 4, enum: enum.FLOAT_MAT3x4},
	{name: "mat4x2", base: shader.Float, columns: 4, rows: 2, enum: enum.FLOAT_MAT4x2},
	{name: "mat4x3", base: shader.Float, columns: 4, rows: 3, enum: enum.FLOAT_MAT4x3},
	{name: "mat4", base: shader.Float, columns: 4, rows: 4, enum: enum.FLOAT_MAT4},
}

var samplerTypes = []struct {
	name   string
	enum   uint32
	target shader.Target
	shadow bool
	needs  *feature
}{
	{name: "sampler1D", enum: enum.SAMPLER_1D, target: shader.Texture1D, needs: samplers1D},
	{name: "sampler2D", enum: enum.SAMPLER_2D, target: shader.Texture2D, needs: always},
	{name: "sampler3D", enum: enum.SAMPLER_3D, target: shader.Texture3D, needs: samplers3D},
	{name: "samplerCube", enum: enum.SAMPLER_CUBE, target: shader.TextureCube, needs: always},
	{name: "sampler1DShadow", enum: enum.SAMPLER_1D_SHADOW, target: shader.Texture1D, shadow: true, needs: shadowSamplers},
	{name: "sampler2DShadow", enum: enum.SAMPLER_2D_SHADOW, target: shader.Texture2D, shadow: true, needs: shadowSamplers},
	{name: "sampler2DRect", enum: enum.SAMPLER_2D_RECT_ARB, target: shader.TextureRectangle, needs: rectangleSamplers},
	{name: "sampler2DRectShadow", enum: enum.SAMPLER_2D_RECT_SHADOW_ARB, target: shader.TextureRectangle, shadow: true, needs: rectangleSamplers},
}

// typesByShape holds the numeric types by base type, number of columns and number of rows.
var typesByShape = func() (types [shader.Bool + 1][5][5]*dataType) {
	for _, t := range numericTypes {
		types[t.base][t.columns][t.rows] = &dataType{
			name:    t.name,
			class:   numericClass,
			cells:   t.columns,
			enum:    t.enum,
			base:    t.base,
			rows:    t.rows,
			columns: t.columns,
		}
	}
	return types
}()

// vectorType returns a vector type, or a scalar type for the size 1.
func vectorType(base shader.Base, size int) *dataType { return typesByShape[base][1][size] }

func matrixType(columns, rows int) *dataType { return typesByShape[shader.Float][columns][rows] }

var (
	voidType  = &dataType{name: "void", class: voidClass}
	floatType = vectorType(shader.Float, 1)
	intType   = vectorType(shader.Int, 1)
	boolType  = vectorType(shader.Bool, 1)
	vec2Type  = vectorType(shader.Float, 2)
	vec3Type  = vectorType(shader.Float, 3)
	vec4Type  = vectorType(shader.Float, 4)
)

// A typeEntry is the type that a built-in name stands for, and the feature that the name belongs to.
type typeEntry struct {
	typ   *dataType
	needs *feature
}

// builtInTypes holds the types whose names are keywords.
var builtInTypes = func() map[string]typeEntry {
	table := map[string]typeEntry{"void": {typ: voidType, needs: always}}
	for _, row := range numericTypes {
		t := typesByShape[row.base][row.columns][row.rows]
		table[t.name] = typeEntry{typ: t, needs: always}
		if t.isMatrix() {
			// This replaces the entry of a non-square matrix, and gives a square one a second name, such as mat2x2.
			table[fmt.Sprintf("mat%dx%d", t.columns, t.rows)] = typeEntry{typ: t, needs: nonSquareMatrices}
		}
	}
	for _, row := range samplerTypes {
		t := &dataType{
			name:       row.name,
			class:      samplerClass,
			cells:      1,
			enum:       row.enum,
			sampler:    shader.Sampler{Target: row.target, Shadow: row.shadow},
			hasSampler: true,
		}
		table[t.name] = typeEntry{typ: t, needs: row.needs}
	}
	return table
}()
