package vk

import (
	"math/bits"
	"sync/atomic"

	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// The pipelines of a program go with it, so their budget only stops a runaway. A 32-bit process has a sixteenth of each.
const (
	fixedFunctionBudget = 1 << 30 >> narrowShift
	programBudget       = 8 << 30 >> narrowShift
	narrowShift         = (64 - bits.UintSize) / 8
)

// A pipelineTable holds a reference to each pipeline of a device, within the budgets.
type pipelineTable struct {
	built     map[pipelineKey]*pipeline
	ofProgram map[*gpu.Program]map[*pipeline]bool
	// These count the pipelines for which the budgets still have room.
	roomForFixedFunction, roomForPrograms int
	// drops counts the pipelines that have left the table. It is read without a lock.
	drops atomic.Uint64
}

func (t *pipelineTable) init(pipelineBytes int) {
	t.built = map[pipelineKey]*pipeline{}
	t.ofProgram = map[*gpu.Program]map[*pipeline]bool{}
	t.roomForFixedFunction = fixedFunctionBudget / pipelineBytes
	t.roomForPrograms = programBudget / pipelineBytes
}

func (t *pipelineTable) roomFor(p *pipeline) *int {
	if p.key.Programs == [2]*gpu.Program{} {
		return &t.roomForFixedFunction
	}
	return &t.roomForPrograms
}

// add takes over a reference.
func (t *pipelineTable) add(p *pipeline) {
	room := t.roomFor(p)
	if twin := t.built[p.key]; twin != nil {
		t.drop(twin)
	}
	if *room <= 0 {
		t.evict(room)
	}
	*room--
	t.built[p.key] = p
	for _, program := range p.key.Programs {
		if program == nil {
			continue
		}
		if t.ofProgram[program] == nil {
			t.ofProgram[program] = map[*pipeline]bool{}
		}
		t.ofProgram[program][p] = true
	}
}

// evict drops one pipeline of a budget. A map's order is random, which suits a program that cycles through too many states.
func (t *pipelineTable) evict(room *int) {
	for _, p := range t.built {
		if p != nil && !p.isUber && t.roomFor(p) == room {
			t.drop(p)
			return
		}
	}
}

func (t *pipelineTable) drop(p *pipeline) {
	*t.roomFor(p)++
	delete(t.built, p.key)
	for _, program := range p.key.Programs {
		delete(t.ofProgram[program], p)
		if len(t.ofProgram[program]) == 0 {
			delete(t.ofProgram, program)
		}
	}
	p.dropped.Store(true)
	t.drops.Add(1)
	p.Release()
}
