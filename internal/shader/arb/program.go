package arb

import (
	"fmt"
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

// A Program is a compiled text, with what it uses of each limit.
type Program struct {
	// Stage has the fog options in its code.
	Stage             *shader.Stage
	PositionInvariant bool

	Instructions, ALUInstructions, TexInstructions, TexIndirections int
	Temporaries, Parameters, Attribs, AddressRegisters              int
}

// An Error says why a text is not a program.
type Error struct {
	// Position counts bytes. It is the text's length if only the whole shows the fault.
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
	names   map[string]*symbol

	results    [64]register
	attributes shader.Slots // those that are bound, whether or not they are read
	parameters map[shader.State]bool
	blocks     map[shader.State]int
	indexed    map[shader.State]bool // the state in arrays that have relative addresses
	textures   map[int]shader.Sampler
	numbered   bool // some result.color has a number
	arrays     int
	operands   []*register    // the temporaries that the present instruction reads
	sampler    shader.Sampler // and the texture
}

// Parse compiles a text.
func Parse(kind shader.Kind, source string) (program *Program, err *Error) {
	defer func() {
		if cause := recover(); cause != nil {
			var ours bool
			err, ours = cause.(*Error)
			if !ours {
				panic(cause)
			}
		}
	}()
	p := &parser{
		scanner:    scanner{source: source},
		Builder:    shader.NewBuilder(kind),
		kind:       kind,
		options:    map[string]bool{},
		names:      map[string]*symbol{},
		parameters: map[shader.State]bool{},
		blocks:     map[shader.State]int{},
		indexed:    map[shader.State]bool{},
		textures:   map[int]shader.Sampler{},
	}
	p.program()
	counts := p.Program
	return &counts, nil
}

func (p *parser) program() {
	header := fmt.Sprintf("!!ARB%cp1.0", p.kind.String()[0])
	if len(p.source) > shader.MaxSource {
		p.failf(0, "the text is longer than the limit of %d bytes", shader.MaxSource)
	}
	if !strings.HasPrefix(p.source, header) {
		p.failf(0, "expected %q", header)
	}
	p.end = len(header)
	for p.next(); p.accept("OPTION"); p.expect(";") {
		p.option()
	}
	if p.kind == shader.Fragment {
		p.TexIndirections = 1
	}
	for !p.sees("END") {
		p.statement()
		p.expect(";")
	}
	p.finish()
}

// optionGroups holds each stage's options. Two of one group exclude each other.
var optionGroups = [2]map[string]string{
	shader.Vertex: {"ARB_position_invariant": "position"},
	shader.Fragment: {
		"ARB_fog_linear": "fog", "ARB_fog_exp": "fog", "ARB_fog_exp2": "fog",
		"ARB_precision_hint_fastest": "precision", "ARB_precision_hint_nicest": "precision",
		"ARB_fragment_program_shadow": "shadow", "ARB_draw_buffers": "ARB buffers", "ATI_draw_buffers": "ATI buffers",
	},
}

func (p *parser) option() {
	groups := optionGroups[p.kind]
	if groups[p.token] == "" {
		p.expected("a supported option")
	}
	for other := range p.options {
		if other != p.token && groups[other] == groups[p.token] {
			p.failf(p.at, "the options %s and %s exclude each other", other, p.token)
		}
	}
	p.options[p.next()] = true
	p.PositionInvariant = p.options["ARB_position_invariant"]
}

// within counts one more use of a limit.
func (p *parser) within(count, limit int, what string) int {
	if count > limit {
		p.failf(p.at, "the program has more than the limit of %d %s", limit, what)
	}
	return count
}

func (p *parser) finish() {
	p.at = len(p.source)
	if p.PositionInvariant {
		p.results[shader.Position].value = p.Input(shader.InFixedPosition)
	}
	if p.kind == shader.Fragment {
		p.applyFog(&p.results[shader.Color0])
		if depth := &p.results[shader.Depth]; depth.value != shader.None {
			depth.value = p.Swizzle(depth.value, 2)
		}
	}
	for slot, result := range p.results {
		if result.value != shader.None {
			p.Output(slot, result.value)
		}
	}
	for range p.attributes.All {
		p.Attribs = p.within(p.Attribs+1, MaxAttribs, "attributes")
	}
	p.Stage = p.Finish()
	p.Stage.Broadcasts = p.kind == shader.Fragment && p.Stage.Outputs.Has(shader.Color0) && !p.numbered
	read := 0
	for _, block := range p.Stage.Blocks {
		read += block.Size
	}
	p.Parameters = p.within(max(len(p.parameters), read), MaxParameters, "parameters")
}

// applyFog follows section 3.11.4.5.1.
func (p *parser) applyFog(color *register) {
	if color.value == shader.None {
		return
	}
	fog := p.read(shader.State{Name: shader.StateFog})
	distance := p.Swizzle(p.Input(shader.FogCoord), 0)
	thickness := p.Apply(shader.OpMultiply, p.Swizzle(fog, 0), distance)
	var factor shader.Value
	switch {
	case p.options["ARB_fog_linear"]:
		factor = p.Apply(shader.OpMultiply, p.Apply(shader.OpSubtract, p.Swizzle(fog, 2), distance), p.Swizzle(fog, 3))
	case p.options["ARB_fog_exp"]:
		factor = p.Apply(shader.OpExp, p.Apply(shader.OpNegate, thickness))
	case p.options["ARB_fog_exp2"]:
		factor = p.Apply(shader.OpExp, p.Apply(shader.OpNegate, p.Apply(shader.OpMultiply, thickness, thickness)))
	default:
		return
	}
	fogged := p.Mix(p.read(shader.State{Name: shader.StateFogColor}), p.saturate(color.value), p.saturate(factor))
	color.value = p.Insert(color.value, fogged, 0, 1, 2)
}
