#include "textflag.h"
#include "bounds_x86.h"

#define ADD ADDL
#define SUB SUBL
#define CMP CMPL

TEXT ·blockBounds16(SB), NOSPLIT, $0-16
	MOVL in+0(FP), SI
	MOVL size+4(FP), DI
	LEAL -32(SI)(DI*1), DI
	BOUNDS16
	MOVL AX, least+8(FP)
	MOVL DX, greatest+12(FP)
	RET

TEXT ·blockBounds32(SB), NOSPLIT, $0-16
	MOVL in+0(FP), SI
	MOVL size+4(FP), DI
	LEAL -32(SI)(DI*1), DI
	BOUNDS32
	MOVL AX, least+8(FP)
	MOVL DX, greatest+12(FP)
	RET
