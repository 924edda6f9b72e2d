package gl

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/object/bezier"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// The maps of each dimension, in the order of their enums.
const (
	colorMap = iota
	indexMap
	normalMap
	firstTexCoordMap
	vertex3Map = firstTexCoordMap + 4
	vertex4Map = vertex3Map + 1
)

// mapKinds gives the slot that each map feeds, and its size (table 5.1).
var mapKinds = [limit.EvalMaps]struct{ slot, size int }{
	{slot: vertex.Color, size: 4},
	{slot: vertex.ColorIndex, size: 1},
	{slot: vertex.Normal, size: 3},
	{slot: vertex.TexCoord0, size: 1},
	{slot: vertex.TexCoord0, size: 2},
	{slot: vertex.TexCoord0, size: 3},
	{slot: vertex.TexCoord0, size: 4},
	{slot: vertex.Position, size: 3},
	{slot: vertex.Position, size: 4},
}

// evalContext holds the maps of section 5.1, by dimension. A curve is a patch of order 1 in v.
type evalContext struct {
	evalMaps       [2][limit.EvalMaps]bezier.Patch
	spareMapPoints []gpu.Vec4
}

func (c *Context) initEvaluators() {
	initial := vertex.Initial()
	for dimension := range c.evalMaps {
		for i, kind := range mapKinds {
			point := initial[kind.slot]
			if kind.size < 4 {
				point[3] = 1
			}
			c.evalMaps[dimension][i] = bezier.Patch{
				Order:  [2]int{1, 1},
				Domain: [4]float32{0, 1, 0, 1},
				Points: []gpu.Vec4{point},
			}
		}
	}
}

func map1[T float32 | float64](c *Context, target Enum, u1, u2 T, stride, order int, points []T) {
	defineMap(c, 0, target-MAP1_COLOR_4, [4]T{u1, u2, 0, 1}, [2]int{stride, 4}, [2]int{order, 1}, points)
}

func map2[T float32 | float64](c *Context, target Enum, u1, u2 T, uStride, uOrder int, v1, v2 T, vStride, vOrder int, points []T) {
	defineMap(c, 1, target-MAP2_COLOR_4, [4]T{u1, u2, v1, v2}, [2]int{uStride, vStride}, [2]int{uOrder, vOrder}, points)
}

func defineMap[T float32 | float64](c *Context, dimension int, i Enum, domain [4]T, stride, order [2]int, points []T) {
	if i >= limit.EvalMaps {
		c.failOrRecord(INVALID_ENUM)
		return
	}
	size := mapKinds[i].size
	patch := bezier.Patch{
		Order:  order,
		Domain: [4]float32{float32(domain[0]), float32(domain[1]), float32(domain[2]), float32(domain[3])},
	}
	isDomainEmpty := patch.Domain[0] == patch.Domain[1] || patch.Domain[2] == patch.Domain[3]
	pointsOverlap := min(stride[0], stride[1]) < size
	isOrderBad := min(order[0], order[1]) < 1 || max(order[0], order[1]) > limit.EvalOrder
	lastPoint := int64(order[0]-1)*int64(stride[0]) + int64(order[1]-1)*int64(stride[1])
	if isDomainEmpty || pointsOverlap || isOrderBad || int64(len(points)) < lastPoint+int64(size) {
		c.failOrRecord(INVALID_VALUE)
		return
	}
	// Programs define maps in every frame, so reuse the allocation.
	patch.Points = c.spareMapPoints[:0]
	for u := range order[0] {
		for v := range order[1] {
			point := gpu.Vec4{3: 1}
			for k, component := range points[u*stride[0]+v*stride[1]:][:size] {
				point[k] = float32(component)
			}
			patch.Points = append(patch.Points, point)
		}
	}
	c.spareMapPoints = patch.Points
	if c.recording {
		var saved bezier.Patch
		saved.Set(&patch)
		if c.record(func(c *Context) { c.setMap(dimension, i, &saved) }) {
			return
		}
	}
	c.setMap(dimension, i, &patch)
}

func (c *Context) setMap(dimension int, i Enum, patch *bezier.Patch) {
	if c.refused() {
		return
	}
	if !c.require(c.state.ActiveUnit == 0, INVALID_OPERATION) {
		return
	}
	c.evalMaps[dimension][i].Set(patch)
}

func (c *Context) getMap(target, query Enum) answer {
	dimension := 0
	i := target - MAP1_COLOR_4
	if target >= MAP2_COLOR_4 {
		dimension = 1
		i = target - MAP2_COLOR_4
	}
	if i >= limit.EvalMaps {
		return c.invalid(INVALID_ENUM)
	}
	switch patch := &c.evalMaps[dimension][i]; query {
	case ORDER:
		return answerOf(c, patch.Order[:dimension+1]...)
	case DOMAIN:
		return answerOf(c, patch.Domain[:2*dimension+2]...)
	case COEFF:
		var coefficients []float32
		for _, point := range patch.Points {
			coefficients = append(coefficients, point[:mapKinds[i].size]...)
		}
		return answerOf(c, coefficients...)
	}
	return c.invalid(INVALID_ENUM)
}

func (c *Context) evalCoord1(u float32)    { c.evaluate(0, &c.state.Eval.Map1, u, 0) }
func (c *Context) evalCoord2(u, v float32) { c.evaluate(1, &c.state.Eval.Map2, u, v) }

// evaluate makes a vertex from the enabled maps, and leaves the current values as they were.
// Of the maps for one slot, the last prevails.
func (c *Context) evaluate(dimension int, enabled *[limit.EvalMaps]bool, u, v float32) {
	positionMap := vertex4Map
	if !enabled[positionMap] {
		positionMap = vertex3Map
	}
	if !enabled[positionMap] || c.closed {
		return
	}
	maps := &c.evalMaps[dimension]
	current := c.state.Current
	for i, kind := range mapKinds[:vertex3Map] {
		if enabled[i] {
			c.state.Current[kind.slot] = maps[i].At(u, v)
		}
	}
	var position gpu.Vec4
	if dimension == 1 && c.state.Eval.AutoNormal {
		position, c.state.Current[vertex.Normal] = maps[positionMap].WithNormal(u, v)
	} else {
		position = maps[positionMap].At(u, v)
	}
	if positionMap == vertex3Map {
		position[3] = 1
	}
	c.emit(position[0], position[1], position[2], position[3])
	if c.state.Current[vertex.Normal][vertex.OriginOfNormal] != vertex.NeverSet {
		current[vertex.Normal][vertex.OriginOfNormal] = vertex.Fresh // the program does give normals
	}
	c.state.Current = current
}

func (c *Context) mapGrid1(segments int, u1, u2 float32) {
	if !c.require(segments > 0, INVALID_VALUE) {
		return
	}
	c.state.Eval.Segments1 = segments
	c.state.Eval.Grid1 = [2]float32{u1, u2}
}

func (c *Context) mapGrid2(uSegments int, u1, u2 float32, vSegments int, v1, v2 float32) {
	if !c.require(uSegments > 0 && vSegments > 0, INVALID_VALUE) {
		return
	}
	c.state.Eval.Segments2 = [2]int{uSegments, vSegments}
	c.state.Eval.Grid2 = [4]float32{u1, u2, v1, v2}
}

// gridValue is exact at both ends, so that neighbouring patches meet.
func gridValue(i, segments int, from, to float32) float32 {
	if i == segments {
		return to
	}
	return from + float32(i)*(to-from)/float32(segments)
}

func (c *Context) evalPoint1(i int) {
	e := &c.state.Eval
	c.evalCoord1(gridValue(i, e.Segments1, e.Grid1[0], e.Grid1[1]))
}

func (c *Context) evalPoint2(i, j int) {
	e := &c.state.Eval
	c.evalCoord2(gridValue(i, e.Segments2[0], e.Grid2[0], e.Grid2[1]), gridValue(j, e.Segments2[1], e.Grid2[2], e.Grid2[3]))
}

// sweep makes one primitive of the points that each step from first to last evaluates.
func (c *Context) sweep(mode vertex.Mode, first, last int, point func(int)) {
	c.beginPrimitive(mode)
	for i := range int64(last) - int64(first) + 1 {
		point(first + int(i))
	}
	c.endPrimitive()
}

func (c *Context) evalMesh1(style Enum, i1, i2 int) {
	switch {
	case style != POINT && style != LINE:
		c.fail(INVALID_ENUM)
	case int64(i2)-int64(i1) > maxDrawVertices:
		c.fail(OUT_OF_MEMORY)
	case style == POINT:
		c.sweep(vertex.Points, i1, i2, c.evalPoint1)
	default:
		c.sweep(vertex.LineStrip, i1, i2, c.evalPoint1)
	}
}

func (c *Context) evalMesh2(style Enum, i1, i2, j1, j2 int) {
	if !c.require(style >= POINT && style <= FILL, INVALID_ENUM) {
		return
	}
	if i2 < i1 || j2 < j1 {
		return
	}
	if !c.require(int64(i2)-int64(i1) < maxDrawVertices/(int64(j2)-int64(j1)+1), OUT_OF_MEMORY) {
		return
	}
	for row := range j2 - j1 + 1 {
		j := j1 + row
		switch {
		case style == POINT:
			c.sweep(vertex.Points, i1, i2, func(i int) { c.evalPoint2(i, j) })
		case style == LINE:
			c.sweep(vertex.LineStrip, i1, i2, func(i int) { c.evalPoint2(i, j) })
		case j < j2:
			c.sweep(vertex.QuadStrip, i1, i2, func(i int) {
				c.evalPoint2(i, j)
				c.evalPoint2(i, j+1)
			})
		}
	}
	for i := i1; i <= i2 && style == LINE; i++ {
		c.sweep(vertex.LineStrip, j1, j2, func(j int) { c.evalPoint2(i, j) })
	}
}
