package gl

import "github.com/glvk/glvk/internal/core/contract/gpu"

// A query is an occlusion query: section 4.1.7.
type query struct {
	name    uint32
	target  Enum
	counter gpu.Query
}

type queryContext struct {
	queries     names[query]
	activeQuery *query
}

// isQueryTarget lists targets of which only one can be active at a time.
func isQueryTarget(target Enum) bool { return target == SAMPLES_PASSED || target == ANY_SAMPLES_PASSED }

func (c *Context) isCounting(target Enum) bool {
	return c.activeQuery != nil && c.activeQuery.target == target
}

func (c *Context) genQueries(out []uint32)  { c.queries.generate(out) }
func (c *Context) isQuery(name uint32) bool { return c.queries.lookUp(name) != nil }

func (c *Context) deleteQueries(queries []uint32) {
	for _, name := range queries {
		q := c.queries.remove(name)
		if q == nil {
			continue
		}
		if q == c.activeQuery {
			c.endQuery(q.target)
		}
		q.counter.Release()
	}
}

func (c *Context) closeQueries() {
	c.engine.EndQuery()
	for _, q := range c.queries.all {
		q.counter.Release()
	}
}

func (c *Context) beginQuery(target Enum, name uint32) {
	if !c.require(isQueryTarget(target), INVALID_ENUM) {
		return
	}
	if !c.require(name != 0 && c.activeQuery == nil, INVALID_OPERATION) {
		return
	}
	q := c.queries.lookUp(name)
	if !c.require(q == nil || q.target == target, INVALID_OPERATION) {
		return
	}
	if q == nil {
		q = &query{name: name, target: target}
		c.queries.set(name, q)
	} else {
		q.counter.Release()
	}
	q.counter = c.engine.BeginQuery()
	c.activeQuery = q
}

func (c *Context) endQuery(target Enum) {
	if !c.require(isQueryTarget(target), INVALID_ENUM) {
		return
	}
	if !c.require(c.isCounting(target), INVALID_OPERATION) {
		return
	}
	c.engine.EndQuery()
	c.activeQuery = nil
}

func (c *Context) getQuery(target, pname Enum) answer {
	switch {
	case !isQueryTarget(target):
	case pname == QUERY_COUNTER_BITS && target == ANY_SAMPLES_PASSED:
		return c.numbers(1)
	case pname == QUERY_COUNTER_BITS:
		return c.numbers(32)
	case pname == CURRENT_QUERY && c.isCounting(target):
		return answerOf(c, c.activeQuery.name)
	case pname == CURRENT_QUERY:
		return c.numbers(0)
	}
	return c.invalid(INVALID_ENUM)
}

func (c *Context) getQueryObject(name uint32, pname Enum) answer {
	q := c.queries.lookUp(name)
	switch {
	case q == nil || q == c.activeQuery:
		return c.invalid(INVALID_OPERATION)
	case pname == QUERY_RESULT:
		samples, _ := q.counter.Result(true)
		if q.target == ANY_SAMPLES_PASSED {
			return c.truth(samples > 0)
		}
		return c.numbers(float64(samples))
	case pname == QUERY_RESULT_AVAILABLE:
		_, ready := q.counter.Result(false)
		return c.truth(ready)
	}
	return c.invalid(INVALID_ENUM)
}
