// What passes from the vertex shader to the fragment shader. VARYING is out or in.
// A specialized pipeline numbers those that it uses from 0.

// Colours are taken at the centroid, because at a multisampled edge the centre lies outside the polygon.
layout(location = 0) centroid VARYING vec4 frontColor;
layout(location = 1) centroid VARYING vec4 frontSecondary;
layout(location = 2) centroid VARYING vec4 backColor;
layout(location = 3) centroid VARYING vec4 backSecondary;

// The same four under FLAT_SHADING. Otherwise the first two describe an outline's segment or a pixel
// rectangle, or name the object for PER_PIXEL. No draw needs two of these.
layout(location = 4) flat VARYING vec4 flat0;
layout(location = 5) flat VARYING vec4 flat1;
layout(location = 6) flat VARYING vec4 flat2;
layout(location = 7) flat VARYING vec4 flat3;

layout(location = 8) VARYING vec4 eyePosition;
// The normal and its length for PER_PIXEL; a point's corner, size and fade.
layout(location = 9) VARYING vec4 detail;

#define TEX_COORD_VARYING(n) layout(location = 10 + n) VARYING vec4 texCoord##n;
EACH_UNIT(TEX_COORD_VARYING)

#ifdef UBER
// The smallest devices have room for 14 varyings beside the built-in ones, and only programs read this alpha.
#define fogDistance backSecondary.a
#else
layout(location = 18) VARYING float fogDistance;

// These are for a fragment program.
layout(location = 19) flat VARYING float programRecord;
layout(location = 20) flat VARYING float outlineFacing;

#define EACH_VARYING(F) F(0) F(1) F(2) F(3) F(4) F(5) F(6) F(7) F(8) F(9) F(10) F(11) F(12) F(13) F(14) F(15)
#define PROGRAM_VARYING(n) layout(location = FIRST_PROGRAM_VARYING + n) VARYING vec4 varying##n;
EACH_VARYING(PROGRAM_VARYING)

// A user's program is spliced into the shader, which gives it each input by storing a variable, and takes each output
// by loading one. The program runs just before the first such load.
#define GIVEN(slot, name) layout(location = GIVEN_TO_PROGRAM + (slot)) out vec4 name;
#define RESULT(slot, name) layout(location = RESULT_OF_PROGRAM + (slot)) in vec4 name;
#endif
