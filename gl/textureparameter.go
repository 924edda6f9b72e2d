package gl

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/draw/engine"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
)

// enumParameter returns the field of a parameter whose value is an enum, or nil.
func enumParameter(p *texture.Parameters, pname Enum) *Enum {
	switch pname {
	case TEXTURE_MIN_FILTER:
		return &p.MinFilter
	case TEXTURE_MAG_FILTER:
		return &p.MagFilter
	case TEXTURE_WRAP_S:
		return &p.Wrap[0]
	case TEXTURE_WRAP_T:
		return &p.Wrap[1]
	case TEXTURE_WRAP_R:
		return &p.Wrap[2]
	case DEPTH_TEXTURE_MODE:
		return &p.DepthMode
	case TEXTURE_COMPARE_MODE:
		return &p.CompareMode
	case TEXTURE_COMPARE_FUNC:
		return &p.CompareFunc
	}
	return nil
}

func allowsEnum(target texture.Target, pname, value Enum) bool {
	normalized := target != texture.Rectangle
	switch pname {
	case TEXTURE_MIN_FILTER:
		return value == NEAREST || value == LINEAR || normalized && value >= NEAREST_MIPMAP_NEAREST && value <= LINEAR_MIPMAP_LINEAR
	case TEXTURE_MAG_FILTER:
		return value == NEAREST || value == LINEAR
	case DEPTH_TEXTURE_MODE:
		return value == LUMINANCE || value == INTENSITY || value == ALPHA || value == RED
	case TEXTURE_COMPARE_MODE:
		return value == NONE || value == COMPARE_R_TO_TEXTURE
	case TEXTURE_COMPARE_FUNC:
		return value >= NEVER && value <= ALWAYS
	}
	return value == CLAMP || value == CLAMP_TO_EDGE || value == CLAMP_TO_BORDER ||
		normalized && (value == REPEAT || value == MIRRORED_REPEAT)
}

// floatParameter returns the field of a parameter whose value is one float, or nil.
func floatParameter(p *texture.Parameters, pname Enum) *float32 {
	switch pname {
	case TEXTURE_PRIORITY:
		return &p.Priority
	case TEXTURE_MIN_LOD:
		return &p.MinLOD
	case TEXTURE_MAX_LOD:
		return &p.MaxLOD
	case TEXTURE_LOD_BIAS:
		return &p.LODBias
	case TEXTURE_MAX_ANISOTROPY_EXT:
		return &p.MaxAnisotropy
	}
	return nil
}

func (c *Context) texParameter(target, pname Enum, p *parameter) {
	t := c.targetTexture(target)
	if t == nil {
		return
	}
	changed := t.Parameters
	code := setTexParameter(&changed, t.Target, pname, p)
	if !c.require(code == NO_ERROR, code) {
		return
	}
	if !t.SetParameters(&changed) {
		return
	}
	c.engine.Invalidate(engine.SharedImages)
}

// setTexParameter may leave a bad value behind when it returns an error.
func setTexParameter(to *texture.Parameters, target texture.Target, pname Enum, p *parameter) Enum {
	if field := enumParameter(to, pname); field != nil {
		*field = p.enum()
		return errorUnless(allowsEnum(target, pname, *field), INVALID_ENUM)
	}
	if field := floatParameter(to, pname); field != nil {
		*field = p.float()
		if pname == TEXTURE_PRIORITY {
			*field = matrix.Clamp01(p.color[0]) // an integer converts as a colour's does
		}
		return errorUnless(to.MaxAnisotropy >= 1, INVALID_VALUE)
	}
	switch pname {
	case TEXTURE_BORDER_COLOR:
		to.BorderColor = p.color
	case GENERATE_MIPMAP:
		to.GenerateMipmap = p.bool()
	case TEXTURE_BASE_LEVEL:
		to.BaseLevel = p.int()
		if to.BaseLevel > 0 && target == texture.Rectangle {
			return INVALID_OPERATION
		}
	case TEXTURE_MAX_LEVEL:
		to.MaxLevel = p.int()
	default:
		return INVALID_ENUM
	}
	return errorUnless(to.BaseLevel >= 0 && to.MaxLevel >= 0, INVALID_VALUE)
}

func errorUnless(condition bool, code Enum) Enum {
	if condition {
		return NO_ERROR
	}
	return code
}

func (c *Context) getTexParameter(target, pname Enum) answer {
	t := c.targetTexture(target)
	if t == nil {
		return answer{}
	}
	if field := enumParameter(&t.Parameters, pname); field != nil {
		return answerOf(c, *field)
	}
	if field := floatParameter(&t.Parameters, pname); field != nil {
		return answer{answerOf(c, *field).values, pname == TEXTURE_PRIORITY}
	}
	switch pname {
	case TEXTURE_BORDER_COLOR:
		return c.fragmentColorAnswer(t.BorderColor)
	case GENERATE_MIPMAP:
		return c.truth(t.GenerateMipmap)
	case TEXTURE_BASE_LEVEL:
		return answerOf(c, t.BaseLevel)
	case TEXTURE_MAX_LEVEL:
		return answerOf(c, t.MaxLevel)
	case TEXTURE_RESIDENT:
		return c.truth(true)
	}
	return c.invalid(INVALID_ENUM)
}

// levelSpec describes an image or a proxy. One that was never defined has the internal format 1.
func (c *Context) levelSpec(target imageTarget, level int) texture.Spec {
	if target.proxy {
		if spec, found := c.proxies[proxyLevel{target.Target, level}]; found {
			return spec
		}
	} else if image := c.boundTexture(target.Target).Image(target.face, level); image != nil {
		return image.Spec
	}
	return texture.Spec{Format: pixel.Internal{Name: 1}}
}

func (c *Context) getTexLevelParameter(targetName Enum, level int, pname Enum) answer {
	target, ok := parseImageTarget(targetName)
	if !c.require(ok, INVALID_ENUM) {
		return answer{}
	}
	if !c.requireLevel(target.Target, level) {
		return answer{}
	}
	spec := c.levelSpec(target, level)
	compression := spec.Format.Compression
	switch pname {
	case TEXTURE_WIDTH:
		return answerOf(c, spec.Size[0])
	case TEXTURE_HEIGHT:
		return answerOf(c, spec.Size[1])
	case TEXTURE_DEPTH:
		return answerOf(c, spec.Size[2])
	case TEXTURE_BORDER:
		return answerOf(c, spec.Border)
	case TEXTURE_INTERNAL_FORMAT:
		return answerOf(c, spec.Format.Name)
	case TEXTURE_COMPRESSED:
		return c.truth(compression != pixel.Uncompressed)
	case TEXTURE_COMPRESSED_IMAGE_SIZE:
		if compression == pixel.Uncompressed || target.proxy {
			return c.invalid(INVALID_OPERATION)
		}
		return answerOf(c, compression.Size(spec.Size[0], spec.Size[1]))
	}
	if size, found := componentSize(spec.Format.Bits(), pname, &textureTypeNames); found {
		if size == 0 {
			return answerOf(c, NONE)
		}
		return answerOf(c, componentType(spec.Format))
	}
	if size, found := componentSize(spec.Format.Bits(), pname, &textureSizeNames); found {
		return answerOf(c, size)
	}
	return c.invalid(INVALID_ENUM)
}
