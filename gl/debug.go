package gl

import (
	"context"
	"log/slog"
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/core/object/debuglog"
)

// A DebugMessage is a message of KHR_debug.
type DebugMessage struct {
	Source, Type Enum
	// ID is the error code in a message about a GL error.
	ID       uint32
	Severity Enum
	Text     string
}

// debugContext is a context's part of KHR_debug.
type debugContext struct {
	compilerReports int
	debugLog        debuglog.Log
	// callbackPointers holds what GetPointerv reports of the callback: its address and its argument.
	callbackPointers [2]Data
	forDebugging     bool // the context was made with the debug flag
	// held keeps the messages for a C program's callback.
	held []DebugMessage
}

// contextFlags is CONTEXT_FLAGS of OpenGL 3.0, for which KHR_debug defines a bit.
const contextFlags = 0x821E

// The IDs of glvk's own messages, beside the codes of GL errors.
const (
	deviceMessage = iota + 1
	doctorMessage
	compilerMessage
)

// postMessage hands a message to the program, if it listens.
func (c *Context) postMessage(source, kind Enum, id uint32, severity Enum, text string) {
	if c.state.DebugOutput {
		c.debugLog.Post(debuglog.Message{Source: source, Type: kind, ID: id, Severity: severity, Text: text})
	}
}

// reportCompilerLog tells why a shader or a program has failed. Many programs never ask, and draw nothing. The
// author of a Go program can ask, and hears only through the doctor.
func (c *Context) reportCompilerLog(failure, log string) {
	const mostReports = 16
	c.postMessage(DEBUG_SOURCE_SHADER_COMPILER, DEBUG_TYPE_ERROR, compilerMessage, DEBUG_SEVERITY_HIGH, log)
	level := slog.LevelDebug
	if (c.settings.Host != nil || c.doctor != nil) && c.compilerReports < mostReports {
		level = slog.LevelWarn
		c.compilerReports++
	}
	lines := strings.Split(strings.TrimSpace(log), "\n")
	cause := lines[len(lines)-1] // any others are warnings
	c.settings.Log().Log(context.Background(), level, failure, "cause", cause)
}

func isDebugSource(source Enum) bool {
	return source >= DEBUG_SOURCE_API && source <= DEBUG_SOURCE_OTHER
}

func isProgramsSource(source Enum) bool {
	return source == DEBUG_SOURCE_APPLICATION || source == DEBUG_SOURCE_THIRD_PARTY
}

func isDebugType(kind Enum) bool {
	return kind >= DEBUG_TYPE_ERROR && kind <= DEBUG_TYPE_OTHER || kind >= DEBUG_TYPE_MARKER && kind <= DEBUG_TYPE_POP_GROUP
}

func isDebugSeverity(severity Enum) bool {
	return severity >= DEBUG_SEVERITY_HIGH && severity <= DEBUG_SEVERITY_LOW || severity == DEBUG_SEVERITY_NOTIFICATION
}

func (c *Context) debugMessageControl(source, kind, severity Enum, ids []uint32, enabled bool) {
	known := (source == DONT_CARE || isDebugSource(source)) &&
		(kind == DONT_CARE || isDebugType(kind)) &&
		(severity == DONT_CARE || isDebugSeverity(severity))
	if !c.require(known, INVALID_ENUM) {
		return
	}
	if !c.require(len(ids) == 0 || source != DONT_CARE && kind != DONT_CARE && severity == DONT_CARE, INVALID_OPERATION) {
		return
	}
	rule := debuglog.Rule{Source: source, Type: kind, Severity: severity, HasID: len(ids) > 0, Enabled: enabled}
	if !rule.HasID {
		c.debugLog.Control(rule)
	}
	for _, id := range ids {
		rule.ID = id
		c.debugLog.Control(rule)
	}
}

// DebugMessageInsert is glDebugMessageInsert.
func (c *Context) DebugMessageInsert(source, xtype Enum, id uint32, severity Enum, text string) {
	c.command = commandDebugMessageInsert
	if c.refused() {
		return
	}
	if !c.require(isProgramsSource(source) && isDebugType(xtype) && isDebugSeverity(severity), INVALID_ENUM) {
		return
	}
	if !c.require(len(text) < debuglog.MaxLength, INVALID_VALUE) {
		return
	}
	c.postMessage(source, xtype, id, severity, text)
}

// DebugMessageCallback is glDebugMessageCallback. While DEBUG_OUTPUT is enabled, the callback gets each message
// from within the command that causes it, and must call no command itself. Nil sends messages to the log again.
func (c *Context) DebugMessageCallback(callback func(DebugMessage)) {
	c.command = commandDebugMessageCallback
	if c.refused() {
		return
	}
	c.debugLog.Callback = nil
	c.callbackPointers = [2]Data{}
	if callback != nil {
		c.debugLog.Callback = func(m debuglog.Message) { callback(DebugMessage(m)) }
	}
}

// GetDebugMessageLog is glGetDebugMessageLog. It takes at most count messages from the log, the oldest first.
func (c *Context) GetDebugMessageLog(count int) (messages []DebugMessage) {
	c.command = commandGetDebugMessageLog
	if c.refused() {
		return nil
	}
	if !c.require(count >= 0, INVALID_VALUE) {
		return nil
	}
	logged := c.debugLog.Messages()
	for _, m := range logged[:min(count, len(logged))] {
		messages = append(messages, DebugMessage(m))
	}
	c.debugLog.Drop(len(messages))
	return messages
}

// PushDebugGroup is glPushDebugGroup.
func (c *Context) PushDebugGroup(source Enum, id uint32, text string) {
	c.command = commandPushDebugGroup
	if c.refused() {
		return
	}
	if !c.require(isProgramsSource(source), INVALID_ENUM) {
		return
	}
	if !c.require(len(text) < debuglog.MaxLength, INVALID_VALUE) {
		return
	}
	if !c.require(c.debugLog.Depth() < debuglog.MaxGroups, STACK_OVERFLOW) {
		return
	}
	c.debugLog.Push(debuglog.Message{Source: source, ID: id, Text: text})
	c.postMessage(source, DEBUG_TYPE_PUSH_GROUP, id, DEBUG_SEVERITY_NOTIFICATION, text)
}

func (c *Context) popDebugGroup() {
	if !c.require(c.debugLog.Depth() > 1, STACK_UNDERFLOW) {
		return
	}
	opening := c.debugLog.Pop()
	c.postMessage(opening.Source, DEBUG_TYPE_POP_GROUP, opening.ID, DEBUG_SEVERITY_NOTIFICATION, opening.Text)
}

// getDebugState answers Get for KHR_debug and ARB_sync.
func (c *Context) getDebugState(pname Enum) (answer, bool) {
	var value int
	switch logged := c.debugLog.Messages(); pname {
	case DEBUG_LOGGED_MESSAGES:
		value = len(logged)
	case DEBUG_NEXT_LOGGED_MESSAGE_LENGTH:
		if len(logged) > 0 {
			value = len(logged[0].Text) + 1
		}
	case DEBUG_GROUP_STACK_DEPTH:
		value = c.debugLog.Depth()
	case MAX_DEBUG_MESSAGE_LENGTH:
		value = debuglog.MaxLength
	case MAX_DEBUG_LOGGED_MESSAGES:
		value = debuglog.MaxMessages
	case MAX_DEBUG_GROUP_STACK_DEPTH:
		value = debuglog.MaxGroups
	case MAX_LABEL_LENGTH:
		value = maxLabelLength
	case contextFlags:
		if c.forDebugging {
			value = CONTEXT_FLAG_DEBUG_BIT
		}
	case MAX_SERVER_WAIT_TIMEOUT:
	default:
		return answer{}, false
	}
	return answerOf(c, value), true
}

// getCallbackPointer answers GetPointerv for KHR_debug.
func (c *Context) getCallbackPointer(pname Enum) (_ Data, found bool) {
	i := slices.Index([]Enum{DEBUG_CALLBACK_FUNCTION, DEBUG_CALLBACK_USER_PARAM}, pname)
	return c.callbackPointers[max(i, 0)], i >= 0
}

// DescribeCallback says what GetPointerv is to report of the debug callback, until that is next set.
func (d *Driver) DescribeCallback(function, argument Data) {
	d.context.callbackPointers = [2]Data{function, argument}
}

// HoldMessage keeps a message for NextMessage. It is the debug callback of a C program, whose own must not run
// inside the core. One command can raise any number of errors, so it drops what passes a limit.
func (d *Driver) HoldMessage(m DebugMessage) {
	const mostHeld = 1 << 12
	if c := &d.context; len(c.held) < mostHeld {
		c.held = append(c.held, m)
	}
}

// NextMessage takes the oldest message that is held, if there is one. It also says whether the program wants
// each before the command that causes it returns.
func (d *Driver) NextMessage() (m DebugMessage, found, synchronous bool) {
	c := &d.context
	found = len(c.held) > 0
	if found {
		m = c.held[0]
		c.held = c.held[1:]
	}
	return m, found, c.state.DebugOutput && c.state.DebugSynchronous
}

// LoggedLengths returns the lengths of the texts in the debug log, the oldest first.
func (d *Driver) LoggedLengths() (lengths []int) {
	for _, m := range d.context.debugLog.Messages() {
		lengths = append(lengths, len(m.Text))
	}
	return lengths
}
