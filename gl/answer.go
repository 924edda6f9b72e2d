package gl

import (
	"math"

	"github.com/glvk/glvk/internal/core/base/numeric"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// An answer is the result of a query, before it takes the type that the program asked for.
// It is valid until the next query.
type answer struct {
	values []float64
	// normalized marks colours, normals and depths.
	normalized bool
}

func (c *Context) numbers(values ...float64) answer { return answerOf(c, values...) }

func answerOf[T int | uint32 | float32 | float64](c *Context, values ...T) answer {
	c.answers = c.answers[:0]
	for _, value := range values {
		c.answers = append(c.answers, float64(value))
	}
	return answer{values: c.answers}
}

func (c *Context) truth(value bool) answer {
	if value {
		return c.numbers(1)
	}
	return c.numbers(0)
}

func (c *Context) colorAnswer(color gpu.Vec4) answer {
	return answer{answerOf(c, color[:]...).values, true}
}

// invalid fails a query, which then writes nothing.
func (c *Context) invalid(code Enum) answer {
	c.fail(code)
	return answer{}
}

// deliver converts an answer by the rules of section 6.1.2.
func deliver[T bool | int32 | int64 | uint32 | float32 | float64](c *Context, out []T, a answer) {
	if !c.require(len(out) >= len(a.values), INVALID_VALUE) {
		return
	}
	for i, value := range a.values {
		switch place := any(&out[i]).(type) {
		case *bool:
			*place = value != 0
		case *float32:
			*place = float32(value)
		case *float64:
			*place = value
		case *uint32:
			*place = uint32(min(max(value, 0), math.MaxUint32))
		case *int64:
			*place = int64(math.Round(value))
			if a.normalized {
				*place = int64(numeric.ToInt(value))
			}
		case *int32:
			*place = int32(numeric.Round(value))
			if a.normalized {
				*place = numeric.ToInt(value)
			}
		}
	}
}
