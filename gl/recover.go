package gl

// Recover makes the context fit for more commands after a panic has cut one short, as a bad pointer
// from C does. A primitive that has begun is lost. Earlier draws, the state and an open list stay.
func (d *Driver) Recover() {
	c := &d.context
	if c.closed {
		return
	}
	c.nesting, c.recording = 0, c.compiler.name != 0
	c.compiler.dropUnfinishedCommand()
	c.primitiveContext, c.blocked, c.captured = primitiveContext{}, false, c.captured[:0]
	c.sieve.vertices = c.sieve.vertices[:0]
	// If the pending draws are what panics, they go too.
	defer c.restartTranslator()
	c.translator.Flush()
}

func (c *Context) restartTranslator() {
	c.translator.Release()
	c.startTranslator()
}

// dropUnfinishedCommand removes the steps of an array draw that never reached its End.
func (l *listCompiler) dropUnfinishedCommand() {
	for i := len(l.steps) - 1; l.begun && i >= 0; i-- {
		if s := &l.steps[i]; s.slot == beginStep {
			if s.single {
				l.steps, l.begun = l.steps[:i], false
			}
			return
		}
	}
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
