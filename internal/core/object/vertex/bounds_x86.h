// The bodies of the functions of bounds_x86.go. Each width says what ADD, SUB and CMP are.

// JOIN takes the 32 bytes at an address into a least and a greatest. Only its last two steps wait for earlier ones.
#define JOIN(MIN, MAX, ADDRESS, LEAST, GREATEST) \
	MOVOU (ADDRESS), X4   \
	MOVOU 16(ADDRESS), X5 \
	MOVOU X4, X6          \
	MIN   X5, X4          \
	MAX   X5, X6          \
	MIN   X4, LEAST       \
	MAX   X6, GREATEST

// SCAN leaves the least of each lane in X0, and the greatest in X1. It works from both ends at once: SI has the
// first block, and DI the last.
#define SCAN(MIN, MAX) \
	MOVOU (SI), X0              \
	MOVOU X0, X1                \
	MOVOU X0, X2                \
	MOVOU X0, X3                \
next:                               \
	JOIN(MIN, MAX, SI, X0, X1)  \
	JOIN(MIN, MAX, DI, X2, X3)  \
	ADD   $32, SI               \
	SUB   $32, DI               \
	CMP   SI, DI                \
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

// These two leave the least in AX, and the greatest in DX.
#define BOUNDS16 \
	SCAN(PMINUW, PMAXUW)    \
	FOLD(PMINUW, PMAXUW, 8) \
	FOLD(PMINUW, PMAXUW, 4) \
	FOLD(PMINUW, PMAXUW, 2) \
	PEXTRW $0, X0, AX       \
	PEXTRW $0, X1, DX

#define BOUNDS32 \
	SCAN(PMINUD, PMAXUD)    \
	FOLD(PMINUD, PMAXUD, 8) \
	FOLD(PMINUD, PMAXUD, 4) \
	MOVL X0, AX             \
	MOVL X1, DX
