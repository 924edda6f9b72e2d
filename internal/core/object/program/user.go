package program

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/arb"
)

// State is the GL state that programs can read.
type State interface {
	BuiltIn(shader.State) gpu.Vec4
	FixedMatrix(name shader.FixedMatrix, columns []gpu.Vec4)
}

// Environment holds the parameters that all assembly programs of a kind share.
type Environment [2][arb.MaxEnvParameters]gpu.Vec4

// A User is a context as its programs see it. It has a [Stage] for each [Code] that it has drawn with.
type User struct {
	State       State
	Environment *Environment

	stages map[*Stage]bool
}

// Stage returns the stage for some code, or nil for nil.
func (u *User) Stage(c *Code) *Stage {
	if c == nil {
		return nil
	}
	for _, s := range c.stages {
		if s.user == u {
			return s
		}
	}
	s := newStage(c, u)
	c.stages = append(c.stages, s)
	if u.stages == nil {
		u.stages = map[*Stage]bool{}
	}
	u.stages[s] = true
	return s
}

// Release frees the pipelines of a user that is closing. No draw may be pending.
func (u *User) Release(r gpu.Renderer) {
	for s := range u.stages {
		s.release(r)
		s.stages = slices.DeleteFunc(s.stages, func(other *Stage) bool { return other == s })
	}
}
