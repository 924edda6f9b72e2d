package stream

// Every command starts with these two, as it starts with OPCODE in C.
type (
	aligned [0]uint64
	opcode  uint32
)

// refusalSize is the size of the command that stands for one with a null pointer.
const refusalSize = 8

func fromBool(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}
