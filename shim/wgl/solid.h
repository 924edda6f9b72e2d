/* Fills and extrudes outlines. Every polygon is counterclockwise when seen from outside. */
#ifndef GLVK_WGL_SOLID_H
#define GLVK_WGL_SOLID_H

#include "outline.h"

/* Draws an outline as a solid that reaches from z = 0 back to -depth, or with a depth of 0 as one face. */
bool fill_outline(const struct outline *outline, double depth);

#endif
