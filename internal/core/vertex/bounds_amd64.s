#include "textflag.h"

// JOIN takes the 32 bytes at an address into a least and a greatest. Only its last two steps wait for earlier ones.
#define JOIN(MIN, MAX, ADDRESS, LEAST, GREATEST) \
	MOVOU (ADDRESS), X4   \
	MOVOU 16(ADDRESS), X5 \
	MOVOU X4, X6          \
	MIN   X5, X4          \
	MAX   X5, X6          \
	MIN   X4, LEAST       \
	MAX   X6, GREATEST

// SCAN leaves the least of each lane in X0, and the greatest in X1. It works from both ends at once.
#define SCAN(MIN, MAX) \
	MOVQ  in+0(FP), SI          \
	MOVQ  size+8(FP), DI        \
	LEAQ  -32(SI)(DI*1), DI     \
	MOVOU (SI), X0              \
	MOVOU X0, X1                \
	MOVOU X0, X2                \
	MOVOU X0, X3                \
next:                               \
	JOIN(MIN, MAX, SI, X0, X1)  \
	JOIN(MIN, MAX, DI, X2, X3)  \
	ADDQ  $32, SI               \
	SUBQ  $32, DI               \
	CMPQ  SI, DI                \
	JLS   next                  \
	MIN   X2, X0                \
	MAX   X3, X1

// FOLD joins each lane with the one a number of bytes above it.
#define FOLD(MIN, MAX, BYTES) \
	MOVOU  X0, X2     \
	MOVOU  X1, X3     \
	PSRLDQ $BYTES, X2 \
	PSRLDQ $BYTES, X3 \
	MIN    X2, X0     \
	MAX    X3, X1

// func blockBounds16(in *byte, size int) (least, greatest uint32)
TEXT ·blockBounds16(SB), NOSPLIT, $0-24
	SCAN(PMINUW, PMAXUW)
	FOLD(PMINUW, PMAXUW, 8)
	FOLD(PMINUW, PMAXUW, 4)
	FOLD(PMINUW, PMAXUW, 2)
	PEXTRW $0, X0, AX
	PEXTRW $0, X1, BX
	MOVL   AX, least+16(FP)
	MOVL   BX, greatest+20(FP)
	RET

// func blockBounds32(in *byte, size int) (least, greatest uint32)
TEXT ·blockBounds32(SB), NOSPLIT, $0-24
	SCAN(PMINUD, PMAXUD)
	FOLD(PMINUD, PMAXUD, 8)
	FOLD(PMINUD, PMAXUD, 4)
	MOVL X0, least+16(FP)
	MOVL X1, greatest+20(FP)
	RET
