package gl

// Recover makes the context fit for more commands after a panic has cut one short, as a bad pointer
// from C does. A primitive that has begun is lost. Earlier draws, the state and an open list stay.
func (d *Driver) Recover() {
	c := &d.context
	if c.closed {
		return
	}
	c.nesting = 0
	c.recording = c.listName != 0
	c.compiler.DropUnfinishedCommand()
	c.primitiveContext = primitiveContext{}
	c.blocked = false
	c.captured = c.captured[:0]
	c.sieve.vertices = c.sieve.vertices[:0]
	// If the pending draws are what panics, they go too.
	defer c.restartTranslator()
	c.translator.Flush()
}

func (c *Context) restartTranslator() {
	c.translator.Release()
	c.startTranslator()
}

// store copies values to the buffer. Commands that know nothing of the buffer write to it, and they
// must not fail for it. So memory that faults counts as the buffer's end, and the program sees an overflow.
func (o *output[T]) store(values []T) {
	defer func() {
		if recover() != nil {
			o.buffer = o.buffer[:o.written]
		}
	}()
	copy(o.buffer[o.written:], values)
}
