// What passes from the vertex shader to the fragment shader. VARYING is out or in.

// Colours are taken at the centroid, because at a multisampled edge the centre lies outside the polygon.
layout(location = 0) centroid VARYING vec4 frontColor;
layout(location = 1) centroid VARYING vec3 frontSecondary;
layout(location = 2) centroid VARYING vec4 backColor;
layout(location = 3) centroid VARYING vec3 backSecondary;

// The same four under FLAT_SHADING. Otherwise the first two describe an outline's segment or a pixel
// rectangle, or name the object for PER_PIXEL. No draw needs two of these.
layout(location = 4) flat VARYING vec4 flat0;
layout(location = 5) flat VARYING vec4 flat1;
layout(location = 6) flat VARYING vec4 flat2;
layout(location = 7) flat VARYING vec4 flat3;

layout(location = 8) VARYING vec4 texCoord0;
layout(location = 9) VARYING vec4 texCoord1;
layout(location = 10) VARYING vec4 texCoord2;
layout(location = 11) VARYING vec4 texCoord3;
layout(location = 12) VARYING float fogDistance;
layout(location = 13) VARYING vec4 eyePosition;
// The normal and its length for PER_PIXEL; a point's corner, size and fade.
layout(location = 14) VARYING vec4 detail;
