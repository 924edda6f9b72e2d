// Package doctor answers "why is my model black, or too bright?" for a running program, and says where.
//
// Primitives and GL errors enter, each with the site of its call. One diagnostic for each kind of finding at each site
// leaves, and if asked for, a page with pictures. The doctor changes nothing that is drawn.
//
// Lengths are judged for each vertex (examine.go). Directions are judged for each polygon by the rule of package
// normals (directions.go), and their cause is decided for a whole object (object.go).
package doctor
