package gl

// maxLabelLength counts the NUL with which C ends a label.
const maxLabelLength = 256

// labels holds the labels of the objects of one name space.
type labels map[uint32]string

// labelsOf fails, and returns nil, unless there is an object of the kind and name.
func (c *Context) labelsOf(identifier Enum, name uint32) *labels {
	found, exists := c.shared.labelsOf(identifier, name)
	switch identifier {
	case VERTEX_ARRAY:
		found = &c.vertexArrays.labels
		exists = c.isVertexArray(name)
	case QUERY:
		found = &c.queries.labels
		exists = c.isQuery(name)
	}
	if !c.require(found != nil, INVALID_ENUM) {
		return nil
	}
	if !c.require(exists, INVALID_VALUE) {
		return nil
	}
	return found
}

func (c *Context) setLabel(l *labels, name uint32, label string) {
	if l == nil {
		return
	}
	if !c.require(len(label) < maxLabelLength, INVALID_VALUE) {
		return
	}
	if *l == nil {
		*l = labels{}
	}
	(*l)[name] = label
}

// ObjectLabel is glObjectLabel. An empty label removes the old one.
func (c *Context) ObjectLabel(identifier Enum, name uint32, label string) {
	c.command = commandObjectLabel
	if c.refused() {
		return
	}
	c.setLabel(c.labelsOf(identifier, name), name, label)
}

// GetObjectLabel is glGetObjectLabel.
func (c *Context) GetObjectLabel(identifier Enum, name uint32) string {
	c.command = commandGetObjectLabel
	if c.refused() {
		return ""
	}
	if l := c.labelsOf(identifier, name); l != nil {
		return (*l)[name]
	}
	return ""
}

// ObjectPtrLabel is glObjectPtrLabel.
func (c *Context) ObjectPtrLabel(sync uintptr, label string) {
	c.command = commandObjectPtrLabel
	if c.refused() {
		return
	}
	if c.requireSync(sync) == nil {
		return
	}
	c.setLabel(&c.shared.syncObjects.labels, syncName(sync), label)
}

// GetObjectPtrLabel is glGetObjectPtrLabel.
func (c *Context) GetObjectPtrLabel(sync uintptr) string {
	c.command = commandGetObjectPtrLabel
	if c.refused() {
		return ""
	}
	if c.requireSync(sync) == nil {
		return ""
	}
	return c.shared.syncObjects.labels[syncName(sync)]
}
