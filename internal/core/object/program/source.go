package program

import "github.com/glvk/glvk/internal/shader"

// A Source is somewhere that the code of a stage can come from, such as a GLSL program or an assembly program.
// A draw asks a context's sources in the order of their precedence.
type Source interface {
	// Enabled reports whether the source replaces a stage of fixed function. The code is nil if it has none to do that with.
	Enabled(shader.Kind) (code *Code, isEnabled bool)
	// Holds reports whether the source could yet give some code to a draw.
	Holds(*Code) bool
}
