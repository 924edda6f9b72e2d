package arb

import (
	"fmt"
	"math/bits"
	"strings"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

// The limits that GetProgramivARB reports. The native ones are the same.
const (
	// MaxInstructions also bounds ALU instructions, texture instructions and texture indirections.
	MaxInstructions     = 16384
	MaxTemporaries      = 1024
	MaxParameters       = 1024
	MaxAttribs          = limit.VertexAttribs
	MaxAddressRegisters = 4
	MaxEnvParameters    = 256
	MaxLocalParameters  = 1024
	MaxProgramMatrices  = limit.ProgramMatrices
)

// A Program is a compiled text, with how much it uses of each limit.
type Program struct {
	// Stage includes the code for the fog options.
	Stage             *shader.Stage
	PositionInvariant bool
	// Warning, unless it is empty, names what was tolerated.
	Warning string

	Instructions, ALUInstructions, TexInstructions, TexIndirections int
	Temporaries, Parameters, Attribs, AddressRegisters              int
}

// An Error says why a text is not a valid program.
type Error struct {
	// Position is an offset in bytes. It is the text's length for an error that is found only after the whole is read.
	Position int
	// Message begins with the line and the column.
	Message string
}

func (e *Error) Error() string { return e.Message }

// A parser reads a program and writes its code.
type parser struct {
	scanner
	*shader.Builder
	Program
	kind    shader.Kind
	options map[string]bool
	symbols map[string]*symbol

	results    [64]register // by output slot
	attributes shader.Slots // those that are bound, whether or not they are read
	// namesDrawBuffer is set if some result.color has an index.
	namesDrawBuffer bool
	textures        map[int]shader.Sampler // by unit

	parameters map[shader.State]bool // those that are bound
	blocks     map[shader.State]int  // the block of each parameter that is read on its own
	// inRelativeArrays holds the parameters in the arrays that are read with relative addressing.
	inRelativeArrays map[shader.State]bool
	arrays           int

	strict bool

	// These are the temporaries and the texture that the current instruction reads.
	sources []*register
	sampler shader.Sampler
}

// Options describe the context that compiles.
type Options struct {
	// Strict refuses a text with anything before its header, and keeps the specification's infinities.
	Strict bool
}

// Parse compiles a text.
func Parse(kind shader.Kind, source string, o Options) (program *Program, err *Error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case *Error: // from failf
			err = cause
		default:
			panic(cause)
		}
	}()
	p := &parser{
		scanner:          scanner{source: source},
		Builder:          shader.NewBuilder(kind),
		kind:             kind,
		strict:           o.Strict,
		options:          map[string]bool{},
		symbols:          map[string]*symbol{},
		textures:         map[int]shader.Sampler{},
		parameters:       map[shader.State]bool{},
		blocks:           map[shader.State]int{},
		inRelativeArrays: map[shader.State]bool{},
	}
	p.program()
	result := p.Program // a copy, which does not keep the parser alive
	return &result, nil
}

var headers = [2]string{shader.Vertex: "!!ARBvp1.0", shader.Fragment: "!!ARBfp1.0"}

func (p *parser) program() {
	header := headers[p.kind]
	if len(p.source) > shader.MaxSource {
		p.failf(0, "the text is longer than the limit of %d bytes", shader.MaxSource)
	}
	text := p.source
	if !p.strict {
		text = skipBlanks(text)
	}
	if !strings.HasPrefix(text, header) {
		p.failf(0, "expected %q", header)
	}
	if text != p.source {
		p.Warning = fmt.Sprintf("warning: expected %q before everything else", header)
	}
	p.end = len(p.source) - len(text) + len(header)
	p.next()
	for p.accept("OPTION") {
		p.option()
		p.expect(";")
	}
	if p.kind == shader.Fragment {
		p.TexIndirections = 1
	}
	for !p.sees("END") {
		p.statement()
		p.expect(";")
	}
	p.at = len(p.source) // where any later error is reported
	p.writeOutputs()
	p.finish()
}

// checkLimit fails if a count exceeds its limit.
func (p *parser) checkLimit(count, limit int, what string) {
	if count > limit {
		p.failf(p.at, "the program has more than the limit of %d %s", limit, what)
	}
}

// writeOutputs ends the code. It applies the options to the result registers, and copies those to their slots.
func (p *parser) writeOutputs() {
	if p.PositionInvariant {
		p.results[shader.Position].value = p.Input(shader.InFixedPosition)
	}
	if p.kind == shader.Fragment {
		p.applyFog(&p.results[shader.Color0])
		if depth := &p.results[shader.Depth]; depth.value != shader.None {
			depth.value = p.Swizzle(depth.value, 2) // result.depth has it in z, and the slot in x
		}
	}
	for slot, result := range p.results {
		if result.value != shader.None {
			p.Output(slot, result.value)
		}
	}
}

// finish completes the stage and the counts.
func (p *parser) finish() {
	p.Attribs = bits.OnesCount64(uint64(p.attributes))
	p.checkLimit(p.Attribs, MaxAttribs, "attributes")

	p.Stage = p.Finish()
	writesColor := p.kind == shader.Fragment && p.Stage.Outputs.Has(shader.Color0)
	p.Stage.Broadcasts = writesColor && !p.namesDrawBuffer

	vectorsRead := 0
	for _, block := range p.Stage.Blocks {
		vectorsRead += block.Size
	}
	p.Parameters = max(len(p.parameters), vectorsRead)
	p.checkLimit(p.Parameters, MaxParameters, "parameters")
}
