// The runtime doubles a stack until a function's frame fits. The Go compiler allows no frame this large, hence assembly.
TEXT ·Grow(SB), 0, $4194304-0
	RET
