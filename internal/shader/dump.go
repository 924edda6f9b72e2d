package shader

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Dump returns the stage as text: its interface and its lists, and then its code.
//
// Each instruction follows its index, and %n stands for the result of instruction n. A constant has no line of its own,
// but is written out wherever it is used.
//
//	1  vec4 = Input FrontColor
//	2  vec4 = Read block0[0]
//	3  vec4 = Multiply %1, %2
//	4  Output Color0, %3
func (s *Stage) Dump() string {
	var text strings.Builder
	s.dumpInterface(&text)
	s.dumpLists(&text)
	text.WriteString("\n")
	depth := 0
	for i := range s.Code {
		in := &s.Code[i]
		if in.Op == OpConstant {
			continue
		}
		if in.Op == OpEnd || in.Op == OpElse {
			depth = max(depth-1, 0)
		}
		fmt.Fprintf(&text, "%4d  %s%s\n", i, strings.Repeat("  ", depth), s.formatInstruction(in))
		if in.Op.opensConstruct() || in.Op == OpElse {
			depth++
		}
	}
	return text.String()
}

func (s *Stage) dumpInterface(text *strings.Builder) {
	dumpSlots := func(title string, ranges []slotRange, slots Slots) {
		if slots == 0 {
			return
		}
		text.WriteString(title)
		for slot := range slots.All {
			name, _ := slotName(ranges, slot)
			text.WriteString(" " + name)
		}
		text.WriteString("\n")
	}
	fmt.Fprintf(text, "%v stage\n", s.Kind)
	dumpSlots("inputs:", inputRanges[s.Kind], s.Inputs)
	dumpSlots("outputs:", outputRanges[s.Kind], s.Outputs)
	dumpSlots("centroid:", inputRanges[Fragment], s.Centroid)
	if s.Broadcasts {
		text.WriteString("broadcasts\n")
	}
	if s.Discards {
		text.WriteString("discards\n")
	}
}

func (s *Stage) dumpLists(text *strings.Builder) {
	for i, block := range s.Blocks {
		fmt.Fprintf(text, "block%d: %s\n", i, formatBlock(block))
	}
	for i, sampler := range s.Samplers {
		fmt.Fprintf(text, "sampler%d: %s\n", i, formatSampler(sampler))
	}
	for i, v := range s.Variables {
		fmt.Fprintf(text, "var%d: %s\n", i, formatVariable(v))
	}
}

func formatBlock(block Block) string {
	if block.State == nil {
		return fmt.Sprintf("uniforms[%d:%d]", block.Uniform, block.Uniform+block.Size)
	}
	states := make([]string, len(block.State))
	for i, state := range block.State {
		states[i] = formatState(state)
	}
	return strings.Join(states, ", ")
}

// formatState leaves out the fields that are zero.
func formatState(state State) string {
	if state.Name == StateConstant {
		return formatConstant(Vec4, Floats(state.Value))
	}
	text := nameAt(stateNames, int(state.Name))
	addNumber := func(field string, number int) {
		if number != 0 {
			text += fmt.Sprintf(" %s=%d", field, number)
		}
	}
	addNumber("index", int(state.Index))
	addNumber("part", int(state.Part))
	addNumber("side", int(state.Side))
	addNumber("component", int(state.Component))
	if state.Inverse {
		text += " inverse"
	}
	if state.Transpose {
		text += " transpose"
	}
	return text
}

func formatSampler(sampler Sampler) string {
	text := nameAt(targetNames, int(sampler.Target))
	if sampler.Shadow {
		text += " shadow"
	}
	if sampler.Uniform < 0 {
		return fmt.Sprintf("%s, unit %d", text, sampler.Unit)
	}
	return fmt.Sprintf("%s, unit in uniforms[%d]", text, sampler.Uniform)
}

func formatVariable(v Variable) string {
	text := fmt.Sprint("length ", v.Length)
	if v.Indexed {
		text += ", indexed"
	}
	if v.Initial != nil {
		text += fmt.Sprintf(", constant %x", v.Initial) // as bits, because only the loads know the types
	}
	return text
}

// formatInstruction accepts an invalid instruction too, because the validator quotes those.
func (s *Stage) formatInstruction(in *Instruction) string {
	text := in.Op.String()
	if in.Op.HasResult() {
		text = fmt.Sprintf("%v = %v", in.Type, in.Op)
	}
	return strings.TrimSpace(text + " " + strings.Join(s.formatOperands(in), ", "))
}

func (s *Stage) formatOperands(in *Instruction) (operands []string) {
	args := in.Args[:]
	switch {
	case in.Op == OpConstant:
		operands = []string{formatConstant(in.Type, in.Literal)}
	case in.Op == OpCompose:
		return s.formatComponents(in)
	case in.Op == OpInput:
		name, _ := slotName(inputRanges[s.Kind], int(in.Ref))
		operands = []string{name}
	case in.Op == OpOutput:
		name, _ := slotName(outputRanges[s.Kind], int(in.Ref))
		operands = []string{name}
	case in.Op.usesBlock():
		operands = []string{s.formatAddress("block", in)}
		args = args[1:]
	case in.Op.usesVariable():
		operands = []string{s.formatAddress("var", in)}
		args = args[1:]
	case in.Op.usesSampler():
		operands = []string{fmt.Sprint("sampler", in.Ref)}
	case in.Op == OpLoop && in.Offset != 0:
		operands = []string{fmt.Sprint("cost ", in.Offset)}
	case in.Op == OpBreak, in.Op == OpEnd:
		operands = []string{fmt.Sprint(in.Ref)}
	}
	for _, arg := range args {
		if arg != None {
			operands = append(operands, s.formatValue(arg))
		}
	}
	return operands
}

func (s *Stage) formatComponents(in *Instruction) (components []string) {
	for i, arg := range in.Args {
		if arg == None {
			continue
		}
		text := s.formatValue(arg)
		if !s.isValue(arg) || s.Code[arg].Type.Size > 1 {
			text += "." + nameAt([]string{"x", "y", "z", "w"}, int(uint16(in.Literal[i])))
		}
		components = append(components, text)
	}
	return components
}

func (s *Stage) formatAddress(list string, in *Instruction) string {
	if in.Args[0] == None {
		return fmt.Sprintf("%s%d[%d]", list, in.Ref, in.Offset)
	}
	return fmt.Sprintf("%s%d[%d + %s]", list, in.Ref, in.Offset, s.formatValue(in.Args[0]))
}

func (s *Stage) isValue(v Value) bool { return v >= 0 && int(v) < len(s.Code) }

func (s *Stage) formatValue(v Value) string {
	if s.isValue(v) && s.Code[v].Op == OpConstant {
		return formatConstant(s.Code[v].Type, s.Code[v].Literal)
	}
	return fmt.Sprintf("%%%d", v)
}

func formatConstant(t Type, v Vector) string {
	var components []string
	for i := range min(int(t.Size), len(v)) {
		components = append(components, formatScalar(t.Base, v[i]))
	}
	if len(components) == 1 {
		return components[0]
	}
	return "(" + strings.Join(components, ", ") + ")"
}

func formatScalar(base Base, bits uint32) string {
	switch base {
	case Int:
		return strconv.Itoa(int(int32(bits)))
	case Bool:
		return strconv.FormatBool(bits != 0)
	}
	text := strconv.FormatFloat(float64(math.Float32frombits(bits)), 'g', -1, 32)
	if _, err := strconv.Atoi(text); err == nil { // so that it does not read as an int
		return text + ".0"
	}
	return text
}
