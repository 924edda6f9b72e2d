package shader

// These limits keep a faulty program from hanging the process or the device, or exhausting their memory.
const (
	// MaxSource is the length of the longest text, in bytes.
	MaxSource = 2 << 20
	// MaxSteps is the budget, in instructions, that one vertex or fragment has for the loops that are not known to end.
	// Once it is used up, each such loop ends as soon as it is entered.
	MaxSteps = 1 << 24
	// MaxZeroedCells is the length of the longest variable that is guaranteed to be zero each time its declaration is reached.
	MaxZeroedCells = 256
)
