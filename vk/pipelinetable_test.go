package vk

import (
	"testing"

	"github.com/glvk/glvk/internal/core/contract/gpu"
)

func TestLiveProgramsKeepTheirPipelinesWithinTheBudget(t *testing.T) {
	const programs = 2600
	var table pipelineTable
	table.init(policyFor(&adapter{DeviceSummary: DeviceSummary{Kind: "discrete"}}).pipelineBytes)
	alive := 0
	add := func() {
		p := &pipeline{}
		p.key.Programs[0] = new(gpu.Program)
		p.own(func() { alive-- })
		alive++
		table.add(p)
	}
	for range programs {
		add()
	}
	if alive != programs {
		t.Errorf("%d programs have %d pipelines", programs, alive)
	}
	table.roomForPrograms = 0
	add()
	if alive != programs || len(table.built) != programs || len(table.ofProgram) != programs {
		t.Errorf("with the budget spent, %d pipelines are alive, and %d in the table", alive, len(table.built))
	}
}
