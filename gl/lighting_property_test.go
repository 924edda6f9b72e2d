package gl_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/test/rendertest"
)

// This file works out lighting in float64 straight from section 2.14.1, sharing no code with glvk.

type vec [3]float64

func (a vec) dot(b vec) float64        { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }
func (a vec) add(k float64, b vec) vec { return vec{a[0] + k*b[0], a[1] + k*b[1], a[2] + k*b[2]} }
func (a vec) times(b vec) vec          { return vec{a[0] * b[0], a[1] * b[1], a[2] * b[2]} }
func (a vec) unit() vec                { return vec{}.add(1/math.Sqrt(a.dot(a)), a) }
func (a vec) floats(last float64) []float32 {
	return []float32{float32(a[0]), float32(a[1]), float32(a[2]), float32(last)}
}

// invert is Gauss-Jordan elimination on rows.
func invert(m [3]vec) [3]vec {
	inverse := [3]vec{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}
	for column := range 3 {
		for row := column; row < 3; row++ {
			if math.Abs(m[row][column]) > math.Abs(m[column][column]) {
				m[row], m[column], inverse[row], inverse[column] = m[column], m[row], inverse[column], inverse[row]
			}
		}
		pivot := 1 / m[column][column]
		m[column] = vec{}.add(pivot, m[column])
		inverse[column] = vec{}.add(pivot, inverse[column])
		for row := range 3 {
			if factor := -m[row][column]; row != column {
				m[row] = m[row].add(factor, m[column])
				inverse[row] = inverse[row].add(factor, inverse[column])
			}
		}
	}
	return inverse
}

type modelLight struct {
	ambient, diffuse, specular, position, spot, attenuation vec
	w, cutoff, exponent                                     float64
}

type modelScene struct {
	lights                          []modelLight
	ambient                         vec
	normalize, rescale, localViewer bool
}

type modelVertex struct {
	rows                                 [3]vec // of the modelview
	normal, eye                          vec
	ambient, diffuse, specular, emission vec
	alpha, shininess                     float64
}

// shade also reports whether the vertex is so near a step in the equation that rounding decides.
func (s *modelScene) shade(v *modelVertex) (color rgba, doubtful bool) {
	inverse := invert(v.rows)
	n := vec{}.add(v.normal[0], inverse[0]).add(v.normal[1], inverse[1]).add(v.normal[2], inverse[2])
	if s.rescale {
		n = vec{}.add(1/math.Sqrt(inverse[2].dot(inverse[2])), n)
	}
	if s.normalize {
		n = n.unit()
	}
	sum := v.emission.add(1, v.ambient.times(s.ambient))
	for _, l := range s.lights {
		toLight := l.position
		factor := 1.0
		toEye := vec{0, 0, 1}
		if l.w != 0 {
			toLight = vec{}.add(1/l.w, l.position).add(-1, v.eye)
			d := math.Sqrt(toLight.dot(toLight))
			factor /= l.attenuation.dot(vec{1, d, d * d})
		}
		toLight = toLight.unit()
		if l.cutoff != 180 {
			aim := -toLight.dot(l.spot.unit())
			edge := math.Cos(l.cutoff * math.Pi / 180)
			doubtful = doubtful || math.Abs(aim-edge) < 1e-3
			if aim < edge {
				continue
			}
			factor *= math.Pow(aim, l.exponent)
		}
		if s.localViewer {
			toEye = vec{}.add(-1, v.eye).unit()
		}
		facing := n.dot(toLight)
		doubtful = doubtful || math.Abs(facing) < 1e-3
		sum = sum.add(factor, v.ambient.times(l.ambient)).add(factor*max(facing, 0), v.diffuse.times(l.diffuse))
		if facing > 0 {
			sum = sum.add(factor*math.Pow(max(n.dot(toLight.add(1, toEye).unit()), 0), v.shininess), v.specular.times(l.specular))
		}
	}
	return rgba{min(sum[0], 1), min(sum[1], 1), min(sum[2], 1), v.alpha}, doubtful
}

type dice struct{ *rand.Rand }

func (d dice) between(low, high float64) float64 {
	return float64(float32(low + (high-low)*d.Float64()))
}
func (d dice) flip() bool { return d.IntN(2) == 0 }
func (d dice) vec(low, high float64) vec {
	return vec{d.between(low, high), d.between(low, high), d.between(low, high)}
}

func setCapability(c *gl.Context, capability gl.Enum, on bool) {
	if on {
		c.Enable(capability)
	} else {
		c.Disable(capability)
	}
}

func (d dice) scene(c *gl.Context) (s modelScene) {
	s = modelScene{ambient: d.vec(0, 0.3), normalize: d.flip(), rescale: d.flip(), localViewer: d.flip()}
	c.LoadIdentity()
	setCapability(c, gl.NORMALIZE, s.normalize)
	setCapability(c, gl.RESCALE_NORMAL, s.rescale)
	c.LightModelfv(gl.LIGHT_MODEL_AMBIENT, s.ambient.floats(1))
	c.LightModeli(gl.LIGHT_MODEL_LOCAL_VIEWER, map[bool]int{true: 1}[s.localViewer])
	share := d.between(0.1, 1.2)
	for light := gl.Enum(gl.LIGHT0); light <= gl.LIGHT7; light++ {
		l := modelLight{ambient: d.vec(0, 0.1), diffuse: d.vec(0, 0.6), specular: d.vec(0, 0.6), position: d.vec(-40, 40),
			spot: d.vec(-1, 1), attenuation: vec{d.between(0.5, 1), d.between(0, 0.02), d.between(0, 0.001)},
			w: float64(d.IntN(3)), cutoff: []float64{180, d.between(30, 90)}[d.IntN(2)], exponent: float64(d.IntN(4))}
		c.Lightfv(light, gl.AMBIENT, l.ambient.floats(1))
		c.Lightfv(light, gl.DIFFUSE, l.diffuse.floats(1))
		c.Lightfv(light, gl.SPECULAR, l.specular.floats(1))
		c.Lightfv(light, gl.POSITION, l.position.floats(l.w))
		c.Lightfv(light, gl.SPOT_DIRECTION, l.spot.floats(0))
		c.Lightf(light, gl.SPOT_CUTOFF, float32(l.cutoff))
		c.Lightf(light, gl.SPOT_EXPONENT, float32(l.exponent))
		for i, k := range l.attenuation {
			c.Lightf(light, gl.CONSTANT_ATTENUATION+gl.Enum(i), float32(k))
		}
		on := d.Float64() < share
		setCapability(c, light, on)
		if on {
			s.lights = append(s.lights, l)
		}
	}
	return s
}

// vertex sets a matrix, a material and a normal for the origin, which lands on a pixel's centre.
func (d dice) vertex(c *gl.Context, x, y int) modelVertex {
	v := modelVertex{normal: d.vec(-1, 1), eye: vec{float64(x) + 0.5, float64(y) + 0.5, d.between(-20, -1)},
		ambient: d.vec(0, 1), diffuse: d.vec(0, 1), specular: d.vec(0, 1), emission: d.vec(0, 0.2),
		alpha: d.between(0, 1), shininess: float64(d.IntN(20))}
	m := [16]float64{12: v.eye[0], 13: v.eye[1], 14: v.eye[2], 15: 1}
	for row := range v.rows {
		v.rows[row] = d.vec(-0.7, 0.7)
		v.rows[row][(row+x)%3] += 2 * float64(1-2*d.IntN(2)) // keeps it far from singular
		m[row] = v.rows[row][0]
		m[4+row] = v.rows[row][1]
		m[8+row] = v.rows[row][2]
	}
	c.LoadMatrixd(m)
	c.Materialfv(gl.FRONT, gl.AMBIENT, v.ambient.floats(1))
	c.Materialfv(gl.FRONT, gl.DIFFUSE, v.diffuse.floats(v.alpha))
	c.Materialfv(gl.FRONT, gl.SPECULAR, v.specular.floats(1))
	c.Materialfv(gl.FRONT, gl.EMISSION, v.emission.floats(1))
	c.Materialf(gl.FRONT, gl.SHININESS, float32(v.shininess))
	c.Normal3dv(v.normal)
	return v
}

// Both the shader and the CPU, which lights the raster position, must agree with the model.
func TestLightingAgreesWithAnIndependentModel(t *testing.T) {
	c := newPicture(t)
	c.Enable(gl.LIGHTING)
	for seed := range uint64(24) {
		d := dice{rand.New(rand.NewPCG(seed, 1))}
		scene := d.scene(c.Context)
		expected := map[[2]int]rgba{}
		for i := range side * side / 2 {
			x, y := i%side, i/side
			v := d.vertex(c.Context, x, y)
			polygon(c.Context, gl.POINTS, 0, 0)
			want, doubtful := scene.shade(&v)
			if doubtful {
				continue
			}
			expected[[2]int{x, y}] = want
			var raster rgba
			c.RasterPos2i(0, 0)
			c.GetDoublev(gl.CURRENT_RASTER_COLOR, raster[:])
			if !raster.Near(want, 1e-3) {
				t.Fatalf("seed %d: the raster colour is %.3f, want %.3f, for %+v", seed, raster, want, v)
			}
		}
		picture := c.Picture()
		for at, want := range expected {
			if got := rendertest.ColorAt(picture, at[0], side-1-at[1]); !got.Near(want, 1.0/255) {
				t.Fatalf("seed %d: pixel %v is %.3f, want %.3f", seed, at, got, want)
			}
		}
	}
}
