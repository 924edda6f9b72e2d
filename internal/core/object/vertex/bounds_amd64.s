#include "textflag.h"
#include "bounds_x86.h"

#define ADD ADDQ
#define SUB SUBQ
#define CMP CMPQ

TEXT ·blockBounds16(SB), NOSPLIT, $0-24
	MOVQ in+0(FP), SI
	MOVQ size+8(FP), DI
	LEAQ -32(SI)(DI*1), DI
	BOUNDS16
	MOVL AX, least+16(FP)
	MOVL DX, greatest+20(FP)
	RET

TEXT ·blockBounds32(SB), NOSPLIT, $0-24
	MOVQ in+0(FP), SI
	MOVQ size+8(FP), DI
	LEAQ -32(SI)(DI*1), DI
	BOUNDS32
	MOVL AX, least+16(FP)
	MOVL DX, greatest+20(FP)
	RET
