package shader

// The limits that keep a bad program from taking the process or the device with it.
const (
	// MaxSource is the length of the longest text, in bytes.
	MaxSource = 2 << 20
	// MaxSteps is about how many instructions one vertex or fragment spends in loops that are not known to end.
	// After that, each such loop ends as soon as it is entered.
	MaxSteps = 1 << 24
	// MaxZeroedCells is the length of the longest variable that is surely zero whenever its declaration is reached.
	MaxZeroedCells = 256
)
