package engine

import (
	"fmt"

	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/base/spare"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/contract/profile"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/core/draw/paint"
	"github.com/glvk/glvk/internal/core/object/framebuffer"
	"github.com/glvk/glvk/internal/core/object/program"
	"github.com/glvk/glvk/internal/core/object/texture"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/translate"
)

// Bindings holds the objects that a context draws with.
type Bindings struct {
	Textures   [limit.TextureImageUnits][texture.TargetCount]*texture.Object
	Draw, Read framebuffer.Binding
	// Sources lists where programs come from, the one that prevails first.
	Sources     []program.Source
	Environment program.Environment
}

// Config is what an engine reads of its context. All of it outlives the engine.
type Config struct {
	State    *glstate.State
	Bindings *Bindings
	Settings *settings.Settings
	Profile  *profile.Profile
	// OnError gets a [Refusal], or an error of the device.
	OnError func(error)
}

// A Refusal is the code of a GL error that only drawing can find.
type Refusal uint32

func (r Refusal) Error() string { return fmt.Sprintf("GL error %#x", uint32(r)) }

// An Engine is part of its context, so that a vertex follows no pointer to reach it. It must not move while it is open.
type Engine struct {
	state      *glstate.State
	translator translate.Translator
	primitive  primitive

	bound    *Bindings
	settings *settings.Settings
	profile  *profile.Profile
	onError  func(error)
	renderer gpu.Renderer
	info     *gpu.Info
	group    *group

	// These are what the translator was last told.
	destination  destination
	surroundings glstate.Surroundings
	derived      glstate.Derived
	stages       stages
	toWindow     [4]gpu.Vec4 // the object record of a rectangle

	drawnImages texture.Drawn
	moreColors  internTable[gpu.MoreColors]
	sideTarget  gpu.Target // kept here so that using it allocates nothing
	activeQuery gpu.Query

	textures *texture.Device
	// hasTextureWork says that package texture has used the renderer since this was last cleared.
	hasTextureWork bool
	// shaderSampled is the result of moveToShader.
	shaderSampled texture.Binding
	painter       *paint.Painter // nil until it is needed
	staging       *paint.Staging
	scratch       spare.Scratch

	counts  vertex.Counts
	flushes int64
}

// Open takes over a renderer. The engine shares objects with another, unless that is nil.
func (e *Engine) Open(renderer gpu.Renderer, config Config, share *Engine) {
	*e = Engine{
		state:    config.State,
		bound:    config.Bindings,
		settings: config.Settings,
		profile:  config.Profile,
		onError:  config.OnError,
		renderer: renderer,
		info:     renderer.Info(),
		staging:  paint.NewStaging(),
	}
	e.textures = texture.NewDevice(textureEngine{e}, e.info)
	e.textures.ClampToEdge = e.settings.ClampToEdge
	e.surroundings.Info = e.info
	e.surroundings.Settings = e.settings
	e.stages.user = program.User{State: e.state, Environment: &e.bound.Environment}
	if share == nil {
		new(group).enter(e)
	} else {
		share.group.enter(e)
	}
	e.startTranslator()
}

// startTranslator gives the engine a translator that knows nothing yet.
func (e *Engine) startTranslator() {
	e.stages.reset(e.state)
	e.surroundings.Programs = [2]*program.Code{}
	e.translator = translate.Translator{
		Submit:    e.submit,
		Stats:     &e.counts,
		Current:   &e.state.Current,
		NoMerging: e.settings.NoBatching,
		Device: vertex.Device{
			Geometry:         geometryMemory{e},
			GeometryFeatures: e.info.Features.GeometryFeatures,
			Placer:           &e.stages.placer,
			DefersAll:        e.settings.Doctor || e.settings.OnlyDeferredVertices || !e.info.Features.ConstantInputs,
		},
	}
	e.Invalidate(Everything)
}

// Recover follows a panic that has cut a command short. A primitive that has begun is lost, and earlier draws stay.
func (e *Engine) Recover() {
	e.primitive = primitive{}
	// If the pending draws are what panics, they go too.
	defer func() {
		e.translator.Release()
		e.startTranslator()
	}()
	e.translator.Flush()
}

// Close frees the renderer, once the context has released its objects.
func (e *Engine) Close() {
	e.handOver().Count(nil)
	e.stages.user.Release(e.renderer)
	e.staging.Release()
	e.textures.Close()
	e.group.leave(e)
	e.translator.Release()
	e.renderer.Close()
}

// IsOpen reports whether the engine has a renderer.
func (e *Engine) IsOpen() bool { return e.renderer != nil }

// Disable makes an engine that has no renderer. It takes the commands that are legal between Begin and End, and draws nothing.
func (e *Engine) Disable(state *glstate.State) {
	*e = Engine{state: state, group: new(group)}
	e.translator.Current = &state.Current
}

// Info describes the device.
func (e *Engine) Info() *gpu.Info { return e.info }

// HandOver gives the renderer the pending draws, and forgets their images.
func (e *Engine) HandOver() { e.handOver() }

// handOver returns the renderer for work that must follow the pending draws.
func (e *Engine) handOver() gpu.Renderer {
	e.translator.Flush()
	e.textures.EndEpoch()
	e.Invalidate(TextureBindings | FramebufferBinding)
	if e.primitive.isDrawn {
		// Another context of the group has come between two vertices. The next one must find the images again.
		e.setStreaming(false)
	}
	return e.renderer
}

// changeImages is handOver for work on images that other contexts may use. Their own draws stay pending, as GL allows.
func (e *Engine) changeImages() gpu.Renderer {
	e.Invalidate(SharedImages)
	return e.handOver()
}

// check reports an error of the device, and whether there was none.
func (e *Engine) check(err error) bool {
	if err != nil {
		e.onError(err)
	}
	return err == nil
}
