package glsl

import (
	"strconv"

	"github.com/glvk/glvk/internal/shader"
)

func (t functionTable) addNoise() {
	for size := 1; size <= 4; size++ {
		digit := strconv.Itoa(size)
		name := "noise" + digit
		t.add(name, digit+"G", inBothStages(noiseFunctions), func(l *lowering, a []value) value { return l.noise(a[0], size) })
		for _, f := range t[name] {
			f.isNoise = true
		}
	}
}

const noisePeriod = 13 * 13

// noiseSeeds makes each component of the result differ from the others.
var noiseSeeds = [4]float32{7, 48, 97, 140}

// noise returns some components of value noise. It hashes the integer points around a point, and interpolates the hashes.
func (l *lowering) noise(point value, size int) value {
	lowCorner := l.wrapToPeriod(l.Apply(shader.OpFloor, point))
	weights := l.hermite(l.Apply(shader.OpFract, point))

	// interpolate takes the hash of the coordinates before an axis, and interpolates along that axis and those after it.
	var interpolate func(hash value, axis int) value
	interpolate = func(hash value, axis int) value {
		if axis == int(l.Type(point).Size) {
			upToTwo := l.multiply(l.permute(hash), l.Float(2.0/(noisePeriod-1)))
			return l.subtract(upToTwo, l.Float(1))
		}
		corner := l.add(hash, l.Swizzle(lowCorner, axis))
		low := interpolate(l.permute(corner), axis+1)
		high := interpolate(l.permute(l.add(corner, l.Float(1))), axis+1)
		return l.Mix(low, high, l.Swizzle(weights, axis))
	}
	seeds := l.Constant(shader.Vec4, shader.Floats(noiseSeeds))
	return interpolate(l.Resize(seeds, size), 0)
}

// permute returns (26x + 1)x modulo noisePeriod. That polynomial permutes the residues, and floats hold its values exactly.
func (l *lowering) permute(x value) value {
	factor := l.add(l.multiply(x, l.Float(26)), l.Float(1))
	return l.wrapToPeriod(l.multiply(factor, x))
}

// wrapToPeriod returns whole numbers modulo noisePeriod. Adding a half keeps an inexact division from rounding a
// multiple of the period down.
func (l *lowering) wrapToPeriod(x value) value {
	period := l.Float(noisePeriod)
	quotient := l.Apply(shader.OpFloor, l.divide(l.add(x, l.Float(0.5)), period))
	return l.subtract(x, l.multiply(period, quotient))
}
