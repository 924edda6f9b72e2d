// The bodies of the functions of columns_x86.go, for both widths. DI points to the matrix that changes.

// LOAD3 puts the first three columns of a matrix in X0 to X2.
#define LOAD3(matrix) \
	MOVUPS (matrix), X0   \
	MOVUPS 16(matrix), X1 \
	MOVUPS 32(matrix), X2

// TIMES sets a register to the product of a column and a number.
#define TIMES(column, number, result) \
	MOVSS  number, result     \
	SHUFPS $0, result, result \
	MULPS  column, result

// SUM3 sets X4 to the sum of those three columns, each times a number.
#define SUM3(x, y, z) \
	TIMES(X0, x, X4) \
	TIMES(X1, y, X5) \
	TIMES(X2, z, X6) \
	ADDPS X5, X4     \
	ADDPS X6, X4

// COLUMN makes the column of a product that lies at an offset.
#define COLUMN(at) \
	SUM3(at(SI), (at+4)(SI), (at+8)(SI)) \
	TIMES(X3, (at+12)(SI), X5)           \
	ADDPS  X5, X4                        \
	MOVUPS X4, at(DI)

// PRODUCT multiplies the matrices at AX and SI.
#define PRODUCT \
	LOAD3(AX)         \
	MOVUPS 48(AX), X3 \
	COLUMN(0)         \
	COLUMN(16)        \
	COLUMN(32)        \
	COLUMN(48)

#define TRANSLATE(x, y, z) \
	LOAD3(DI)         \
	MOVUPS 48(DI), X3 \
	SUM3(x, y, z)     \
	ADDPS  X3, X4     \
	MOVUPS X4, 48(DI)

#define SCALE(x, y, z) \
	LOAD3(DI)         \
	TIMES(X0, x, X4)  \
	TIMES(X1, y, X5)  \
	TIMES(X2, z, X6)  \
	MOVUPS X4, (DI)   \
	MOVUPS X5, 16(DI) \
	MOVUPS X6, 32(DI)

// TURN multiplies by the 3 by 3 matrix at SI.
#define TURN \
	LOAD3(DI)                    \
	SUM3(0(SI), 4(SI), 8(SI))    \
	MOVUPS X4, (DI)              \
	SUM3(12(SI), 16(SI), 20(SI)) \
	MOVUPS X4, 16(DI)            \
	SUM3(24(SI), 28(SI), 32(SI)) \
	MOVUPS X4, 32(DI)
