// Package enum holds GL's constants for the packages beneath gl, and what they imply about arguments.
package enum

// ParamCount returns the number of values that a pname takes in commands such as Lightfv.
func ParamCount(pname uint32) int {
	switch pname {
	case AMBIENT, DIFFUSE, SPECULAR, EMISSION, AMBIENT_AND_DIFFUSE, POSITION, LIGHT_MODEL_AMBIENT, FOG_COLOR,
		TEXTURE_ENV_COLOR, TEXTURE_BORDER_COLOR, OBJECT_PLANE, EYE_PLANE:
		return 4
	case SPOT_DIRECTION, COLOR_INDEXES, POINT_DISTANCE_ATTENUATION:
		return 3
	}
	return 1
}
