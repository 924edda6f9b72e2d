package gl

import (
	"fmt"
	"strings"

	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/draw/engine"
	"github.com/glvk/glvk/internal/core/object/program"
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/arb"
)

// An assemblyProgram is a program of ARB_vertex_program or ARB_fragment_program.
type assemblyProgram struct {
	name    uint32
	kind    shader.Kind
	deleted bool
	source  string
	parsed  arb.Program
	code    *program.Code // nil until a text has loaded
	locals  [arb.MaxLocalParameters]gpu.Vec4
}

// assemblyBindings holds a context's assembly programs, by the kind of stage. It is a [program.Source].
type assemblyBindings struct {
	bound, defaults [2]*assemblyProgram // nil until they are first needed
	enabled         *[2]bool
	// failure is nil unless the last text had an error.
	failure *arb.Error
	// warning is that of the last text that loaded.
	warning string
}

func (a *assemblyBindings) Enabled(kind shader.Kind) (*program.Code, bool) {
	if !a.enabled[kind] {
		return nil, false
	}
	return a.code(kind), true
}

func (a *assemblyBindings) Holds(code *program.Code) bool { return a.code(code.Kind) == code }

func (a *assemblyBindings) code(kind shader.Kind) *program.Code {
	if p := a.bound[kind]; p != nil {
		return p.code
	}
	return nil
}

// assemblyAt fails, and returns nil, if a target is not one of the two.
func (c *Context) assemblyAt(target Enum) *assemblyProgram {
	kind := shader.Vertex
	if target == FRAGMENT_PROGRAM_ARB {
		kind = shader.Fragment
	} else if !c.require(target == VERTEX_PROGRAM_ARB, INVALID_ENUM) {
		return nil
	}
	return c.assemblyOf(kind)
}

// assemblyOf makes the default program when it is first needed.
func (c *Context) assemblyOf(kind shader.Kind) *assemblyProgram {
	if c.assembly.defaults[kind] == nil {
		c.assembly.defaults[kind] = &assemblyProgram{kind: kind}
		c.assembly.bound[kind] = c.assembly.defaults[kind]
	}
	return c.assembly.bound[kind]
}

func (c *Context) genProgramsARB(out []uint32) { c.shared.assemblyPrograms.generate(out) }
func (c *Context) isProgramARB(name uint32) bool {
	return c.shared.assemblyPrograms.lookUp(name) != nil
}

func (c *Context) bindProgramARB(target Enum, name uint32) {
	old := c.assemblyAt(target)
	if old == nil {
		return
	}
	p := c.assembly.defaults[old.kind]
	if name != 0 {
		p = c.shared.assemblyPrograms.lookUp(name)
		if p == nil {
			p = &assemblyProgram{name: name, kind: old.kind}
			c.shared.assemblyPrograms.set(name, p)
		}
	}
	if !c.require(p.kind == old.kind, INVALID_OPERATION) {
		return
	}
	if p == old {
		return
	}
	c.assembly.bound[p.kind] = p
	c.engine.Invalidate(engine.Programs)
}

func (c *Context) deleteProgramsARB(names []uint32) {
	for _, name := range names {
		p := c.shared.assemblyPrograms.remove(name)
		if p == nil {
			continue
		}
		if p == c.assembly.bound[p.kind] {
			c.assembly.bound[p.kind] = c.assembly.defaults[p.kind]
			c.engine.Invalidate(engine.Programs)
		}
		p.deleted = true
		c.engine.Retire(p.code)
	}
}

// ProgramStringARB is glProgramStringARB.
func (c *Context) ProgramStringARB(target, format Enum, text string) {
	c.command = commandProgramStringARB
	text = strings.Clone(text)
	if c.recording && c.record(func(c *Context) { c.ProgramStringARB(target, format, text) }) {
		return
	}
	if c.refused() {
		return
	}
	p := c.assemblyAt(target)
	if p == nil {
		return
	}
	if !c.require(format == PROGRAM_FORMAT_ASCII_ARB, INVALID_ENUM) {
		return
	}
	var parsed *arb.Program
	parsed, c.assembly.failure = arb.Parse(p.kind, text, arb.Options{Strict: c.profile.Strict})
	if c.assembly.failure != nil {
		c.reportCompilerLog(fmt.Sprintf("%v program %d does not load", p.kind, p.name), c.assembly.failure.Message)
		c.fail(INVALID_OPERATION)
		return
	}
	c.assembly.warning = parsed.Warning
	old := p.code
	p.source = text
	p.parsed = *parsed
	p.code = program.NewCode(parsed.Stage, p.locals[:], true)
	if p.deleted { // by another context, so the old code is retired already
		c.engine.Retire(p.code)
	} else {
		c.engine.Retire(old)
	}
	c.engine.Invalidate(engine.Programs | engine.Shared)
}

// GetProgramStringARB is glGetProgramStringARB.
func (c *Context) GetProgramStringARB(target, pname Enum) string {
	c.command = commandGetProgramStringARB
	if c.refused() {
		return ""
	}
	p := c.assemblyAt(target)
	if p == nil {
		return ""
	}
	if !c.require(pname == PROGRAM_STRING_ARB, INVALID_ENUM) {
		return ""
	}
	return p.source
}

// parameters fails, and returns nil, if a target lacks some of its local or environment parameters.
func (c *Context) parameters(target Enum, local bool, index uint32, count int) []float32 {
	p := c.assemblyAt(target)
	if p == nil {
		return nil
	}
	all := c.bound.Environment[p.kind][:]
	if local {
		all = p.locals[:]
	}
	if !c.require(int64(index)+int64(count) <= int64(len(all)), INVALID_VALUE) {
		return nil
	}
	return raw.View[float32](raw.Bytes(all[index:][:count]))
}

func (c *Context) setParameters(target Enum, local bool, index uint32, values []float32) {
	if !c.require(len(values)%4 == 0, INVALID_VALUE) {
		return
	}
	place := c.parameters(target, local, index, len(values)/4)
	if len(place) > 0 && !raw.EqualSlices(place, values) {
		copy(place, values)
		c.engine.Invalidate(engine.Uniforms | engine.Shared)
	}
}

func (c *Context) programEnvParameterARB(target Enum, index uint32, x, y, z, w float32) {
	c.setParameters(target, false, index, []float32{x, y, z, w})
}

func (c *Context) programLocalParameterARB(target Enum, index uint32, x, y, z, w float32) {
	c.setParameters(target, true, index, []float32{x, y, z, w})
}

func (c *Context) programEnvParameters4fv(target Enum, index uint32, values []float32) {
	c.setParameters(target, false, index, values)
}

func (c *Context) programLocalParameters4fv(target Enum, index uint32, values []float32) {
	c.setParameters(target, true, index, values)
}

func (c *Context) getProgramEnvParameterARB(target Enum, index uint32) answer {
	return answerOf(c, c.parameters(target, false, index, 1)...)
}

func (c *Context) getProgramLocalParameterARB(target Enum, index uint32) answer {
	return answerOf(c, c.parameters(target, true, index, 1)...)
}

// An assemblyCount is one thing that a program uses. Its four queries ask for the use and the limit, each also as native.
type assemblyCount struct {
	used, most   [2]Enum
	count, limit int
}

func (p *assemblyProgram) counts() []assemblyCount {
	inOrder := func(first Enum, count, limit int) assemblyCount {
		return assemblyCount{
			used:  [2]Enum{first, first + 2},
			most:  [2]Enum{first + 1, first + 3},
			count: count,
			limit: limit,
		}
	}
	ofFragments := func(first Enum, count int) assemblyCount {
		return assemblyCount{
			used:  [2]Enum{first, first + 3},
			most:  [2]Enum{first + 6, first + 9},
			count: count,
			limit: arb.MaxInstructions,
		}
	}
	u := &p.parsed
	counts := []assemblyCount{
		inOrder(PROGRAM_INSTRUCTIONS_ARB, u.Instructions, arb.MaxInstructions),
		inOrder(PROGRAM_TEMPORARIES_ARB, u.Temporaries, arb.MaxTemporaries),
		inOrder(PROGRAM_PARAMETERS_ARB, u.Parameters, arb.MaxParameters),
		inOrder(PROGRAM_ATTRIBS_ARB, u.Attribs, arb.MaxAttribs),
	}
	if p.kind == shader.Vertex {
		return append(counts, inOrder(PROGRAM_ADDRESS_REGISTERS_ARB, u.AddressRegisters, arb.MaxAddressRegisters))
	}
	return append(counts,
		inOrder(PROGRAM_ADDRESS_REGISTERS_ARB, 0, 0),
		ofFragments(PROGRAM_ALU_INSTRUCTIONS_ARB, u.ALUInstructions),
		ofFragments(PROGRAM_TEX_INSTRUCTIONS_ARB, u.TexInstructions),
		ofFragments(PROGRAM_TEX_INDIRECTIONS_ARB, u.TexIndirections))
}

func (c *Context) getProgramARB(target, pname Enum) answer {
	p := c.assemblyAt(target)
	if p == nil {
		return answer{}
	}
	switch pname {
	case PROGRAM_LENGTH_ARB:
		return answerOf(c, len(p.source))
	case PROGRAM_FORMAT_ARB:
		return answerOf(c, PROGRAM_FORMAT_ASCII_ARB)
	case PROGRAM_BINDING_ARB:
		return answerOf(c, p.name)
	case PROGRAM_UNDER_NATIVE_LIMITS_ARB:
		return c.truth(true)
	case MAX_PROGRAM_LOCAL_PARAMETERS_ARB:
		return answerOf(c, arb.MaxLocalParameters)
	case MAX_PROGRAM_ENV_PARAMETERS_ARB:
		return answerOf(c, arb.MaxEnvParameters)
	}
	for _, each := range p.counts() {
		switch pname {
		case each.used[0], each.used[1]:
			return answerOf(c, each.count)
		case each.most[0], each.most[1]:
			return answerOf(c, each.limit)
		}
	}
	return c.invalid(INVALID_ENUM)
}
