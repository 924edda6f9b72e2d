package save

// The GL enums that glTF uses.
const (
	glPoints    = 0
	glLines     = 1
	glTriangles = 4

	glUnsignedInt        = 5125
	glFloat              = 5126
	glArrayBuffer        = 34962
	glElementArrayBuffer = 34963
	glRepeat             = 10497
	glClampToEdge        = 33071
)

// gltfDocument is the part of glTF 2.0's JSON that is written.
type gltfDocument struct {
	Asset struct {
		Version   string `json:"version"`
		Generator string `json:"generator"`
	} `json:"asset"`
	Scene  int `json:"scene"`
	Scenes [1]struct {
		Nodes [1]int `json:"nodes"`
	} `json:"scenes"`
	Nodes [1]struct {
		Mesh        int        `json:"mesh"`
		Translation [3]float64 `json:"translation,omitzero"`
	} `json:"nodes"`
	Meshes [1]struct {
		Primitives []gltfPrimitive `json:"primitives"`
	} `json:"meshes"`
	Materials   []gltfMaterial   `json:"materials,omitempty"`
	Textures    []gltfTexture    `json:"textures,omitempty"`
	Samplers    []gltfSampler    `json:"samplers,omitempty"`
	Images      []gltfImage      `json:"images,omitempty"`
	Accessors   []gltfAccessor   `json:"accessors"`
	BufferViews []gltfBufferView `json:"bufferViews"`
	Buffers     [1]struct {
		ByteLength int `json:"byteLength"`
	} `json:"buffers"`
}

type gltfPrimitive struct {
	Attributes map[string]int `json:"attributes"`
	Indices    int            `json:"indices"`
	Mode       int            `json:"mode"`
	Material   *int           `json:"material,omitempty"`
}

type gltfMaterial struct {
	Name string `json:"name,omitempty"`
	PBR  struct {
		BaseColorFactor  [4]float32      `json:"baseColorFactor"`
		BaseColorTexture *gltfTextureUse `json:"baseColorTexture,omitempty"`
		MetallicFactor   float32         `json:"metallicFactor"`
		RoughnessFactor  float64         `json:"roughnessFactor"`
	} `json:"pbrMetallicRoughness"`
	EmissiveFactor [3]float32 `json:"emissiveFactor,omitzero"`
	AlphaMode      string     `json:"alphaMode,omitempty"`
	DoubleSided    bool       `json:"doubleSided,omitempty"`
}

type gltfTextureUse struct {
	Index int `json:"index"`
}

type gltfTexture struct {
	Source  int `json:"source"`
	Sampler int `json:"sampler"`
}

type gltfSampler struct {
	WrapS int `json:"wrapS"`
	WrapT int `json:"wrapT"`
}

type gltfImage struct {
	BufferView int    `json:"bufferView"`
	MimeType   string `json:"mimeType"`
}

type gltfAccessor struct {
	BufferView    int       `json:"bufferView"`
	ComponentType int       `json:"componentType"`
	Count         int       `json:"count"`
	Type          string    `json:"type"`
	Min           []float64 `json:"min,omitempty"`
	Max           []float64 `json:"max,omitempty"`
}

type gltfBufferView struct {
	Buffer     int `json:"buffer"`
	ByteOffset int `json:"byteOffset"`
	ByteLength int `json:"byteLength"`
	Target     int `json:"target,omitempty"`
}
