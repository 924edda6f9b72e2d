package shader_test

import (
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/arb"
	"github.com/glvk/glvk/internal/shader/interp"
)

func kindOf(source string) shader.Kind {
	if strings.HasPrefix(source, "!!ARBf") {
		return shader.Fragment
	}
	return shader.Vertex
}

func assemble(t *testing.T, source string) *arb.Program {
	t.Helper()
	p, err := arb.Parse(kindOf(source), source, arb.Options{})
	if err != nil {
		t.Fatal(err)
	}
	validate(t, p.Stage)
	return p
}

// These leave their answer in r. Their input v is (1, 2, 3, 4).
const (
	vertexHead   = "!!ARBvp1.0 ATTRIB v = vertex.color; OUTPUT r = result.color; TEMP t;"
	fragmentHead = "!!ARBfp1.0 ATTRIB v = fragment.color; OUTPUT r = result.color; TEMP t;"
)

var assemblies = map[string]vec4{
	vertexHead + "MAD r, v, -v.wzyx, {10};":                                      {6, -6, -6, -3},
	vertexHead + "DP3 r.x, v, v; DP4 r.y, v, v; DPH r.z, v.y, v;":                {14, 30, 16, 1},
	vertexHead + "DST r, v, v.wzyx;":                                             {1, 6, 3, 1},
	vertexHead + "MUL t, v, 1.25; EXP r, t.x;":                                   {2, 0.25, 2.378414, 1},
	vertexHead + "LOG r, -v.z;":                                                  {1, 1.5, 1.584963, 1},
	vertexHead + "LIT r, v.xyxz;":                                                {1, 1, 8, 1},
	vertexHead + "SWZ t, v, x, 0, 0, 0; LIT r, t;":                               {1, 1, 1, 1},
	vertexHead + "LIT r, -v;":                                                    {1, 0, 0, 1},
	vertexHead + "RSQ r.x, -v.w; RCP r.y, v.w; POW r.z, v.y, v.z; LG2 r.w, v.w;": {0.5, 0.25, 8, 2},
	vertexHead + "SGE t, v, 3; SLT r, v, 2; SUB r, t, 2;":                        {-2, -2, -1, -1},
	vertexHead + "XPD r.xyz, v, v.yzwx;":                                         {-1, 2, -1, 1},
	vertexHead + "SWZ r, v, -w, 1, -1, +x;":                                      {-4, 1, -1, 1},
	vertexHead + "PARAM a[] = {5, 6, {7, 8}}; ADDRESS i; ARL i.x, v.z; MOV r.xy, a[i.x - 1]; MOV r.z, a[1]; MOV r.w, a[i.x - 9];": {7, 8, 6, 5},
	fragmentHead + "SUB t, v, 3; CMP r, t, 5, 6;": {5, 5, 6, 6},
	fragmentHead + "LRP r, .25, v, 8;":            {6.25, 6.5, 6.75, 7},
	fragmentHead + "MAD_SAT r, v.abgr, .5, -.75;": {1, 0.75, 0.25, 0},
	fragmentHead + "SCS r.xy, v.x;":               {0.540302, 0.841471, 0, 1},
	fragmentHead + "TXP r, v, texture[3], 3D;":    {0.25, 0.5, 0.75, 0},
	fragmentHead + "TXB r, v, texture, CUBE;":     {1, 2, 3, 4},
}

func TestInstructionsGiveTheSpecificationsValues(t *testing.T) {
	for source, want := range assemblies {
		t.Run(source[strings.Index(source, "TEMP"):], func(t *testing.T) {
			stage := assemble(t, source+"END").Stage
			m := interp.New(stage)
			m.In[shader.InColor] = vec4{1, 2, 3, 4}
			m.In[shader.FrontColor] = vec4{1, 2, 3, 4}
			m.Sample = func(_ int, at vec4, lod float32) vec4 { return vec4{at[0], at[1], at[2], lod} }
			for i, block := range stage.Blocks {
				for k, state := range block.State {
					m.Blocks[i][k] = state.Value
				}
			}
			m.Run()
			expectNear(t, m.Out[[]int{shader.FrontColor, shader.Color0}[kindOf(source)]], want)
		})
	}
}

func TestFogAndKillAndDepth(t *testing.T) {
	stage := assemble(t, `!!ARBfp1.0 OPTION ARB_fog_linear;
		KIL fragment.color; MOV result.color, {1, 1, 0, .5}; MOV result.depth, {0, 0, .25}; END`).Stage
	m := interp.New(stage)
	for i, block := range stage.Blocks {
		m.Blocks[i][0] = map[shader.StateName]vec4{shader.StateFog: {1, 2, 6, 0.25}, shader.StateFogColor: {0, 1, 1, 1}}[block.State[0].Name]
	}
	m.In[shader.FogCoord][0] = 3
	expectEqual(t, m.Run(), false)
	expectNear(t, m.Out[shader.Color0], vec4{0.75, 1, 0.25, 0.5})
	expectEqual(t, m.Out[shader.Depth][0], 0.25)
	m.In[shader.FrontColor][3] = -1
	expectEqual(t, m.Run(), true)
}

func TestAProgramCountsWhatItUses(t *testing.T) {
	p := assemble(t, `!!ARBfp1.0 TEMP a, b;
		TEX a, fragment.texcoord[1], texture[0], 2D; MUL a, a, state.matrix.texture[2].inverse.row[1];
		TEX b, a, texture[1], RECT; ADD result.color, b, program.local[5]; END`)
	expectEqual(t, p.Stage.Blocks, []shader.Block{
		{Size: 1, State: []shader.State{{Name: shader.StateTextureMatrix, Index: 2, Part: 1, Inverse: true, Transpose: true}}},
		{Size: 1, State: []shader.State{{Name: shader.StateLocalParameter, Index: 5}}},
	})
	expectEqual(t, *p, arb.Program{Stage: p.Stage, Instructions: 4, ALUInstructions: 2, TexInstructions: 2, TexIndirections: 2,
		Temporaries: 2, Parameters: 2, Attribs: 1})
}

func TestAnAssemblyErrorHasItsPosition(t *testing.T) {
	for source, want := range map[string]string{ // ^ marks the position
		"^!!ARBvp2.0":                                                   `expected "!!ARBvp1.0"`,
		"!!ARBvp1.0\nTEMP t;\nMOV t ^t;":                                `line 3, column 7: expected ",", found "t"`,
		vertexHead + "^":                                                `"END", found the end of the text`,
		vertexHead + "^SIN r, v.x;":                                     "expected an instruction",
		vertexHead + "MOV ^v, t;":                                       "a temporary or a result",
		vertexHead + "MOV t, ^r;":                                       "to read",
		vertexHead + "MOV t.^yx, v;":                                    "a write mask",
		vertexHead + "RCP t, v.^xyzw;":                                  "one component",
		vertexHead + "MOV t, program.env[^256];":                        "an integer from 0 to 255",
		vertexHead + "MOV t, ^vertex.attrib[3];":                        "cannot both be bound",
		vertexHead + "TEMP ^t;":                                         "neither reserved nor declared",
		"!!ARBfp1.0 OPTION ARB_fog_exp; OPTION ^ARB_fog_exp2;":          "exclude each other",
		fragmentHead + "TEX t, v, texture, 2D; TEX t, v, texture, ^3D;": "the target that this unit has had",
		vertexHead + strings.Repeat("MOV t, v;", arb.MaxInstructions) + "^MOV t, v;": "limit of 16384 instructions",
	} {
		_, err := arb.Parse(kindOf(source), strings.Replace(source, "^", "", 1), arb.Options{})
		if err == nil || err.Position != strings.Index(source, "^") || !strings.Contains(err.Message, want) {
			t.Errorf("%.120q gives %+v, want %q", source, err, want)
		}
	}
}
