#include "textflag.h"

TEXT ·Prefetch(SB), NOSPLIT, $0-12
	MOVL memory_base+0(FP), AX
	MOVL memory_len+4(FP), CX
line:
	BYTE $0x0f; BYTE $0x0d; BYTE $0x08 // PREFETCHW (AX), which the assembler lacks
	ADDL $64, AX
	SUBL $64, CX
	JGT  line
	RET
