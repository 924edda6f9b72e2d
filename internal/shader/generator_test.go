package shader_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// A generator writes random, well-typed GLSL 1.20.
//
// A difference in rounding would send a device and the interpreter down different branches. So every number is a small
// integer, on which arithmetic is exact, and w() brings each result back between -8 and 8. Only the last step is inexact.
type generator struct {
	*rand.Rand
	variables map[string][]string // in scope, by type
	functions map[string][]string // the form of a call, by result
	names     int
}

const preamble = `#version 120
	struct S { int n; vec3 v[2]; mat2 m; };
	uniform vec4 u[4] = vec4[](vec4(1, -2, 3, 5), vec4(0, 7, -4, 2), vec4(-6, 1, 1, 3), vec4(2, 2, -7, -1));
	uniform S us = S(3, vec3[](vec3(1, 2, -3), vec3(4, 0, 6)), mat2(1, -2, 3, 1));
	const float table[4] = float[](3., -5., 0., 6.);
	float w(float x) { return mod(x + 8., 16.) - 8.; }
	vec3 w(vec3 x) { return mod(x + 8., 16.) - 8.; }
	vec4 w(vec4 x) { return mod(x + 8., 16.) - 8.; }
	int w(int x) { return x - x / 8 * 8; }
	mat2 w(mat2 m) { return mat2(w(vec4(m))); }
	int below(int i, int n) { if (i < 0) i = -i; while (i >= n) i -= n; return i; }
	vec4 sum; vec4 cells[4] = u;
`

// forms holds the expressions of each type. In them, <type> stands for any expression of that type.
var forms = map[string][]string{
	"float": {"3.", "us.m[1].x", "w(<float> * <float> - <float>)", "float(<int>)", "float(<bool>)", "w(dot(<vec3>, <vec3>))",
		"<vec4>[below(<int>, 4)]", "table[below(<int>, 4)]", "floor(<float> / 4.)", "(<bool> ? <float> : <float>)", "<vec3>.y"},
	"int": {"2", "us.n", "w(<int> * <int> + <int>)", "(<int> / 3)", "(- <int>)", "int(<float> * .75)", "int(<bool>)", "<S>.n"},
	"bool": {"true", "false", "(<float> < <float>)", "(<int> >= <int>)", "(<bool> && <bool>)", "(<bool> || <bool>)", "(<bool> ^^ <bool>)",
		"(!<bool>)", "bool(<int>)", "(<S> != <S>)", "any(equal(<vec4>, <vec4>))", "all(not(lessThanEqual(ivec3(<vec3>), ivec3(-5))))"},
	"vec3": {"vec3(1, 0, -2)", "u[1].wxz", "w(cross(<vec3>, <vec3>))", "<vec4>.zxw", "<S>.v[below(<int>, 2)]", "vec3(<float>, <int>, <bool>)",
		"w(reflect(<vec3>, <vec3>))", "w(mat3(<mat2>) * <vec3>)", "faceforward(<vec3>, <vec3>, <vec3>)"},
	"vec4": {"u[0]", "u[3]", "u[below(<int>, 4)]", "cells[below(<int>, 4)]", "w(<vec4> * <float> + <vec4>)", "vec4(<mat2>)",
		"vec4(<vec3>, <float>)", "min(<vec4>, <float>)", "max(abs(<vec4>), <vec4>)", "sign(<vec4>)", "ceil(<vec4> / 2.)",
		"(fract(<vec4> / 4.) * 4.)", "step(<vec4>, <vec4>)", "clamp(<vec4>, -3., 4.)", "w(mix(<vec4>, <vec4>, .5) * 2.)",
		"w(vec4(<vec3>.xy * <mat2>, 1, 2))", "vec4(bvec4(<vec4>))"},
	"mat2": {"mat2(2)", "us.m", "w(<mat2> * <mat2>)", "transpose(<mat2>)", "w(<mat2> - <float>)", "mat2(<vec4>)", "<S>.m",
		"w(outerProduct(<vec4>.xy, <vec3>.zx))"},
	"S": {"us", "us", "S(<int>, vec3[](<vec3>, <vec3>), <mat2>)", "(<bool> ? <S> : <S>)"},
}

var types = []string{"float", "int", "bool", "vec3", "vec4", "mat2", "S"}

// endings turn x, which lies between -1 and 1, into a colour.
var endings = []string{"x", "sin(3. * x)", "cos(3. * x)", "tan(x * .7)", "asin(x * .9) * .8", "acos(x * .9) * .3", "atan(4. * x) * .6",
	"atan(x.yzwx + .01, x + .02) * .3", "exp(x) * .3", "exp2(x) * .4", "log(x + 2.) * .8", "log2(x + 2.) * .6", "sqrt(x + 1.1) * .6",
	"inversesqrt(x + 2.)", "pow(x + 1.5, x.wzyx) * .3", "normalize(x + .01)", "smoothstep(-.8, .9, x)", "x / (2. + x.yzwx)"}

func (g *generator) pick(from []string) string { return from[g.IntN(len(from))] }

// fill replaces each <type> of a form.
func (g *generator) fill(form string, depth int) string {
	for _, t := range types {
		for strings.Contains(form, "<"+t+">") {
			form = strings.Replace(form, "<"+t+">", g.expression(t, depth), 1)
		}
	}
	return form
}

func (g *generator) expression(t string, depth int) string {
	switch {
	case len(g.variables[t]) > 0 && (depth == 0 && g.IntN(5) > 0 || g.IntN(4) == 0):
		return g.pick(g.variables[t])
	case depth == 0:
		return g.pick(forms[t][:2])
	case len(g.functions[t]) > 0 && g.IntN(4) == 0:
		return g.fill(g.pick(g.functions[t]), 0)
	}
	return g.fill(g.pick(forms[t]), depth-1)
}

func (g *generator) declare(t string) string {
	g.names++
	name := fmt.Sprint("v", g.names)
	g.variables[t] = append(g.variables[t], name)
	return name
}

// block returns statements in braces. Jumps lists those that may leave it.
func (g *generator) block(depth int, jumps []string) string {
	outer := map[string][]string{}
	for t, names := range g.variables {
		outer[t] = names
	}
	text := "{\n"
	for range 2 + g.IntN(3) {
		text += g.statement(depth, jumps) + "\n"
	}
	g.variables = outer
	if depth < 2 && g.IntN(6) == 0 {
		text += g.fill(g.pick(jumps), 1)
	}
	return text + "}"
}

func (g *generator) statement(depth int, jumps []string) string {
	t := g.pick(types)
	inLoop := append([]string{"break;", "continue;"}, jumps...)
	switch n := g.IntN(7 + 3*min(depth, 1)); {
	case n == 0 || n == 1 && g.variables[t] == nil:
		value := g.expression(t, 2)
		return t + " " + g.declare(t) + " = " + value + ";"
	case n == 1:
		return g.pick(g.variables[t]) + " = " + g.expression(t, 2) + ";"
	case n == 2:
		return g.fill(g.pick([]string{"cells[below(<int>, 4)].wy = <vec3>.xz;", "cells[1][below(<int>, 4)] = <float>;"}), 1)
	case n == 3:
		return g.fill("if (<bool>) "+g.pick(jumps), 1)
	case n < 7:
		return g.fill("sum = w(sum.yzwx + <vec4>);", 2)
	case n == 7:
		return g.fill("if (<bool>) ", 2) + g.block(depth-1, jumps) + " else " + g.block(depth-1, jumps)
	case n == 8:
		return "for (int i = 0; i < 3; i++) " + g.block(depth-1, inLoop)
	}
	return g.fill("{ int n = below(<int>, 3); do ", 1) + g.block(depth-1, inLoop) + " while (n-- > 0); }"
}

func (g *generator) function() string {
	result, parameter := g.pick(types), g.pick(types)
	g.variables = map[string][]string{}
	name := g.declare(parameter)
	text := fmt.Sprintf("%s f%s(%s %[2]s) {\n%[4]s return %s; }\n", result, name, parameter,
		g.block(1, []string{"return <" + result + ">;"}), g.expression(result, 1))
	g.functions[result] = append(g.functions[result], "f"+name+"(<"+parameter+">)")
	return text
}

// randomShader returns declarations that include vec4 colour(vec4 seed).
func randomShader(seed uint64) string {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 0)), functions: map[string][]string{}}
	text := preamble + g.function()
	g.variables = map[string][]string{"vec4": {"seed"}, "float": {"f"}, "int": {"k"}}
	return text + "void run(vec4 seed, float f, int k) " + g.block(2, []string{"return;"}) + `
		vec4 colour(vec4 seed) {
			sum = seed;
			run(seed, seed.y, int(seed.x));
			vec4 x = w(sum + cells[0] + cells[1] + cells[2] + cells[3]) / 8.;
			return (` + endings[seed%uint64(len(endings))] + ") * .5 + .5;\n}\n"
}
