// The runtime doubles a stack until a function's frame fits. Go itself allows no frame this large.
TEXT ·GrowStack(SB), 0, $4194304-0
	RET
