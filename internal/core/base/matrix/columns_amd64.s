#include "textflag.h"
#include "columns_x86.h"

TEXT ·setProduct(SB), NOSPLIT, $0-24
	MOVQ m+0(FP), DI
	MOVQ a+8(FP), AX
	MOVQ b+16(FP), SI
	PRODUCT
	RET

TEXT ·translate(SB), NOSPLIT, $0-20
	MOVQ m+0(FP), DI
	TRANSLATE(x+8(FP), y+12(FP), z+16(FP))
	RET

TEXT ·scale(SB), NOSPLIT, $0-20
	MOVQ m+0(FP), DI
	SCALE(x+8(FP), y+12(FP), z+16(FP))
	RET

TEXT ·turn(SB), NOSPLIT, $0-16
	MOVQ m+0(FP), DI
	MOVQ r+8(FP), SI
	TURN
	RET
