package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// size is a width and a height in pixels, and a [flag.Value].
type size struct{ width, height int }

func (s *size) String() string { return fmt.Sprintf("%dx%d", s.width, s.height) }

func (s *size) Set(text string) error {
	width, height, _ := strings.Cut(strings.ToLower(text), "x")
	s.width, _ = strconv.Atoi(width) // what is not a number is out of range below
	s.height, _ = strconv.Atoi(height)
	if min(s.width, s.height) < 1 || max(s.width, s.height) > maxPictureSide {
		return fmt.Errorf("want WIDTHxHEIGHT, each from 1 to %d", maxPictureSide)
	}
	return nil
}

// choice is a [flag.Value] that is one of a few words.
type choice[T ~string] struct {
	value   *T
	options []T
}

func choose[T ~string](value *T, options []T) choice[T] { return choice[T]{value, options} }

func (c choice[T]) String() string {
	if c.value == nil {
		return ""
	}
	return string(*c.value)
}

func (c choice[T]) Set(word string) error {
	*c.value = T(strings.ToLower(word))
	if !slices.Contains(c.options, *c.value) {
		return fmt.Errorf("want one of %v", c.options)
	}
	return nil
}
