package stream

// Every command starts with these two, as it starts with OPCODE in C.
type (
	aligned [0]uint64
	opcode  uint32
)

// raise is the command with opcode 0, for an error that the C side has found.
type raise struct {
	_    aligned
	_    opcode
	code uint32
}

func fromBool(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}
