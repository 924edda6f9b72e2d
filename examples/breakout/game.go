package main

import (
	"math"
	"slices"
)

// The court runs from (0, 0) at its lower left corner. Times are in seconds.
const (
	courtWidth   = 16.0
	courtHeight  = 12.0
	brickColumns = 8
	brickRows    = 5
	paddleSpeed  = 14.0
	ballSpeed    = 9.0
	// In one step the ball moves less than its own size, so it passes through nothing.
	longestStep = 0.01
)

// A box is a centre and the distances from there to its sides.
type box struct{ x, y, halfWidth, halfHeight float64 }

func (b box) touches(other box) bool {
	return math.Abs(b.x-other.x) < b.halfWidth+other.halfWidth && math.Abs(b.y-other.y) < b.halfHeight+other.halfHeight
}

type controls struct{ left, right, serve bool }

type game struct {
	paddle, ball box
	dx, dy       float64 // the ball's velocity, which is zero until it is served
	bricks       []box
	lives        int
}

func newGame() *game {
	g := &game{
		paddle: box{x: courtWidth / 2, y: 1, halfWidth: 1.5, halfHeight: 0.2},
		ball:   box{halfWidth: 0.2, halfHeight: 0.2},
		lives:  3,
	}
	for row := range brickRows {
		for column := range brickColumns {
			g.bricks = append(g.bricks, box{
				x:          1 + 2*float64(column),
				y:          7 + 0.8*float64(row),
				halfWidth:  0.9,
				halfHeight: 0.3,
			})
		}
	}
	return g
}

func (g *game) advance(seconds float64, c controls) {
	// After a long pause the game goes on from where it was.
	for left := min(seconds, 0.25); left > 0; left -= longestStep {
		g.step(min(left, longestStep), c)
	}
}

func (g *game) step(seconds float64, c controls) {
	if c.left {
		g.paddle.x = max(g.paddle.x-paddleSpeed*seconds, g.paddle.halfWidth)
	}
	if c.right {
		g.paddle.x = min(g.paddle.x+paddleSpeed*seconds, courtWidth-g.paddle.halfWidth)
	}
	if g.dy == 0 {
		g.ball.x = g.paddle.x
		g.ball.y = g.paddle.y + 0.5
		if c.serve {
			g.launch(0.3)
		}
		return
	}
	// One axis at a time, so that a hit tells which way to bounce.
	g.ball.x += g.dx * seconds
	hitBrick := g.breakBrick()
	if hitBrick || g.ball.x < 0 || g.ball.x > courtWidth {
		g.ball.x -= g.dx * seconds
		g.dx = -g.dx
	}
	g.ball.y += g.dy * seconds
	hitBrick = g.breakBrick()
	if hitBrick || g.ball.y > courtHeight {
		g.ball.y -= g.dy * seconds
		g.dy = -g.dy
	}
	if g.ball.touches(g.paddle) {
		g.launch((g.ball.x - g.paddle.x) / g.paddle.halfWidth)
	}
	if g.ball.y < 0 {
		g.lives--
		g.dx = 0
		g.dy = 0
	}
	if g.lives == 0 || len(g.bricks) == 0 {
		*g = *newGame()
	}
}

// launch sends the ball up, at an angle in radians to the right.
func (g *game) launch(angle float64) {
	g.dx = ballSpeed * math.Sin(angle)
	g.dy = ballSpeed * math.Cos(angle)
}

func (g *game) breakBrick() bool {
	before := len(g.bricks)
	g.bricks = slices.DeleteFunc(g.bricks, g.ball.touches)
	return len(g.bricks) < before
}
