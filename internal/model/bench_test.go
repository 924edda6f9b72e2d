package model

import (
	"fmt"
	"math"
	"testing"
)

// terrainOBJ returns a grid of 2 * side * side triangles with a normal at each vertex.
func terrainOBJ(side int) (text []byte) {
	for i := range (side + 1) * (side + 1) {
		x, y := float64(i%(side+1))/10, float64(i/(side+1))/10
		n := Vector{X: -math.Cos(x), Y: 0, Z: 1}.Unit()
		text = fmt.Appendf(text, "v %f %f %f\nvn %f %f %f\n", x, y, math.Sin(x), n.X, n.Y, n.Z)
	}
	for i := range side * side {
		near := i + i/side + 1
		far := near + side + 1
		text = fmt.Appendf(text, "f %[1]d//%[1]d %[2]d//%[2]d %[3]d//%[3]d\nf %[1]d//%[1]d %[3]d//%[3]d %[4]d//%[4]d\n", near, near+1, far+1, far)
	}
	return text
}

// BenchmarkInfo is the work of viewer -info, less reading the file from disk.
func BenchmarkInfo(b *testing.B) {
	for _, side := range []int{224, 708} {
		triangles := 2 * side * side
		b.Run(fmt.Sprint(triangles), func(b *testing.B) {
			text := terrainOBJ(side)
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			for b.Loop() {
				m, err := Parse("terrain", text, Options{})
				if err != nil || len(m.Triangles) != triangles || m.Check().NeedsMending() {
					b.Fatal("misread: ", err)
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*triangles), "ns/triangle")
		})
	}
}
