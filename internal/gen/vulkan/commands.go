package main

import (
	"fmt"
	"go/token"
	"strings"
)

func (s *selection) commandsFile() string {
	var trampolines, cases, fields, methods string
	loaders := map[string]string{}
	for opcode, name := range sorted(s.usedCommands) {
		c := s.commands[name]
		if isRecorded(c) {
			cases += s.replayCase(c, opcode)
			methods += s.recordingMethod(c, opcode)
		} else {
			trampolines += s.trampoline(c)
			methods += s.method(c)
		}
		fields += name + " C.uintptr_t\n"
		loaders[level(c)] += fmt.Sprintf("c.%s = find(%[1]q)\n", name)
	}
	out := "/*\n#include <stddef.h>\n#include <stdint.h>\n\n#include \"call.h\"\n\n"
	out += trampolines + "\n"
	out += replayFunction(cases)
	out += "*/\nimport \"C\"\n\n"
	out += "import (\n\"math\"\n\"runtime\"\n\"unsafe\"\n)\n\n"
	out += "func replay(buffer CommandBuffer, records []uint64) {\n" +
		"C.replay(C.uintptr_t(buffer), address(unsafe.Pointer(&records[0])), C.size_t(len(records)))\n}\n\n"
	out += "// Commands holds the entry points of one instance and one of its devices.\n"
	out += "type Commands struct {\n" + fields + "}\n\n"
	for _, name := range []string{"Global", "Instance", "Device"} {
		out += fmt.Sprintf("func (c *Commands) find%sCommands(find func(string) C.uintptr_t) {\n%s}\n\n", name, loaders[name])
	}
	return out + methods
}

// level says where a command's address is looked up: globally, in an instance or in a device.
func level(c command) string {
	switch c.Parameters[0].Type {
	case "VkInstance", "VkPhysicalDevice":
		return "Instance"
	case "VkDevice", "VkQueue", "VkCommandBuffer":
		return "Device"
	}
	return "Global"
}

func isPointer(d declaration) bool { return strings.ContainsAny(d.Text, "*[") }

// cType returns a plain C type that the ABI passes in the same way as the parameter.
func (s *selection) cType(d declaration) string {
	definition := s.types[d.Type]
	switch goName := s.typeName(d.Type); {
	case isPointer(d) || definition.Base == "VK_DEFINE_HANDLE":
		return "uintptr_t"
	case definition.Category == "handle":
		return "uint64_t"
	case definition.Category == "enum":
		return "uint32_t"
	case goName == "float32":
		return "float"
	default:
		return goName + "_t"
	}
}

// trampoline is the C function that calls a command through its address.
func (s *selection) trampoline(c command) string {
	var types, parameters, arguments []string
	for i, p := range c.Parameters {
		types = append(types, s.cType(p))
		arguments = append(arguments, string(rune('a'+i)))
		parameters = append(parameters, types[i]+" "+arguments[i])
	}
	result := "void"
	if c.Prototype.Type == "VkResult" {
		result = "int32_t"
	}
	pointerType := fmt.Sprintf("%s (VULKAN_CALL *)(%s)", result, strings.Join(types, ", "))
	body := fmt.Sprintf("((%s)fn)(%s);", pointerType, strings.Join(arguments, ", "))
	if result != "void" {
		body = "return " + body
	}
	return fmt.Sprintf("static %s call_%s(uintptr_t fn, %s) { %s }\n", result, c.Prototype.Name, strings.Join(parameters, ", "), body)
}

func parameterName(name string) string {
	name = memberName(name)
	name = strings.ToLower(name[:1]) + name[1:]
	if token.IsKeyword(name) {
		return name + "Value"
	}
	return name
}

// method is the Go side of a command. It has no allocator parameter. It returns the result beside
// the error only if the command can succeed in more than one way.
func (s *selection) method(c command) string {
	name := c.Prototype.Name
	var parameters, before, after string
	arguments := "c." + name
	for _, p := range c.Parameters {
		if p.Type == "VkAllocationCallbacks" {
			arguments += ", 0"
			continue
		}
		goName := parameterName(p.Name)
		goType := s.goType(p)
		if strings.HasPrefix(goType, "[") {
			goType = "*" + goType
		}
		parameters += goName + " " + goType + ", "
		if !isPointer(p) {
			arguments += fmt.Sprintf(", C.%s(%s)", s.cType(p), goName)
			continue
		}
		if goType == "unsafe.Pointer" {
			arguments += ", address(" + goName + ")"
		} else {
			arguments += ", address(unsafe.Pointer(" + goName + "))"
		}
		after += "runtime.KeepAlive(" + goName + ")\n"
		if s.isTagged(p.Type) && p.Length != "" {
			before += tagStatement(goName, parameterName(p.Length))
		} else if s.isTagged(p.Type) {
			before += tagStatement(goName, "")
		}
	}
	call := fmt.Sprintf("C.call_%s(%s)\n", name, arguments)
	results := ""
	if c.Prototype.Type == "VkResult" {
		call = "result := Result(" + strings.TrimSpace(call) + ")\n"
		if c.SuccessCodes == "VK_SUCCESS" {
			results = "error"
			after += fmt.Sprintf("return check(%q, result)\n", name)
		} else {
			results = "(Result, error)"
			after += fmt.Sprintf("return result, check(%q, result)\n", name)
		}
	}
	return fmt.Sprintf("// %s calls %s.\nfunc (c *Commands) %[1]s(%[3]s) %s {\n%s%s%s}\n\n",
		name[2:], name, parameters, results, before, call, after)
}
