package vk

import (
	"sync"

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

const maxPipelines = 2048

// A pipelineKey is a pipeline's state and the kind of target that it draws to.
type pipelineKey struct {
	gpu.Pipeline
	colorFormat api.Format // undefined without a colour image
	samples     uint16
	hasDepth    bool
}

type pipeline struct {
	resource
	handle api.Pipeline
}

// pipelines holds the pipelines that a device's renderers have needed.
type pipelines struct {
	device *Device
	disk   diskCache

	mutex sync.Mutex
	built map[pipelineKey]*pipeline
}

func (p *pipelines) init(d *Device) error {
	p.device, p.built = d, map[pipelineKey]*pipeline{}
	return p.disk.open(d)
}

// find returns the pipeline for a key, held by a frame, and whether it had to be built.
func (p *pipelines) find(key *pipelineKey, holder *frame) (found *pipeline, built bool, err error) {
	p.mutex.Lock()
	if found = p.built[*key]; found != nil {
		holder.hold(&found.resource)
	}
	p.mutex.Unlock()
	if found != nil {
		return found, false, nil
	}
	if !api.EnterDriver() {
		return nil, false, errExiting
	}
	defer api.LeaveDriver()
	// Compiling is slow, and must not stall the other renderers.
	if found, err = p.build(*key); err != nil {
		return nil, false, p.device.creationError(err)
	}
	holder.hold(&found.resource)
	p.keep(*key, found)
	p.disk.saveSoon()
	return found, true, nil
}

func (p *pipelines) keep(key pipelineKey, built *pipeline) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if twin := p.built[key]; twin != nil {
		twin.Release()
	} else if len(p.built) == maxPipelines {
		// A map's order is random, which suits a program that cycles through too many states.
		for victim, old := range p.built {
			old.Release()
			delete(p.built, victim)
			break
		}
	}
	p.built[key] = built
}

func (p *pipelines) destroy() {
	for _, built := range p.built {
		built.Release()
	}
	p.disk.close()
}
