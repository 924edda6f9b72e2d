#include "textflag.h"
#include "columns_x86.h"

TEXT ·setProduct(SB), NOSPLIT, $0-12
	MOVL m+0(FP), DI
	MOVL a+4(FP), AX
	MOVL b+8(FP), SI
	PRODUCT
	RET

TEXT ·translate(SB), NOSPLIT, $0-16
	MOVL m+0(FP), DI
	TRANSLATE(x+4(FP), y+8(FP), z+12(FP))
	RET

TEXT ·scale(SB), NOSPLIT, $0-16
	MOVL m+0(FP), DI
	SCALE(x+4(FP), y+8(FP), z+12(FP))
	RET

TEXT ·turn(SB), NOSPLIT, $0-8
	MOVL m+0(FP), DI
	MOVL r+4(FP), SI
	TURN
	RET
