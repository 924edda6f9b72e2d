// Package debuglog is the message machinery of KHR_debug: which messages pass, the stack of groups, and
// the log. Checked arguments enter; messages leave, to a callback or to whoever reads the log.
package debuglog

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/enum"
)

// The limits. A length counts the NUL with which C ends the text.
const (
	MaxLength   = 4096
	MaxMessages = 128
	MaxGroups   = 64
)

// A Message is one message. Source, Type and Severity are GL enums.
type Message struct {
	Source, Type, ID, Severity uint32
	Text                       string
}

// A Rule lets some messages pass, or stops them. DONT_CARE matches any source, type or severity.
type Rule struct {
	Source, Type, Severity uint32
	// HasID says that the rule is for one ID.
	HasID   bool
	ID      uint32
	Enabled bool
}

// covers reports whether the rule matches all that another does.
func (r Rule) covers(other Rule) bool {
	matches := func(mine, others uint32) bool { return mine == enum.DONT_CARE || mine == others }
	return matches(r.Source, other.Source) && matches(r.Type, other.Type) && matches(r.Severity, other.Severity) &&
		(!r.HasID || other.HasID && r.ID == other.ID)
}

type group struct {
	opening Message
	rules   []Rule // the latest that matches decides
}

// A Log belongs to one context. The zero value is its initial state.
type Log struct {
	// Callback takes the messages in place of the log, unless it is nil.
	Callback func(Message)

	top      group
	below    []group
	messages []Message
}

// Control adds a rule to the present group.
func (l *Log) Control(rule Rule) {
	l.top.rules = append(slices.DeleteFunc(l.top.rules, rule.covers), rule)
}

func (l *Log) passes(m *Message) bool {
	for _, rule := range slices.Backward(l.top.rules) {
		if rule.covers(Rule{Source: m.Source, Type: m.Type, Severity: m.Severity, HasID: true, ID: m.ID}) {
			return rule.Enabled
		}
	}
	return m.Severity != enum.DEBUG_SEVERITY_LOW
}

// Post delivers a message, if it passes. Text that is too long is cut, and a full log takes no more.
func (l *Log) Post(m Message) {
	m.Text = m.Text[:min(len(m.Text), MaxLength-1)]
	switch {
	case !l.passes(&m):
	case l.Callback != nil:
		l.Callback(m)
	case len(l.messages) < MaxMessages:
		l.messages = append(l.messages, m)
	}
}

// Messages returns the log, oldest first. It is valid until the log changes.
func (l *Log) Messages() []Message { return l.messages }

// Drop removes some of the oldest messages.
func (l *Log) Drop(count int) { l.messages = slices.Delete(l.messages, 0, count) }

// Depth counts the groups, the default one too.
func (l *Log) Depth() int { return len(l.below) + 1 }

// Push opens a group that inherits the rules.
func (l *Log) Push(opening Message) {
	l.below = append(l.below, l.top)
	l.top = group{opening, slices.Clone(l.top.rules)}
}

// Pop closes a group other than the default one, and returns the message that opened it.
func (l *Log) Pop() (opening Message) {
	last := len(l.below) - 1
	opening = l.top.opening
	l.top = l.below[last]
	l.below = l.below[:last]
	return opening
}
