// Package glsl is the front end for GLSL 1.10, 1.20 and ES 1.00. It takes source text, and gives a [shader.Stage] for
// each stage, the lists of active attributes and uniforms, and an info log.
//
// [Compile] turns one text into a typed syntax tree. The scanner and the preprocessor make a list of tokens. The parser
// checks types as it reads them, and folds each constant expression to a literal.
//
// [Link] merges the trees of each stage, and assigns locations to attributes, varyings and uniforms. It then lowers
// each main function, with its calls inlined, to the intermediate representation of package shader.
//
// Both stop at the first error. features.go has the table of what differs between versions of the language.
// docs/shaders.md lists the limits, and what is accepted beyond the specifications.
package glsl
