package main

import (
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// findCalls finds each site in the source. Its caller is the function that has the line, even if that is inlined.
func findCalls(core string, weights map[site]float64) (map[call]float64, error) {
	sites := slices.Collect(maps.Keys(weights))
	var addresses strings.Builder
	for _, s := range sites {
		fmt.Fprintf(&addresses, "%#x\n", s.address)
	}
	tool := exec.Command("go", "tool", "addr2line", core)
	tool.Stdin = strings.NewReader(addresses.String())
	output, err := tool.Output()
	if err != nil {
		return nil, fmt.Errorf("addr2line: %w", err)
	}
	answers := strings.Split(string(output), "\n") // two lines for each address: the function, and file:line
	calls := map[call]float64{}
	for i, s := range sites {
		place, isOurs := strings.CutPrefix(answers[2*i+1], module)
		if !isOurs {
			continue
		}
		file, digits, _ := strings.Cut(place, ":")
		line, _ := strconv.Atoi(digits)
		source, err := os.ReadFile(file)
		if err != nil {
			return nil, err
		}
		if name, first := functionAt(string(source), line); name != "" {
			calls[call{caller: module + path.Dir(file) + "." + name, callee: s.callee, line: line - first}] += weights[s]
		}
	}
	return calls, nil
}

var declaration = regexp.MustCompile(`^func (?:\(\w+ (\*?\w+)\) )?(\w+)\(`)

// functionAt returns the linker's name of the function that has a line, and its first line. A generic one has no name.
func functionAt(source string, line int) (name string, first int) {
	lines := strings.Split(source, "\n")
	first = min(line, len(lines))
	for first > 1 && !strings.HasPrefix(lines[first-1], "func ") {
		first--
	}
	switch parts := declaration.FindStringSubmatch(lines[first-1]); {
	case parts == nil:
		return "", first
	case parts[1] == "":
		return parts[2], first
	case parts[1][0] == '*':
		return "(" + parts[1] + ")." + parts[2], first
	default:
		return parts[1] + "." + parts[2], first
	}
}
