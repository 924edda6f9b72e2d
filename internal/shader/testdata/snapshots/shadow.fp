!!ARBfp1.0
# A projected shadow lookup, a write mask, a parameter and built-in state.
OPTION ARB_fragment_program_shadow;
TEMP lit;
TXP lit, fragment.texcoord[1], texture[2], SHADOW2D;
MAD result.color.rgb, lit, state.light[1].diffuse, program.env[3];
END
