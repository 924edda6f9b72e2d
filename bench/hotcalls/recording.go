package main

import (
	"debug/elf"
	"fmt"
	"os/exec"
	"strconv"
	"strings"
)

const module = "github.com/glvk/glvk/"

// A site is an instruction of the core that calls one of its functions.
type site struct {
	address uint64
	callee  string
}

// readRecordings weighs each site by the samples that fell in its callee's own code.
func readRecordings(core string, recordings []string) (map[site]float64, error) {
	starts, err := readFunctions(core)
	if err != nil {
		return nil, err
	}
	weights := map[site]float64{}
	for _, recording := range recordings {
		stacks, err := exec.Command("perf", "script", "--no-inline", "--max-stack", "2", "-F", "ip,sym,symoff", "-i", recording).Output()
		if err != nil {
			return nil, fmt.Errorf("perf cannot read %s: %w", recording, err)
		}
		var sites []site
		for stack := range strings.SplitSeq(string(stacks), "\n\n") {
			inner, outer, _ := strings.Cut(strings.TrimSpace(stack), "\n")
			callee, _ := parseFrame(inner)
			if caller, offset := parseFrame(outer); starts[callee] != 0 && starts[caller] != 0 {
				// The stack holds a return address, so the byte before it is within the call.
				sites = append(sites, site{address: starts[caller] + offset - 1, callee: callee})
			}
		}
		for _, s := range sites {
			weights[s] += 1 / float64(len(sites))
		}
	}
	return weights, nil
}

// parseFrame reads a line such as "4f2a main.run+0x1c".
func parseFrame(line string) (function string, offset uint64) {
	_, place, _ := strings.Cut(strings.TrimSpace(line), " ")
	function, digits, _ := strings.Cut(place, "+0x")
	offset, _ = strconv.ParseUint(digits, 16, 64)
	return function, offset
}

// readFunctions returns the addresses of the module's own functions, except those in assembly.
func readFunctions(core string) (map[string]uint64, error) {
	file, err := elf.Open(core)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	symbols, err := file.Symbols()
	starts := map[string]uint64{}
	for _, symbol := range symbols {
		if strings.HasPrefix(symbol.Name, module) && !strings.HasSuffix(symbol.Name, ".abi0") {
			starts[symbol.Name] = symbol.Value
		}
	}
	return starts, err
}
