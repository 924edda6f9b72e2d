package vk

import (
	"slices"
	"sync"
	"sync/atomic"
	"unique"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// A pipelineKey is a pipeline's state and the kind of target that it draws to.
type pipelineKey struct {
	gpu.Pipeline
	target *targetKind
	// fixed is zero on a device with dynamicState.
	fixed unique.Handle[fixedState]
}

type pipeline struct {
	resource
	key pipelineKey
	// dropped tells the renderers that remember the pipeline to forget it.
	dropped          atomic.Bool
	handle           api.Pipeline
	layout           *layout
	isUber, standsIn bool
}

// pipelines holds the pipelines that a device's renderers have needed.
type pipelines struct {
	device *Device
	disk   diskCache

	mutex sync.Mutex
	pipelineTable
	// The background builds what draws have wanted, and then what is anticipated. Those keys are in built already,
	// with no pipeline.
	wanted, anticipated []pipelineKey
	// inBackground is the key that it is building, or zero.
	inBackground    pipelineKey
	builder         sync.WaitGroup
	building        bool
	hasCompiledUber bool
	// slowLinks counts the last pipelines of the ubershader that were slow to get, on a device without cacheControl.
	slowLinks atomic.Int32
	// firstUberTime is the time.Duration that the first one took.
	firstUberTime atomic.Int64
}

func (p *pipelines) init(d *Device) error {
	p.device = d
	p.pipelineTable.init(d.policy.pipelineBytes)
	return p.disk.open(d)
}

// find returns a pipeline that draws as a key says, held by a submission, and whether the key is new.
func (p *pipelines) find(key *pipelineKey, holder *submission) (found *pipeline, isNew bool, err error) {
	d := p.device
	found, known := p.lookUp(key, holder)
	if found != nil {
		return found, false, nil
	}
	if d.policy.ubershaders {
		found, err = p.findStandIn(key, holder)
	}
	if found == nil && err == nil {
		found, err = p.buildNow(*key, holder, true)
		return found, !known, err
	}
	isNew = !known && !d.settings.OnlyUbershaders
	if isNew {
		p.buildLater(*key, &p.wanted)
	}
	return found, isNew, err
}

// lookUp reports a key as known also while its pipeline is being built.
func (p *pipelines) lookUp(key *pipelineKey, holder *submission) (found *pipeline, known bool) {
	p.mutex.Lock()
	found, known = p.built[*key]
	if found != nil {
		holder.hold(&found.resource)
	}
	p.mutex.Unlock()
	return found, known
}

// buildNow returns nil if the driver would have to compile, and may not. It holds no lock meanwhile, so that the
// other renderers go on.
func (p *pipelines) buildNow(key pipelineKey, holder *submission, mayCompile bool) (*pipeline, error) {
	if !api.EnterDriver() {
		return nil, errExiting
	}
	defer api.LeaveDriver()
	built, err := p.build(key, mayCompile)
	if built == nil {
		return nil, p.device.creationError(err)
	}
	if holder != nil {
		holder.hold(&built.resource)
	}
	p.mutex.Lock()
	if _, isWanted := p.built[key]; isWanted || holder != nil {
		p.add(built)
	} else { // its program was dropped meanwhile
		built.Release()
	}
	p.mutex.Unlock()
	p.disk.saveSoon()
	return built, nil
}

func (p *pipelines) buildLater(key pipelineKey, queue *[]pipelineKey) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if _, known := p.built[key]; known {
		return
	}
	p.built[key] = nil
	*queue = append(*queue, key)
	if !p.building {
		p.building = true
		p.builder.Go(p.buildWanted)
	}
}

func (p *pipelines) buildWanted() {
	for p.takeNext() {
		// After a failure the stand-in goes on drawing.
		if _, err := p.buildNow(p.inBackground, nil, true); err != nil {
			p.device.settings.Log().Debug("a pipeline was not built", "error", err)
		}
	}
}

// takeNext sets inBackground, and reports whether there is more to build.
func (p *pipelines) takeNext() bool {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for _, queue := range [...]*[]pipelineKey{&p.wanted, &p.anticipated} {
		for len(*queue) > 0 {
			p.inBackground = (*queue)[0]
			*queue = slices.Delete(*queue, 0, 1)
			if p.built[p.inBackground] == nil { // or else a draw could not wait
				return true
			}
		}
	}
	p.inBackground = pipelineKey{}
	p.building = false
	return false
}

func (r *renderer) DropProgram(program *gpu.Program) {
	p := &r.device.pipelines
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for built := range p.ofProgram[program] {
		p.drop(built)
	}
	forget := func(key pipelineKey) bool {
		isDropped := slices.Contains(key.Programs[:], program)
		if isDropped {
			delete(p.built, key)
		}
		return isDropped
	}
	forget(p.inBackground)
	p.wanted = slices.DeleteFunc(p.wanted, forget)
	p.anticipated = slices.DeleteFunc(p.anticipated, forget)
}

func (p *pipelines) destroy() {
	p.mutex.Lock()
	p.wanted = nil
	p.anticipated = nil
	p.mutex.Unlock()
	p.builder.Wait()
	for _, built := range p.built {
		if built != nil {
			built.Release()
		}
	}
	p.disk.close()
}
