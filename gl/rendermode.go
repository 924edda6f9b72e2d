package gl

import "github.com/glvk/glvk/internal/core/contract/limit"

// This file has selection and feedback: sections 5.2 and 5.3.

func (c *Context) isRendering() bool { return c.capture.Mode == RENDER }

func (c *Context) renderMode(mode Enum) int {
	if !c.require(mode >= RENDER && mode <= SELECT, INVALID_ENUM) {
		return 0
	}
	if !c.require(mode != SELECT || c.capture.Selection.IsGiven, INVALID_OPERATION) {
		return 0
	}
	if !c.require(mode != FEEDBACK || c.capture.Feedback.IsGiven, INVALID_OPERATION) {
		return 0
	}
	return c.capture.SetMode(mode)
}

func (c *Context) selectBuffer(buffer []uint32) {
	if !c.require(c.capture.Mode != SELECT, INVALID_OPERATION) {
		return
	}
	c.capture.Selection.SetBuffer(buffer)
}

// changeNames begins a change of the name stack, unless it fails with a code. Outside selection mode there is none.
func (c *Context) changeNames(isPossible bool, code Enum) bool {
	if c.capture.Mode != SELECT {
		return false
	}
	if !c.require(isPossible, code) {
		return false
	}
	c.capture.Selection.WriteRecord()
	return true
}

func (c *Context) initNames() {
	s := &c.capture.Selection
	if c.changeNames(true, NO_ERROR) {
		s.Names = s.Names[:0]
	}
}

func (c *Context) pushName(name uint32) {
	s := &c.capture.Selection
	if c.changeNames(len(s.Names) < limit.NameStack, STACK_OVERFLOW) {
		s.Names = append(s.Names, name)
	}
}

func (c *Context) popName() {
	s := &c.capture.Selection
	if c.changeNames(len(s.Names) > 0, STACK_UNDERFLOW) {
		s.Names = s.Names[:len(s.Names)-1]
	}
}

func (c *Context) loadName(name uint32) {
	s := &c.capture.Selection
	if c.changeNames(len(s.Names) > 0, INVALID_OPERATION) {
		s.Names[len(s.Names)-1] = name
	}
}

func (c *Context) feedbackBuffer(xtype Enum, buffer []float32) {
	if !c.require(c.capture.Mode != FEEDBACK, INVALID_OPERATION) {
		return
	}
	if !c.require(xtype >= GL_2D && xtype <= GL_4D_COLOR_TEXTURE, INVALID_ENUM) {
		return
	}
	c.capture.Feedback.SetBuffer(buffer)
	c.capture.Feedback.Type = xtype
}

func (c *Context) passThrough(token float32) {
	if c.capture.Mode == FEEDBACK {
		c.capture.Feedback.PassThrough(token)
	}
}
