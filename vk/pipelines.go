package vk

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// A pipelineKey is a pipeline's state and the kind of target that it draws to.
type pipelineKey struct {
	gpu.Pipeline
	target *targetKind
}

type pipeline struct {
	resource
	key pipelineKey
	// dropped tells the renderers that remember the pipeline to forget it.
	dropped atomic.Bool
	handle  api.Pipeline
	layout  *layout
	isUber  bool
}

// pipelines holds the pipelines that a device's renderers have needed.
//
// No frame waits for the shader compiler if an ubershader can stand in. The specialized pipeline is then built in
// the background. The ubershader is compiled once, at the first draw, and later pipelines only link it.
type pipelines struct {
	device *Device
	disk   diskCache

	mutex sync.Mutex
	pipelineTable
	// wanted lists what the background is to build. Its keys are in built already, with no pipeline.
	wanted          []pipelineKey
	builder         sync.WaitGroup
	building        bool
	hasCompiledUber bool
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
	if d.policy.ubershaders && key.fitsUbershader() {
		found, err = p.findUber(key.uber(&d.can), holder)
	}
	if found == nil && err == nil {
		found, err = p.buildNow(*key, holder, true)
		return found, !known, err
	}
	isNew = !known && !d.settings.OnlyUbershaders
	if isNew {
		p.buildLater(*key)
	}
	return found, isNew, err
}

// findUber returns nil if the pipeline would take longer to get than a specialized one.
func (p *pipelines) findUber(key pipelineKey, holder *submission) (*pipeline, error) {
	found, known := p.lookUp(&key, holder)
	if known {
		return found, nil
	}
	p.mutex.Lock()
	compile := !p.hasCompiledUber || p.device.settings.OnlyUbershaders
	p.hasCompiledUber = true
	p.mutex.Unlock()
	found, err := p.buildNow(key, holder, compile)
	if found == nil && err == nil {
		p.buildLater(key)
	}
	return found, err
}

// fitsUbershader reports whether the ubershader can do all that a key asks for.
func (key *pipelineKey) fitsUbershader() bool {
	isEnabled := func(unit gpu.Unit) bool { return unit != gpu.Unit{} }
	return key.Programs == [2]*gpu.Program{} &&
		key.Shader.ColorOutputs() == 1 &&
		!slices.ContainsFunc(key.Shader.Units[gpu.UberUnits:], isEnabled) &&
		slices.Max(key.Inputs[uberInputs:]) == gpu.Unused &&
		slices.Max(key.Inputs[:]) < gpu.PerInstance
}

// uber returns the key of the ubershader pipeline that can stand in for a specialized one.
func (key *pipelineKey) uber(can *capabilities) pipelineKey {
	uber := *key
	uber.Uber = true
	uber.Shader = gpu.Shader{}
	uber.Fragment = max(key.Fragment, gpu.FullFragment)
	if can.clipDistances {
		uber.Shader.Features = gpu.ClipDistances
	}
	for i, format := range key.Inputs[:uberInputs] {
		uber.Inputs[i] = max(format, gpu.Float1)
		if can.dynamicInputs {
			uber.Inputs[i] = gpu.Unused
		}
	}
	return uber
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
	p.add(built)
	p.mutex.Unlock()
	p.disk.saveSoon()
	return built, nil
}

func (p *pipelines) buildLater(key pipelineKey) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if _, known := p.built[key]; known {
		return
	}
	p.built[key] = nil
	p.wanted = append(p.wanted, key)
	if !p.building {
		p.building = true
		p.builder.Go(p.buildWanted)
	}
}

func (p *pipelines) buildWanted() {
	for {
		p.mutex.Lock()
		p.building = len(p.wanted) > 0
		if !p.building {
			p.mutex.Unlock()
			return
		}
		key := p.wanted[0]
		p.wanted = slices.Delete(p.wanted, 0, 1)
		p.mutex.Unlock()
		// After a failure the ubershader goes on standing in.
		if _, err := p.buildNow(key, nil, true); err != nil {
			p.device.settings.Log().Debug("a pipeline was not built", "error", err)
		}
	}
}

func (r *renderer) DropProgram(program *gpu.Program) {
	p := &r.device.pipelines
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for built := range p.ofProgram[program] {
		p.drop(built)
	}
}

func (p *pipelines) destroy() {
	p.mutex.Lock()
	p.wanted = nil
	p.mutex.Unlock()
	p.builder.Wait()
	for _, built := range p.built {
		if built != nil {
			built.Release()
		}
	}
	p.disk.close()
}
