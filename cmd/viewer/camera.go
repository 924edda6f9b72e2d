package main

import (
	"math"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/model"
)

const (
	fieldOfView = 30 // degrees, across the shorter side of the picture
	margin      = 1.05
	minZoom     = 0.1
	maxZoom     = 1000
)

// A camera orbits a target. At zoom 1 the unit sphere, which holds the model, just fills the picture.
type camera struct {
	yaw, pitch float64 // degrees
	zoom       float64
	target     model.Vector
}

func radians(degrees float64) float64 { return degrees * math.Pi / 180 }

func (c *camera) distance() float64 { return margin / math.Sin(radians(fieldOfView/2)) / c.zoom }

func (c *camera) orbit(right, down float64) {
	c.yaw = math.Mod(c.yaw+right, 360)
	c.pitch = min(max(c.pitch+down, -90), 90)
}

func (c *camera) zoomBy(factor float64) { c.zoom = min(max(c.zoom*factor, minZoom), maxZoom) }

// pan moves the model by fractions of the picture's shorter side, so that it follows the pointer.
func (c *camera) pan(right, down float64) {
	side := 2 * c.distance() * math.Tan(radians(fieldOfView/2))
	sinYaw, cosYaw := math.Sincos(radians(c.yaw))
	sinPitch, cosPitch := math.Sincos(radians(c.pitch))
	rightward := model.Vector{X: cosYaw, Z: sinYaw}
	upward := model.Vector{X: sinPitch * sinYaw, Y: cosPitch, Z: -sinPitch * cosYaw}
	c.target = c.target.Minus(rightward.Times(right * side)).Plus(upward.Times(down * side))
}

// look sets both matrices. The near and far planes lie close to the model, for the best depth precision.
func (c *camera) look(ctx *gl.Context, picture size) {
	distance := c.distance()
	reach := margin + c.target.Length()
	near := max(distance-reach, distance/100)
	perPixel := near * math.Tan(radians(fieldOfView/2)) / float64(min(picture.width, picture.height))
	right := perPixel * float64(picture.width)
	top := perPixel * float64(picture.height)
	ctx.MatrixMode(gl.PROJECTION)
	ctx.LoadIdentity()
	ctx.Frustum(-right, right, -top, top, near, distance+reach)

	ctx.MatrixMode(gl.MODELVIEW)
	ctx.LoadIdentity()
	ctx.Translated(0, 0, -distance)
	c.turn(ctx)
	ctx.Translated(-c.target.X, -c.target.Y, -c.target.Z)
}

func (c *camera) turn(ctx *gl.Context) {
	ctx.Rotated(c.pitch, 1, 0, 0)
	ctx.Rotated(c.yaw, 0, 1, 0)
}
