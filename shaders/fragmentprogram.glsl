// What a user's fragment program is given, and its results.

GIVEN(SLOT_POSITION, givenPosition)
GIVEN(SLOT_FRONT_COLOR, givenColor)
GIVEN(SLOT_FRONT_SECONDARY, givenSecondary)
GIVEN(SLOT_FACING, givenFacing)
GIVEN(SLOT_FOG_COORD, givenFogCoord)
GIVEN(SLOT_POINT_SIZE, givenPointCoord)
GIVEN(SLOT_IN_RECORD, givenRecord)
#define TEX_COORD_SLOT(n) GIVEN(SLOT_TEX_COORD_0 + n, givenTexCoord##n)
EACH_UNIT(TEX_COORD_SLOT)
#define VARYING_SLOT(n) GIVEN(SLOT_VARYING_0 + n, givenVarying##n)
EACH_VARYING(VARYING_SLOT)

RESULT(SLOT_COLOR_0, resultColor0)
#define COLOR_SLOT(n) RESULT(SLOT_COLOR_0 + n, resultColor##n)
EACH_LATER_OUTPUT(COLOR_SLOT)
RESULT(SLOT_DEPTH, resultDepth)

// Returns the first colour.
vec4 runProgram(vec2 window, vec4 primary, vec4 secondary, vec2 pointCoord) {
    givenPosition = vec4(window, gl_FragCoord.zw);
    givenColor = primary;
    givenSecondary = secondary;
    givenFacing = vec4(OUTLINE ? outlineFacing : float(gl_FrontFacing), yScale, 0, 1);
    givenFogCoord = vec4(fogRange(), 0, 0, 1);
    givenPointCoord = vec4(pointCoord, 0, 1);
    givenRecord = vec4(programRecord, 0, 0, 1);
#define GIVE_TEX_COORD(n) givenTexCoord##n = UNIT_SPRITE(SAMPLING##n) != 0 ? vec4(pointCoord, 0, 1) : texCoord##n;
#define GIVE_VARYING(n) givenVarying##n = varying##n;
    EACH_UNIT(GIVE_TEX_COORD)
    EACH_VARYING(GIVE_VARYING)
    return bounded(resultColor0);
}
