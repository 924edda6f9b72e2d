package main

import (
	"math"

	"github.com/glvk/glvk/gl"
)

// A scene draws the game. Every box has its own matrix and colour, and glvk merges them all.
type scene struct {
	*gl.Context
	block uint32 // a display list
}

func newScene(ctx *gl.Context) scene {
	s := scene{Context: ctx, block: ctx.GenLists(1)}
	s.ClearColor(0.05, 0.05, 0.1, 1)
	s.Enable(gl.LIGHTING)
	s.Enable(gl.LIGHT0)
	s.Enable(gl.COLOR_MATERIAL)
	s.Enable(gl.NORMALIZE) // the boxes are scaled unevenly
	s.Lightfv(gl.LIGHT0, gl.POSITION, []float32{-0.36, 0.48, 0.8, 0})

	// A block is a square with bevelled edges.
	corners := [][2]float32{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}
	s.NewList(s.block, gl.COMPILE)
	s.Begin(gl.QUADS)
	s.Normal3f(0, 0, 1)
	for _, c := range corners {
		s.Vertex3f(0.8*c[0], 0.8*c[1], 0.2)
	}
	for i, a := range corners {
		b := corners[(i+1)%len(corners)]
		s.Normal3f(a[0]+b[0], a[1]+b[1], 2)
		s.Vertex3f(a[0], a[1], 0)
		s.Vertex3f(b[0], b[1], 0)
		s.Vertex3f(0.8*b[0], 0.8*b[1], 0.2)
		s.Vertex3f(0.8*a[0], 0.8*a[1], 0.2)
	}
	s.End()
	s.EndList()
	return s
}

func (s scene) draw(g *game, width, height int) {
	// The court keeps its shape, in the middle of the window.
	scale := min(float64(width)/courtWidth, float64(height)/courtHeight)
	w, h := int(scale*courtWidth), int(scale*courtHeight)
	s.Viewport((width-w)/2, (height-h)/2, w, h)
	s.MatrixMode(gl.PROJECTION)
	s.LoadIdentity()
	s.Ortho(0, courtWidth, 0, courtHeight, -1, 1)
	s.MatrixMode(gl.MODELVIEW)
	s.Clear(gl.COLOR_BUFFER_BIT)

	for _, brick := range g.bricks {
		s.Color3d(0.6+0.4*math.Cos(brick.y), 0.6+0.4*math.Cos(brick.y+2), 0.6+0.4*math.Cos(brick.y+4))
		s.drawBox(brick)
	}
	s.Color3f(0.2, 0.6, 1)
	s.drawBox(g.paddle)
	s.Color3f(1, 1, 1)
	s.drawBox(g.ball)
	for life := range g.lives {
		s.drawBox(box{x: 0.4 + 0.5*float64(life), y: courtHeight - 0.4, halfWidth: 0.15, halfHeight: 0.15})
	}
}

func (s scene) drawBox(b box) {
	s.LoadIdentity()
	s.Translated(b.x, b.y, 0)
	s.Scaled(b.halfWidth, b.halfHeight, b.halfHeight)
	s.CallList(s.block)
}
