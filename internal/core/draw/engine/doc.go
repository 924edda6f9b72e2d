// Package engine draws for one GL context. It alone holds that context's [gpu.Renderer].
//
// Package gl checks arguments, and keeps the state and the [Bindings], which an [Engine] reads in place. Primitives
// and pixel operations enter. They gather in a translator, and leave as batches. The engine knows no names, and
// never calls back into a context but to report an error.
//
// Three rules keep the work in order:
//
//   - Whoever changes something that draws depend on says so with [Engine.Invalidate].
//   - Before a draw, update (update.go) brings the translator up to date with all that was invalidated.
//   - Any other work for the renderer goes through handOver, which first gives it the pending draws.
package engine
