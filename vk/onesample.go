package vk

import "github.com/glvk/glvk/internal/core/contract/gpu"

// Vulkan cannot switch multisampling off. So a draw is made once for each sample, moved until that sample
// sees what the centre of its pixel would.

// samplePlaces gives Vulkan's standard sample locations, in sixteenths of a pixel.
var samplePlaces = map[int][][2]float32{
	2: {{12, 12}, {4, 4}},
	4: {{6, 2}, {14, 6}, {2, 10}, {10, 14}},
	8: {{9, 5}, {7, 11}, {13, 9}, {5, 3}, {3, 13}, {1, 7}, {11, 15}, {15, 1}},
	16: {{9, 9}, {7, 5}, {5, 10}, {12, 7}, {3, 6}, {10, 13}, {13, 11}, {11, 3},
		{6, 14}, {8, 1}, {4, 2}, {2, 12}, {0, 8}, {15, 4}, {14, 15}, {1, 0}},
}

// needsEachSample is false for lines that follow the diamond-exit rule, which cover whole pixels anyway.
func (r *renderer) needsEachSample(p *gpu.Pipeline) bool {
	return p.OneSample && r.pass.model.spec.Samples > 1 && r.device.adapter.properties.Limits.StandardSampleLocations != 0 &&
		(p.Topology == gpu.Triangles || !r.device.can.bresenhamLines)
}

// drawAlone makes a draw with some state in place of its own, and once for each sample if it needs that.
func (r *renderer) drawAlone(batch *gpu.Batch, draw *gpu.Draw, state *gpu.Pipeline, dynamic *gpu.Dynamic) error {
	drawShifted := func(shift [2]float32) error {
		err := r.bind(batch, draw, nil, state, dynamic, shift)
		if err == nil {
			r.drawRange(draw)
		}
		return err
	}
	if !r.needsEachSample(state) {
		return drawShifted([2]float32{})
	}
	for sample, place := range samplePlaces[r.pass.model.spec.Samples] {
		state.SamplesOff = ^uint16(1 << sample)
		if err := drawShifted([2]float32{place[0]/16 - 0.5, place[1]/16 - 0.5}); err != nil {
			return err
		}
	}
	return nil
}
