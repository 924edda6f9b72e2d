package api

/*
#include <malloc.h>
#include <stdlib.h>

static void trim_heap(void) {
#ifdef __GLIBC__
	malloc_trim(0);
#endif
}

static void free_large_block(void) {
	void *volatile block = malloc(24 << 20);
	free(block);
}
*/
import "C"

// KeepFreedMemory makes the C library keep, for a while, the memory that a software driver frees
// after every frame and would otherwise fault in again. glibc raises its thresholds to the largest
// block that it has seen freed, unless the program has set its own.
func KeepFreedMemory() { C.free_large_block() }

// ReturnFreedMemory gives the system the memory that the C library is keeping.
func ReturnFreedMemory() { C.trim_heap() }
