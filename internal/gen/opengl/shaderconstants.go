package main

import (
	"errors"
	"fmt"
	"go/ast"
	"go/constant"
	"go/parser"
	"go/token"
	"go/types"
	"math/bits"
	"path"
	"regexp"
	"strings"
)

// shaderSources lists the Go files whose constants the shaders share. The prefix goes before the GLSL name of a
// constant that is neither a flag nor a field.
var shaderSources = []struct{ file, prefix string }{
	{file: "internal/core/contract/limit/limit.go", prefix: "MAX_"},
	{file: "internal/core/contract/gpu/shader.go"},
	{file: "internal/core/contract/gpu/input.go"},
	{file: "internal/shader/stage.go", prefix: "SLOT_"},
}

var (
	wordBreak  = regexp.MustCompile(`([a-z])([A-Z0-9])`)
	fieldWidth = regexp.MustCompile(`^(\d+) bits?:`)
)

// shaderConstants returns shaders/names_gen.glsl. A Feature becomes a flag. A constant whose comment starts with a
// number of bits is the shift of a field, and becomes that field.
func shaderConstants() (string, error) {
	var b strings.Builder
	var limits singleImporter
	for _, source := range shaderSources {
		files := token.NewFileSet()
		file, err := parser.ParseFile(files, source.file, nil, parser.ParseComments)
		if err != nil {
			return "", err
		}
		// Constants need nothing from other files but the limits, so errors about the rest do not matter.
		info := types.Info{Defs: map[*ast.Ident]types.Object{}}
		config := types.Config{Error: func(error) {}, Importer: limits}
		checked, _ := config.Check("", files, []*ast.File{file}, &info)
		if checked.Name() == "limit" {
			limits.Package = checked
		}
		fmt.Fprintf(&b, "// %s\n", source.file)
		for node := range ast.Preorder(file) {
			spec, isValue := node.(*ast.ValueSpec)
			if !isValue {
				continue
			}
			c, isConstant := info.Defs[spec.Names[0]].(*types.Const)
			if isConstant && c.Exported() && c.Val().Kind() == constant.Int {
				b.WriteString(shaderConstant(c, spec.Comment.Text(), source.prefix))
			}
		}
	}
	return b.String(), nil
}

// A singleImporter can import one package.
type singleImporter struct{ *types.Package }

func (o singleImporter) Import(importPath string) (*types.Package, error) {
	if o.Package == nil || path.Base(importPath) != o.Name() {
		return nil, errors.ErrUnsupported
	}
	return o.Package, nil
}

func shaderConstant(c *types.Const, comment, prefix string) string {
	name := strings.ToUpper(wordBreak.ReplaceAllString(c.Name(), "${1}_$2"))
	width := fieldWidth.FindStringSubmatch(comment)
	value, _ := constant.Uint64Val(c.Val())
	mode, isMode := strings.CutPrefix(name, "MODE_")
	switch {
	case c.Type().String() == "Feature":
		bit := bits.TrailingZeros64(value)
		return fmt.Sprintf("CONSTANT bool %s = FLAG(FEATURES%d, %d);\n", name, bit/32, bit%32)
	case width != nil && isMode:
		return fmt.Sprintf("CONSTANT uint %s = FIELD(MODES%d, %d, %s);\n", mode, value/32, value%32, width[1])
	case width != nil:
		return fmt.Sprintf("#define %s(word) FIELD(word, %d, %s)\n", name, value, width[1])
	}
	return fmt.Sprintf("const uint %s%s = %d;\n", prefix, name, value)
}
