package vertex

// A normal has three components, and its slot four. The spare one has a name for each of its uses.
const (
	// OriginOfNormal, in the current values, is one of the origins below.
	OriginOfNormal = 3
	// RecordOfVertex, in a deferred vertex, is the number of its object record.
	RecordOfVertex = 3
)

// The origins of the current normal, for the doctor.
const (
	NeverSet = 0
	Fresh    = 1 // it was set since the last primitive ended
	Spent    = 2 // an earlier primitive has had it
)
