package model

// gltfDocument is the part of glTF 2.0's JSON that is read. A pointer is nil where the default is not zero.
type gltfDocument struct {
	Asset              struct{ Version, Generator string }
	ExtensionsRequired []string

	Scene  int
	Scenes []struct{ Nodes []int }
	Nodes  []gltfNode
	Meshes []struct{ Primitives []gltfPrimitive }

	Accessors   []gltfAccessor
	BufferViews []gltfBufferView
	Buffers     []struct{ URI string }

	Materials []gltfMaterial
	Textures  []struct{ Source, Sampler *int }
	Samplers  []struct{ WrapS, WrapT int }
	Images    []struct {
		URI        string
		BufferView *int
	}
}

type gltfNode struct {
	Children        []int
	Mesh, Skin      *int
	Matrix          *[16]float64
	Translation     [4]float64
	Rotation, Scale *[4]float64
	Extensions      struct {
		Instancing struct{ Attributes map[string]int } `json:"EXT_mesh_gpu_instancing"`
	}
}

type gltfPrimitive struct {
	Attributes              map[string]int
	Indices, Material, Mode *int
}

type gltfAccessor struct {
	BufferView                       *int
	ByteOffset, ComponentType, Count int
	Normalized                       bool
	Type                             string
	Sparse                           *struct {
		Count           int
		Indices, Values struct{ BufferView, ByteOffset, ComponentType int }
	}
}

type gltfBufferView struct{ Buffer, ByteOffset, ByteLength, ByteStride int }

type gltfMaterial struct {
	Name, AlphaMode      string
	DoubleSided          bool
	EmissiveFactor       [3]float32
	PBRMetallicRoughness struct {
		BaseColorFactor                 *Color
		BaseColorTexture                *gltfTextureUse
		MetallicFactor, RoughnessFactor *float32
	}
	EmissiveTexture *gltfTextureUse
	Extensions      struct {
		Glossy *struct {
			DiffuseFactor  *Color
			DiffuseTexture *gltfTextureUse
		} `json:"KHR_materials_pbrSpecularGlossiness"`
	}
}

type gltfTextureUse struct {
	Index, TexCoord int
	Extensions      struct {
		Transform struct {
			Offset   [2]float64
			Rotation float64
			Scale    *[2]float64
			TexCoord *int
		} `json:"KHR_texture_transform"`
	}
}

// valueOr returns what a pointer points to, or a default.
func valueOr[T any](pointer *T, otherwise T) T {
	if pointer == nil {
		return otherwise
	}
	return *pointer
}
