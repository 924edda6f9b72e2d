// Viewer shows a model and what is wrong with its normals and its winding, and mends them.
//
// Usage:
//
//	viewer [FILE...] [flags]          opens a window
//	viewer -o out.png [FILE] [flags]  renders a picture, with no display
//	viewer -info FILE...              counts triangles and faults, with no Vulkan device
//	viewer -check FILE...             does the same, and exits with 3 if there is anything to mend
//	viewer -mend OUT FILE             saves the model with its faults mended
//
// With no file it shows what RESCALE_NORMAL and NORMALIZE do to scaled objects. The flag -help lists
// the other flags, and H in the window lists the keys.
//
// Flags and keys both edit one view, and a scene draws a model as that view says. The viewer is an
// ordinary user of glvk: it draws with Begin, Normal3d, Vertex3d and End, and touches no Vulkan.
package main
