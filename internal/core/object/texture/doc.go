// Package texture keeps GL's texture objects in the images of a [gpu.Renderer].
//
// GL defines a texture one level at a time, in any order and at any size, while a device wants one
// image with a whole mip chain. So each level goes where it most probably belongs, and [Object.Sample]
// gathers those that went elsewhere with device copies once the texture is complete. Pixels enter with checked
// arguments, and are stored in the format in which they come (format.go); a [Binding] for one draw leaves.
//
// The package raises no GL error and knows no context. It waits for the device to read texels back, to
// make the mipmaps of depth textures and textures with borders, and to filter depth on a device that
// cannot. It may also wait once for a texture, to widen it or to make its host copy (rename.go).
package texture
