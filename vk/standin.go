package vk

import (
	"slices"
	"time"
	"unique"

	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// A stand-in is a pipeline that serves many keys, and draws while the specialized one is built in the background.
// Fixed function has the ubershader, which is compiled at the first draw, and which later pipelines only link.
// A user's program has a flexible pipeline, whose compiling starts at the program's link.

func (key *pipelineKey) standsIn() bool { return key.Uber || key.Shader.Features&gpu.Flexible != 0 }

// findStandIn returns nil if a key has none, or none that is quicker to get than its own pipeline.
func (p *pipelines) findStandIn(key *pipelineKey, holder *submission) (*pipeline, error) {
	if key.fitsUbershader() {
		return p.findUber(key.uber(&p.device.can), holder)
	}
	flexible, ok := key.flexible(p.device)
	if !ok {
		return nil, nil
	}
	if found, _ := p.lookUp(&flexible, holder); found != nil {
		return found, nil
	}
	return p.buildNow(flexible, holder, true)
}

// findUber returns nil if the pipeline would take longer to get than a specialized one.
func (p *pipelines) findUber(key pipelineKey, holder *submission) (*pipeline, error) {
	found, known := p.lookUp(&key, holder)
	if known {
		return found, nil
	}
	p.mutex.Lock()
	mayCompile := !p.hasCompiledUber || p.device.settings.OnlyUbershaders
	p.hasCompiledUber = true
	p.mutex.Unlock()
	if !mayCompile && !p.device.can.cacheControl {
		return p.linkByTrial(key, holder)
	}
	start := time.Now()
	found, err := p.buildNow(key, holder, mayCompile)
	p.firstUberTime.CompareAndSwap(0, int64(time.Since(start)))
	if found == nil && err == nil {
		p.buildLater(key, &p.wanted)
	}
	return found, err
}

// linkByTrial is for a device that cannot say whether a pipeline needs compiling. Some drivers compile the ubershader
// anew for each, which only the clock shows.
func (p *pipelines) linkByTrial(key pipelineKey, holder *submission) (*pipeline, error) {
	const (
		quickLink  = 8 * time.Millisecond
		mostTrials = 2
	)
	// A busy machine slows a link down, but not to a fair part of the time that compiling took.
	slowLink := max(quickLink, time.Duration(p.firstUberTime.Load())/4)
	if p.slowLinks.Load() >= mostTrials {
		return nil, nil
	}
	start := time.Now()
	found, err := p.buildNow(key, holder, true)
	if time.Since(start) < slowLink {
		p.slowLinks.Store(0)
	} else {
		p.slowLinks.Add(1)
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
		uber.Inputs[i] = can.standInFormat(format)
	}
	return uber
}

// standInFormat returns the format that a stand-in's key has for an input, which a draw may lack.
func (can *capabilities) standInFormat(format gpu.InputFormat) gpu.InputFormat {
	switch {
	case can.dynamicInputs:
		return gpu.UnsignedByte1 // Vulkan ignores it, but older validation layers hold each draw to its alignment
	case format == gpu.Unused:
		return gpu.Float1
	}
	return format
}

// flexible returns the key of the stand-in for a pipeline that has a program.
func (key *pipelineKey) flexible(d *Device) (flexible pipelineKey, ok bool) {
	if key.Programs == [2]*gpu.Program{} || slices.Max(key.Inputs[:]) >= gpu.PerInstance {
		return flexible, false
	}
	flexible = *key
	for stage, program := range key.Programs {
		if program == nil {
			continue
		}
		if program.Flexible == nil {
			return flexible, false
		}
		flexible.Programs[stage] = program.Flexible
	}
	hasObjectColor := flexible.Shader.MakeFlexible().ObjectColor != 0
	inputs := 0
	for location, format := range key.Inputs {
		if format != gpu.Unused || location == gpu.InputObject || location == gpu.InputColor && hasObjectColor {
			flexible.Inputs[location] = d.can.standInFormat(format)
			inputs++
		}
	}
	return flexible, inputs <= d.info.Features.MostInputs
}

func (r *renderer) Anticipate(target *gpu.Target, state *gpu.Pipeline) {
	d := r.device
	key := pipelineKey{Pipeline: *state, target: d.kindOf(target)}
	if !d.can.dynamicState {
		// The guess is likely to be wrong, but a driver then finds the shaders in its cache.
		key.fixed = unique.Make(fixedState{})
	}
	d.suitTarget(&key)
	if flexible, ok := key.flexible(d); ok && d.policy.ubershaders {
		d.pipelines.buildLater(flexible, &d.pipelines.anticipated)
	}
}
