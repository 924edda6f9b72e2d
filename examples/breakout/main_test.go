package main

import (
	"image"
	"testing"

	"github.com/glvk/glvk/internal/test/rendertest"
)

func TestMain(m *testing.M) { rendertest.Main(m, main) }

func TestKeysPlayTheGame(t *testing.T) {
	// A flat face gets all of its colour: 0.2 from the ambient light and 0.8 from the lamp.
	paddle := rendertest.Color{0.2, 0.6, 1, 1}
	background := rendertest.Color{0.05, 0.05, 0.1, 1}
	shows := func(screen image.Image, x, y float64, want rendertest.Color) bool {
		return rendertest.ColorAt(screen, int(40*x), int(40*(courtHeight-y))).Near(want, rendertest.Tolerance)
	}
	hasGap := func(screen image.Image) bool {
		for _, brick := range newGame().bricks {
			if shows(screen, brick.x, brick.y, background) {
				return true
			}
		}
		return false
	}
	desktop := rendertest.Start(t)
	desktop.Await("a new game", func(screen image.Image) bool { return shows(screen, courtWidth/2, 1, paddle) && !hasGap(screen) })
	desktop.Input("keydown", "Left")
	desktop.Await("the paddle at the left", func(screen image.Image) bool { return shows(screen, 0.5, 1, paddle) })
	desktop.Input("keyup", "Left", "key", "space")
	desktop.Await("a broken brick", hasGap)
}

func TestAGoodPlayerWinsAndAnIdleOneLoses(t *testing.T) {
	g := newGame()
	fewest := brickRows * brickColumns
	for step := range 100_000 {
		aim := g.ball.x + float64(step/700%5-2)*0.4
		g.step(longestStep, controls{left: aim < g.paddle.x, right: aim > g.paddle.x, serve: true})
		fewest = min(fewest, len(g.bricks))
	}
	if fewest != 1 {
		t.Errorf("a good player leaves %d bricks before a new game starts, want the last one", fewest)
	}
	g = newGame()
	for range 500 {
		g.step(longestStep, controls{left: true, serve: g.lives == 3})
	}
	if g.lives != 2 {
		t.Errorf("%d lives remain after a miss, want 2", g.lives)
	}
}
