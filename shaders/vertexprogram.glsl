// What a user's vertex program is given, and what becomes of its results.

#define EACH_GENERIC(F) F(1) F(2) F(3) F(4) F(5) F(6) F(7) F(8) F(9) F(10) F(11) F(12) F(13) F(14) F(15)
#define GENERIC_ATTRIBUTE(n) \
    layout(location = INPUT_GENERIC + n - 1) in vec4 inGeneric##n; GIVEN(SLOT_GENERIC_0 + n, givenGeneric##n)
EACH_GENERIC(GENERIC_ATTRIBUTE)
layout(location = INPUT_INSTANCE) in float inInstance;

GIVEN(SLOT_GENERIC_0, givenGeneric0)
GIVEN(SLOT_IN_POSITION, givenPosition)
GIVEN(SLOT_IN_NORMAL, givenObjectNormal)
GIVEN(SLOT_IN_COLOR, givenColor)
GIVEN(SLOT_IN_SECONDARY_COLOR, givenSecondary)
GIVEN(SLOT_IN_FOG_COORD, givenFogCoord)
GIVEN(SLOT_IN_INSTANCE, givenInstance)
GIVEN(SLOT_IN_FIXED_POSITION, givenFixedPosition)
GIVEN(SLOT_IN_RECORD, givenRecord)

RESULT(SLOT_POSITION, resultPosition)
RESULT(SLOT_FRONT_COLOR, resultFrontColor)
RESULT(SLOT_FRONT_SECONDARY, resultFrontSecondary)
RESULT(SLOT_BACK_COLOR, resultBackColor)
RESULT(SLOT_BACK_SECONDARY, resultBackSecondary)
RESULT(SLOT_FOG_COORD, resultFogCoord)
RESULT(SLOT_POINT_SIZE, resultPointSize)
RESULT(SLOT_CLIP_VERTEX, resultClipVertex)

#define TEX_COORD_SLOTS(n) GIVEN(SLOT_IN_TEX_COORD_0 + n, givenTexCoord##n) RESULT(SLOT_TEX_COORD_0 + n, resultTexCoord##n)
EACH_UNIT(TEX_COORD_SLOTS)
#define VARYING_SLOT(n) RESULT(SLOT_VARYING_0 + n, resultVarying##n)
EACH_VARYING(VARYING_SLOT)

// Clip and eye come as the fixed function has them.
void runProgram(uint object, vec4 color, inout vec4 clip, inout vec4 eye, out Colors colors, out float pointSize) {
#define GIVE_GENERIC(n) givenGeneric##n = inGeneric##n;
#define GIVE_TEX_COORD(n) givenTexCoord##n = inTexCoord##n;
    EACH_GENERIC(GIVE_GENERIC)
    EACH_UNIT(GIVE_TEX_COORD)
    givenGeneric0 = givenPosition = inPosition;
    givenObjectNormal = vec4(givenNormal(inNormal), 1);
    givenColor = color;
    givenSecondary = vec4(inSecondary, 1);
    givenFogCoord = vec4(inFogCoord, 0, 0, 1);
    givenInstance = vec4(USER_INSTANCES ? float(gl_InstanceIndex) : inInstance, 0, 0, 1);
    givenFixedPosition = clip;
    givenRecord = vec4(object + PER_DRAW(VERTEX_RECORD_AT, drawVertexRecordAt), 0, 0, 1);

    clip = resultPosition;
    eye = PROGRAM_CLIP_VERTEX ? resultClipVertex : EYE_POSITION ? eye : clip;
    colors = Colors(resultFrontColor, resultFrontSecondary, resultBackColor, resultBackSecondary);
    pointSize = resultPointSize.x;
    fogDistance = resultFogCoord.x;
#define TAKE_TEX_COORD(n) texCoord##n = resultTexCoord##n;
#define TAKE_VARYING(n) varying##n = resultVarying##n;
    EACH_UNIT(TAKE_TEX_COORD)
    EACH_VARYING(TAKE_VARYING)
}
