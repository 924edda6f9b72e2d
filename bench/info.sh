#!/bin/sh
# Times `viewer -info` beside `assimp info -r` on an OBJ of a million triangles, and alone on ten million.
# The viewer's time includes its check of normals and winding. Each figure is from the fastest of three runs.
# Needs `make build`, Debian's assimp-utils and time, and 1 GB in the temporary folder.
set -eu

viewer=${1:-$(dirname "$0")/../build/bin/viewer}
for tool in "$viewer" assimp /usr/bin/time; do
	command -v "$tool" >/dev/null || { echo "$tool is missing: run make build, and install assimp-utils and time" >&2; exit 1; }
done
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

# terrain SIDE writes a grid of 2 * SIDE * SIDE triangles with a normal at each vertex.
terrain() {
	LC_ALL=C awk -v side="$1" 'BEGIN {
		for (row = 0; row <= side; row++) for (column = 0; column <= side; column++) {
			x = column / 10; size = sqrt(1 + cos(x) ^ 2)
			printf "v %f %f %f\nvn %f 0.000000 %f\n", x, row / 10, sin(x), -cos(x) / size, 1 / size
		}
		for (row = 0; row < side; row++) for (column = 0; column < side; column++) {
			a = row * (side + 1) + column + 1; b = a + 1; c = b + side + 1; d = c - 1
			printf "f %d//%d %d//%d %d//%d\nf %d//%d %d//%d %d//%d\n", a, a, b, b, c, c, a, a, c, c, d, d
		}
	}' >"$folder/terrain.obj"
}

# measure LABEL COMMAND...
measure() {
	label=$1
	shift
	: >"$folder/runs"
	for _ in 1 2 3; do
		/usr/bin/time -a -o "$folder/runs" -f '%e %U %M' "$@" >/dev/null
	done
	LC_ALL=C sort -n "$folder/runs" | LC_ALL=C awk -v label="$label" 'NR == 1 { printf "%-40s %6.2f s %6.2f s of user CPU %6d MiB\n", label, $1, $2, $3 / 1024 }'
}

terrain 708
measure "assimp info -r, 1,002,528 triangles" assimp info "$folder/terrain.obj" -r
measure "viewer -info,   1,002,528 triangles" "$viewer" -info "$folder/terrain.obj"
terrain 2239
measure "viewer -info,  10,026,242 triangles" "$viewer" -info "$folder/terrain.obj"
