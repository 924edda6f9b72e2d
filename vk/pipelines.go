package vk

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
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
	general bool
}

// pipelines holds the pipelines that a device's renderers have needed.
//
// No frame waits for the shader compiler if a general pipeline can stand in. The special one is then built in
// the background. A general pipeline's shaders are compiled once, at the first draw, and later ones only link them.
type pipelines struct {
	device *Device
	disk   diskCache

	mutex sync.Mutex
	pipelineTable
	// wanted lists what the background is to build. Its keys are in built already, with no pipeline.
	wanted     []pipelineKey
	builder    sync.WaitGroup
	building   bool
	hasGeneral bool
}

func (p *pipelines) init(d *Device) error {
	p.device = d
	p.pipelineTable.init(d.isSoftware())
	return p.disk.open(d)
}

// find returns a pipeline that draws as a key says, held by a frame, and whether the key is new.
func (p *pipelines) find(key *pipelineKey, holder *frame) (found *pipeline, isNew bool, err error) {
	found, known := p.lookUp(key, holder)
	if found != nil {
		return found, false, nil
	}
	if d := p.device; d.features.generalPipelines && key.hasGeneral() {
		found, err = p.findGeneral(key.general(&d.features), holder)
		if found != nil || err != nil {
			if !known && !d.settings.OnlyGeneralPipelines {
				p.buildLater(*key)
			}
			return found, !known && !d.settings.OnlyGeneralPipelines, err
		}
	}
	found, err = p.buildNow(*key, holder, true)
	return found, !known, err
}

// findGeneral returns nil if the pipeline would take longer to get than a special one.
func (p *pipelines) findGeneral(key pipelineKey, holder *frame) (*pipeline, error) {
	found, known := p.lookUp(&key, holder)
	if known {
		return found, nil
	}
	p.mutex.Lock()
	compile := !p.hasGeneral || p.device.settings.OnlyGeneralPipelines
	p.hasGeneral = true
	p.mutex.Unlock()
	found, err := p.buildNow(key, holder, compile)
	if found == nil && err == nil {
		p.buildLater(key)
	}
	return found, err
}

// hasGeneral reports whether the general shaders can do all that a key asks for.
func (key *pipelineKey) hasGeneral() bool {
	const later = limit.TextureUnits - gpu.GeneralUnits
	return key.Programs == [2]*gpu.Program{} && key.Shader.ColorOutputs() == 1 && [later]gpu.Unit(key.Shader.Units[gpu.GeneralUnits:]) == [later]gpu.Unit{} &&
		slices.Max(key.Inputs[generalInputs:]) == gpu.Unused && slices.Max(key.Inputs[:]) < gpu.PerInstance
}

// general returns the key of the general pipeline that can stand in for a special one.
func (key *pipelineKey) general(f *features) pipelineKey {
	general := *key
	general.General = true
	general.Shader = gpu.Shader{}
	general.Fragment = max(key.Fragment, gpu.FullFragment)
	if f.ClipDistances {
		general.Shader.Features = gpu.ClipDistances
	}
	for i, format := range key.Inputs[:generalInputs] {
		general.Inputs[i] = max(format, gpu.Float1)
		if f.dynamicInputs {
			general.Inputs[i] = gpu.Unused
		}
	}
	return general
}

// lookUp reports a key as known also while its pipeline is being built.
func (p *pipelines) lookUp(key *pipelineKey, holder *frame) (found *pipeline, known bool) {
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
func (p *pipelines) buildNow(key pipelineKey, holder *frame, mayCompile bool) (*pipeline, error) {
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
		// After a failure the general pipeline goes on standing in.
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
