package gl_test

import (
	"log/slog"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/settings"
)

func (c *dryContext) expectMessages(want ...string) {
	c.tb.Helper()
	var got []string
	for _, m := range c.GetDebugMessageLog(1000) {
		got = append(got, m.Text)
	}
	if difference := cmp.Diff(want, got); difference != "" {
		c.tb.Errorf("the log (-want +got)\n%s", difference)
	}
}

func (c *dryContext) mark(id uint32, severity gl.Enum, text string) {
	c.DebugMessageInsert(gl.DEBUG_SOURCE_APPLICATION, gl.DEBUG_TYPE_MARKER, id, severity, text)
}

func TestErrorsAndFindingsReachTheCallback(t *testing.T) {
	c := newDry(t, settings.Settings{Doctor: true, Logger: slog.New(slog.DiscardHandler)})
	var got []gl.DebugMessage
	c.DebugMessageCallback(func(m gl.DebugMessage) { got = append(got, m) })
	c.LineWidth(-1)
	c.Enable(gl.DEBUG_OUTPUT)
	c.PopMatrix()
	lightFrom(c.Context, 0, 0, 1)
	c.Normal3f(0, 0, 5)
	cover(c.Context)
	c.driver.EndFrame()
	if len(got) != 2 {
		t.Fatalf("the messages are %+v", got)
	}
	if m := got[0]; m.Source != gl.DEBUG_SOURCE_API || m.Type != gl.DEBUG_TYPE_ERROR || m.ID != gl.STACK_UNDERFLOW ||
		m.Severity != gl.DEBUG_SEVERITY_HIGH || !strings.HasPrefix(m.Text, "glPopMatrix raised GL_STACK_UNDERFLOW") {
		t.Errorf("the error is %+v", m)
	}
	if m := got[1]; m.Type != gl.DEBUG_TYPE_OTHER || !strings.Contains(m.Text, "unit length") || !strings.Contains(m.Text, "GL_NORMALIZE") {
		t.Errorf("the finding is %+v", m)
	}
	c.expectMessages()
}

func TestGroupsInheritAndRestoreTheFilter(t *testing.T) {
	c := newDry(t)
	c.Enable(gl.DEBUG_OUTPUT)
	c.mark(1, gl.DEBUG_SEVERITY_LOW, "low, and so off at first")
	c.DebugMessageControl(gl.DEBUG_SOURCE_APPLICATION, gl.DEBUG_TYPE_MARKER, gl.DONT_CARE, []uint32{2}, false)
	c.PushDebugGroup(gl.DEBUG_SOURCE_THIRD_PARTY, 7, "group")
	c.mark(2, gl.DEBUG_SEVERITY_HIGH, "off by its ID")
	c.DebugMessageControl(gl.DONT_CARE, gl.DONT_CARE, gl.DEBUG_SEVERITY_HIGH, nil, true)
	c.mark(2, gl.DEBUG_SEVERITY_HIGH, "on by its severity")
	c.expectState(gl.DEBUG_GROUP_STACK_DEPTH, 2)
	c.PopDebugGroup()
	c.mark(2, gl.DEBUG_SEVERITY_HIGH, "off again")
	c.expectState(gl.DEBUG_NEXT_LOGGED_MESSAGE_LENGTH, 6)
	c.expectMessages("group", "on by its severity", "group")

	c.Disable(gl.DEBUG_OUTPUT)
	c.PopDebugGroup()
	c.expectError(gl.STACK_UNDERFLOW)
	c.DebugMessageControl(gl.DONT_CARE, gl.DONT_CARE, gl.DONT_CARE, []uint32{2}, false)
	c.expectError(gl.INVALID_OPERATION)
	c.mark(1, gl.DEBUG_SEVERITY_HIGH, strings.Repeat("x", 4096))
	c.expectError(gl.INVALID_VALUE)
	c.DebugMessageInsert(gl.DEBUG_SOURCE_API, gl.DEBUG_TYPE_MARKER, 1, gl.DEBUG_SEVERITY_HIGH, "")
	c.expectError(gl.INVALID_ENUM)
}

func TestFullLogDropsNewMessages(t *testing.T) {
	c := newDry(t)
	c.Enable(gl.DEBUG_OUTPUT)
	for id := range uint32(200) {
		c.mark(id, gl.DEBUG_SEVERITY_HIGH, "")
	}
	if log := c.GetDebugMessageLog(200); len(log) != 128 || log[127].ID != 127 {
		t.Errorf("the log has %d messages", len(log))
	}
}

func TestLabelsGoWithTheirObjects(t *testing.T) {
	c := newDry(t)
	c.BindTexture(gl.TEXTURE_2D, 1)
	c.BindBuffer(gl.ARRAY_BUFFER, 1)
	c.ObjectLabel(gl.TEXTURE, 1, "bricks")
	c.ObjectLabel(gl.TEXTURE, 1, strings.Repeat("x", 256))
	c.expectError(gl.INVALID_VALUE)
	fence := c.FenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0)
	c.ObjectPtrLabel(fence, "frame")
	if got := [...]string{c.GetObjectLabel(gl.TEXTURE, 1), c.GetObjectLabel(gl.BUFFER, 1), c.GetObjectPtrLabel(fence)}; got != [...]string{"bricks", "", "frame"} {
		t.Errorf("the labels are %q", got)
	}
	c.DeleteTextures([]uint32{1})
	c.ObjectLabel(gl.TEXTURE, 1, "gone")
	c.expectError(gl.INVALID_VALUE)
	c.BindTexture(gl.TEXTURE_2D, 1)
	if c.GetObjectLabel(gl.TEXTURE, 1) != "" {
		t.Error("a new texture has the label of a deleted one")
	}
	c.ObjectLabel(gl.TEXTURE_2D, 1, "")
	c.expectError(gl.INVALID_ENUM)
}
