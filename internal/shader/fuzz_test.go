package shader_test

import (
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/arb"
	"github.com/glvk/glvk/internal/shader/glsl"
)

// interpret runs a stage, if there is one.
func interpret(stage *shader.Stage, values []vec4) {
	if stage != nil {
		machine(stage, values).Run()
	}
}

// A form feed parts the shaders of one program.
func FuzzGLSL(f *testing.F) {
	for _, test := range programs {
		f.Add(programSource(test.source))
	}
	for source := range faults {
		f.Add(source)
	}
	f.Add("attribute mat2 a; varying vec2 v[]; uniform sampler2D s[2]; void main() { v[1] = a[0]; gl_Position = texture2D(s[int(a)], v[0]); }" +
		"\fvarying vec2 v[2]; void main() { gl_FragData[int(v[1])] = gl_LightSource[int(v[0])].position + gl_TexCoord[1]; }")
	f.Fuzz(func(t *testing.T, source string) {
		p, log := build(t, glsl.LinkOptions{}, strings.Split(source, "\f")...)
		if p != nil {
			interpret(p.Vertex, p.Values)
			interpret(p.Fragment, p.Values)
		} else if !strings.Contains(log, "error: ") {
			t.Errorf("a failure has the log %q", log)
		}
	})
}

func FuzzAssembly(f *testing.F) {
	for source := range assemblies {
		f.Add(source + "END")
	}
	f.Add("!!ARBvp1.0 OPTION ARB_position_invariant; PARAM m[] = { state.matrix.mvp.invtrans.row[1..2], program.env[0..3] };" +
		"ALIAS n = m; ADD result.texcoord[1], n[2], state.lightprod[1].back.diffuse; END")
	f.Fuzz(func(t *testing.T, source string) {
		p, err := arb.Parse(kindOf(source), source, arb.Options{})
		if err == nil {
			validate(t, p.Stage)
			interpret(p.Stage, nil)
		} else if err.Position < 0 || err.Position > len(source) || err.Message == "" {
			t.Errorf("the error is %+v", err)
		}
	})
}
