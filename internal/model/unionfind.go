package model

// A unionFind groups triangles into bodies, and tracks which of them have opposite windings.
//
// Each element holds a triangle's parent in its upper 31 bits. Its lowest bit is the parity: 1 if the triangle
// and its parent have opposite windings. A root is its own parent, and is the first triangle of its body.
type unionFind []uint32

func newUnionFind(triangles int) unionFind {
	f := make(unionFind, triangles)
	for i := range f {
		f[i] = uint32(i) << 1
	}
	return f
}

// root returns the root of a triangle, and their parity. It shortens the path as it goes.
func (f unionFind) root(triangle int32) (root int32, parity uint32) {
	for {
		link := f[triangle]
		parent := link >> 1
		if int32(parent) == triangle {
			return triangle, parity
		}
		// Link the triangle to its grandparent. The two parities add up modulo 2.
		link = f[parent] ^ (link & 1)
		f[triangle] = link
		triangle = int32(link >> 1)
		parity ^= link & 1
	}
}

// join puts two triangles with the given parity into one body. It reports false if they already are in one
// body, with the other parity.
func (f unionFind) join(a, b int32, parity uint32) bool {
	rootA, parityA := f.root(a)
	rootB, parityB := f.root(b)
	parityOfRoots := parity ^ parityA ^ parityB
	if rootA == rootB {
		return parityOfRoots == 0
	}
	f[max(rootA, rootB)] = uint32(min(rootA, rootB))<<1 | parityOfRoots
	return true
}
