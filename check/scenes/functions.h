/* The GL functions that the scenes call. All are looked up by name, so that gl.Begin is glBegin on every system. */
#ifndef CHECK_FUNCTIONS_H
#define CHECK_FUNCTIONS_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>

#define GL_FUNCTIONS(each) \
    each(AlphaFunc) \
    each(AttachShader) \
    each(Begin) \
    each(BeginQuery) \
    each(BindBuffer) \
    each(BindFramebuffer) \
    each(BindRenderbuffer) \
    each(BindTexture) \
    each(BlendColor) \
    each(BlendEquation) \
    each(BlendFunc) \
    each(BlitFramebuffer) \
    each(BufferData) \
    each(BufferSubData) \
    each(CallList) \
    each(Clear) \
    each(ClearColor) \
    each(ClearDepth) \
    each(ClearStencil) \
    each(ClipPlane) \
    each(Color4f) \
    each(ColorMask) \
    each(ColorPointer) \
    each(CompileShader) \
    each(CompressedTexImage2D) \
    each(CopyTexImage2D) \
    each(CopyTexSubImage3D) \
    each(CreateProgram) \
    each(CreateShader) \
    each(CullFace) \
    each(DepthFunc) \
    each(DepthMask) \
    each(Disable) \
    each(DisableClientState) \
    each(DrawArrays) \
    each(DrawBuffers) \
    each(Enable) \
    each(EnableClientState) \
    each(End) \
    each(EndList) \
    each(EndQuery) \
    each(EvalMesh2) \
    each(Finish) \
    each(Fogfv) \
    each(Fogi) \
    each(FramebufferRenderbuffer) \
    each(FramebufferTextureLayer) \
    each(FrontFace) \
    each(GenFramebuffers) \
    each(GenRenderbuffers) \
    each(GenTextures) \
    each(GetError) \
    each(GetProgramiv) \
    each(GetQueryObjectuiv) \
    each(GetString) \
    each(LightModeli) \
    each(Lightfv) \
    each(LineWidth) \
    each(LinkProgram) \
    each(LoadIdentity) \
    each(LogicOp) \
    each(Map2f) \
    each(Materialfv) \
    each(MatrixMode) \
    each(MultMatrixf) \
    each(NewList) \
    each(Normal3b) \
    each(Normal3bv) \
    each(Normal3d) \
    each(Normal3dv) \
    each(Normal3f) \
    each(Normal3fv) \
    each(Normal3i) \
    each(Normal3iv) \
    each(Normal3s) \
    each(Normal3sv) \
    each(NormalPointer) \
    each(Ortho) \
    each(PixelStorei) \
    each(PointSize) \
    each(PolygonMode) \
    each(PolygonOffset) \
    each(ProgramStringARB) \
    each(ReadBuffer) \
    each(ReadPixels) \
    each(Rectf) \
    each(RenderbufferStorageMultisample) \
    each(Rotatef) \
    each(Scalef) \
    each(Scissor) \
    each(SecondaryColor3f) \
    each(ShadeModel) \
    each(ShaderSource) \
    each(StencilFunc) \
    each(StencilFuncSeparate) \
    each(StencilOp) \
    each(TexCoord3f) \
    each(TexEnvi) \
    each(TexGenfv) \
    each(TexGeni) \
    each(TexImage2D) \
    each(TexImage3D) \
    each(TexParameterf) \
    each(TexParameterfv) \
    each(TexParameteri) \
    each(Translatef) \
    each(UseProgram) \
    each(Vertex2f) \
    each(Vertex3f) \
    each(VertexPointer) \
    each(Viewport)

extern struct gl_functions {
#define DECLARE(name) __typeof__(&gl##name) name;
    GL_FUNCTIONS(DECLARE)
#undef DECLARE
} gl;

/* A context must be current. */
void load_gl_functions(void);

#endif
