package model

// Material is how a surface looks.
type Material struct {
	Name               string // may be empty
	Diffuse            Color  // its alpha is the opacity
	Specular, Emission Color
	Shininess          float32 // the specular exponent
	OneSided           bool    // the file says that its back is never seen; the viewer shows it all the same

	Texture                     *Texture // nil if there is none; materials that name one file share it
	TextureScale, TextureOffset [2]float32
	ClampTexture                bool
	TextureAlpha                AlphaUse
}

// AlphaUse is what the alpha of a texture means.
type AlphaUse uint8

// The uses of alpha.
const (
	AlphaCutsOut AlphaUse = iota // texels under a half are holes
	AlphaBlends
	AlphaIgnored
)

// Opacity returns the material's alpha. An alpha of 0 counts as opaque, because some
// exporters write 0 for "not transparent".
func (m *Material) Opacity() float32 {
	if alpha := m.Diffuse[3]; alpha > 0 && alpha < 1 {
		return alpha
	}
	return 1
}

// IsTranslucent reports whether what lies behind the material shows through.
func (m *Material) IsTranslucent() bool {
	return m.Opacity() < 1 || m.Texture != nil && m.TextureAlpha == AlphaBlends
}

var white = Color{1, 1, 1, 1}

// Gloss is the specular colour of a material from glTF, which has only a roughness.
var Gloss = Color{0.2, 0.2, 0.2}

// Gray is the colour of what has no colour of its own.
var Gray = Color{0.8, 0.8, 0.8, 1}

func newMaterial() *Material {
	return &Material{Diffuse: Gray, TextureScale: [2]float32{1, 1}}
}
