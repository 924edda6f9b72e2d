package capture

// An Output is a buffer of the program's that may overflow.
type Output[T uint32 | float32] struct {
	Buffer []T
	// IsGiven says that the program has given a buffer, which may be empty.
	IsGiven bool
	written int // may be more than fits
}

// SetBuffer is glSelectBuffer or glFeedbackBuffer.
func (o *Output[T]) SetBuffer(buffer []T) {
	o.Buffer = buffer
	o.IsGiven = true
}

func (o *Output[T]) write(values ...T) {
	if o.written < len(o.Buffer) {
		o.store(values)
	}
	o.written += len(values)
}

// store takes memory that faults for the buffer's end, so the program sees an overflow. Commands that know nothing of
// the buffer write to it, and must not fail for it.
func (o *Output[T]) store(values []T) {
	defer func() {
		if recover() != nil {
			o.Buffer = o.Buffer[:o.written]
		}
	}()
	copy(o.Buffer[o.written:], values)
}

// rewind returns a count, or -1 if the buffer has overflowed.
func (o *Output[T]) rewind(count int) int {
	if o.written > len(o.Buffer) {
		count = -1
	}
	o.written = 0
	return count
}
