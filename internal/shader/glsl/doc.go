// Package glsl compiles and links GLSL 1.10, 1.20 and ES 1.00.
//
// [Compile] scans, preprocesses and parses one text into a typed tree, in which every constant expression is
// already a literal. [Link] joins the trees of each stage, lays out attributes, varyings and uniforms, and
// lowers each main, with its calls inlined, to the intermediate form of package shader.
//
// Both stop at the first error. docs/shaders.md lists the limits, and what is accepted beyond the specifications.
package glsl
