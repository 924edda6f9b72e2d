package gl

import "github.com/glvk/glvk/internal/core/object/vertex"

// An arrayKind gives the names and the rules of one vertex array: table 2.4.
type arrayKind struct {
	slot int // of unit 0, for texture coordinates
	// These are the enums that Enable and Get take, or 0 for a query that the array lacks.
	capability, pointer, xtype, size, stride, binding Enum
	// sizes holds the least and the greatest number of components.
	sizes [2]int
	types []Enum
	// normalized says that integers stand for fractions, and bgra that the size may be BGRA.
	normalized, bgra bool
}

var (
	signedTypes = []Enum{FLOAT, SHORT, INT, DOUBLE, HALF_FLOAT}
	colorTypes  = []Enum{FLOAT, UNSIGNED_BYTE, BYTE, SHORT, UNSIGNED_SHORT, INT, UNSIGNED_INT, DOUBLE, HALF_FLOAT}

	vertexArray = arrayKind{
		slot:       vertex.Position,
		capability: VERTEX_ARRAY,
		pointer:    VERTEX_ARRAY_POINTER,
		xtype:      VERTEX_ARRAY_TYPE,
		size:       VERTEX_ARRAY_SIZE,
		stride:     VERTEX_ARRAY_STRIDE,
		binding:    VERTEX_ARRAY_BUFFER_BINDING,
		sizes:      [2]int{2, 4},
		types:      signedTypes,
	}
	normalArray = arrayKind{
		slot:       vertex.Normal,
		capability: NORMAL_ARRAY,
		pointer:    NORMAL_ARRAY_POINTER,
		xtype:      NORMAL_ARRAY_TYPE,
		stride:     NORMAL_ARRAY_STRIDE,
		binding:    NORMAL_ARRAY_BUFFER_BINDING,
		sizes:      [2]int{3, 3},
		types:      append([]Enum{BYTE}, signedTypes...),
		normalized: true,
	}
	colorArray = arrayKind{
		slot:       vertex.Color,
		capability: COLOR_ARRAY,
		pointer:    COLOR_ARRAY_POINTER,
		xtype:      COLOR_ARRAY_TYPE,
		size:       COLOR_ARRAY_SIZE,
		stride:     COLOR_ARRAY_STRIDE,
		binding:    COLOR_ARRAY_BUFFER_BINDING,
		sizes:      [2]int{3, 4},
		types:      colorTypes,
		normalized: true,
		bgra:       true,
	}
	secondaryColorArray = arrayKind{
		slot:       vertex.SecondaryColor,
		capability: SECONDARY_COLOR_ARRAY,
		pointer:    SECONDARY_COLOR_ARRAY_POINTER,
		xtype:      SECONDARY_COLOR_ARRAY_TYPE,
		size:       SECONDARY_COLOR_ARRAY_SIZE,
		stride:     SECONDARY_COLOR_ARRAY_STRIDE,
		binding:    SECONDARY_COLOR_ARRAY_BUFFER_BINDING,
		sizes:      [2]int{3, 3},
		types:      colorTypes,
		normalized: true,
		bgra:       true,
	}
	indexArray = arrayKind{
		slot:       vertex.ColorIndex,
		capability: INDEX_ARRAY,
		pointer:    INDEX_ARRAY_POINTER,
		xtype:      INDEX_ARRAY_TYPE,
		stride:     INDEX_ARRAY_STRIDE,
		binding:    INDEX_ARRAY_BUFFER_BINDING,
		sizes:      [2]int{1, 1},
		types:      []Enum{UNSIGNED_BYTE, SHORT, INT, FLOAT, DOUBLE},
	}
	fogCoordArray = arrayKind{
		slot:       vertex.FogCoord,
		capability: FOG_COORD_ARRAY,
		pointer:    FOG_COORD_ARRAY_POINTER,
		xtype:      FOG_COORD_ARRAY_TYPE,
		stride:     FOG_COORD_ARRAY_STRIDE,
		binding:    FOG_COORD_ARRAY_BUFFER_BINDING,
		sizes:      [2]int{1, 1},
		types:      []Enum{FLOAT, DOUBLE, HALF_FLOAT},
	}
	texCoordArray = arrayKind{
		slot:       vertex.TexCoord0,
		capability: TEXTURE_COORD_ARRAY,
		pointer:    TEXTURE_COORD_ARRAY_POINTER,
		xtype:      TEXTURE_COORD_ARRAY_TYPE,
		size:       TEXTURE_COORD_ARRAY_SIZE,
		stride:     TEXTURE_COORD_ARRAY_STRIDE,
		binding:    TEXTURE_COORD_ARRAY_BUFFER_BINDING,
		sizes:      [2]int{1, 4},
		types:      signedTypes,
	}
	edgeFlagArray = arrayKind{
		slot:       vertex.EdgeFlag,
		capability: EDGE_FLAG_ARRAY,
		pointer:    EDGE_FLAG_ARRAY_POINTER,
		stride:     EDGE_FLAG_ARRAY_STRIDE,
		binding:    EDGE_FLAG_ARRAY_BUFFER_BINDING,
		sizes:      [2]int{1, 1},
		types:      []Enum{UNSIGNED_BYTE},
	}

	arrayKinds = []*arrayKind{
		&vertexArray,
		&normalArray,
		&colorArray,
		&texCoordArray,
		&secondaryColorArray,
		&indexArray,
		&fogCoordArray,
		&edgeFlagArray,
	}
)

func (k *arrayKind) allowsSize(size int) bool {
	return size >= k.sizes[0] && size <= k.sizes[1] || size == BGRA && k.bgra
}
