/* The commands that take fixed-point numbers, or floats where desktop GL has doubles. */
#include "es1.h"

/* X is the suffix of the fixed-point commands. */
#define X(value) from_fixed(value)

static void alpha_func(GLenum function, GLfixed reference) { GL(glAlphaFunc)(function, X(reference)); }
static void clear_color(GLfixed r, GLfixed g, GLfixed b, GLfixed a) { GL(glClearColor)(X(r), X(g), X(b), X(a)); }
static void clear_depth_f(GLfloat depth) { GL(glClearDepth)(depth); }
static void clear_depth(GLfixed depth) { clear_depth_f(X(depth)); }
static void color(GLfixed r, GLfixed g, GLfixed b, GLfixed a) { GL(glColor4f)(X(r), X(g), X(b), X(a)); }
static void depth_range_f(GLfloat near, GLfloat far) { GL(glDepthRange)(near, far); }
static void depth_range(GLfixed near, GLfixed far) { depth_range_f(X(near), X(far)); }
static void line_width(GLfixed width) { GL(glLineWidth)(X(width)); }
static void normal(GLfixed x, GLfixed y, GLfixed z) { GL(glNormal3f)(X(x), X(y), X(z)); }
static void point_size(GLfixed size) { GL(glPointSize)(X(size)); }
static void polygon_offset(GLfixed factor, GLfixed units) { GL(glPolygonOffset)(X(factor), X(units)); }
static void rotate(GLfixed angle, GLfixed x, GLfixed y, GLfixed z) { GL(glRotatef)(X(angle), X(x), X(y), X(z)); }
static void sample_coverage(GLfixed value, GLboolean invert) { GL(glSampleCoverage)(X(value), invert); }
static void scale(GLfixed x, GLfixed y, GLfixed z) { GL(glScalef)(X(x), X(y), X(z)); }
static void translate(GLfixed x, GLfixed y, GLfixed z) { GL(glTranslatef)(X(x), X(y), X(z)); }

static void multi_tex_coord(GLenum unit, GLfixed s, GLfixed t, GLfixed r, GLfixed q) {
    GL(glMultiTexCoord4f)(unit, X(s), X(t), X(r), X(q));
}

static void frustum_f(GLfloat left, GLfloat right, GLfloat bottom, GLfloat top, GLfloat near, GLfloat far) {
    GL(glFrustum)(left, right, bottom, top, near, far);
}

static void frustum(GLfixed left, GLfixed right, GLfixed bottom, GLfixed top, GLfixed near, GLfixed far) {
    frustum_f(X(left), X(right), X(bottom), X(top), X(near), X(far));
}

static void ortho_f(GLfloat left, GLfloat right, GLfloat bottom, GLfloat top, GLfloat near, GLfloat far) {
    GL(glOrtho)(left, right, bottom, top, near, far);
}

static void ortho(GLfixed left, GLfixed right, GLfixed bottom, GLfixed top, GLfixed near, GLfixed far) {
    ortho_f(X(left), X(right), X(bottom), X(top), X(near), X(far));
}

/* A parameter that is an enum or a boolean is not scaled by 65536. */
static GLfloat parameter(GLenum name, GLfixed value) {
    bool is_unscaled = name == GL_FOG_MODE || name == GL_LIGHT_MODEL_TWO_SIDE || name == GL_TEXTURE_ENV_MODE;
    return is_unscaled ? value : X(value);
}

static const GLfloat *convert(GLenum name, const GLfixed *values, int count, GLfloat *floats) {
    if (!values) return NULL;
    for (int i = 0; i < count; i++)
        floats[i] = parameter(name, values[i]);
    return floats;
}

#define VECTOR(name, values) convert(name, values, param_count(name), (GLfloat[GLVK_MAX_PARAM_COUNT]){0})
#define MATRIX(values) convert(GL_NONE, values, 16, (GLfloat[16]){0})

static void fog(GLenum name, GLfixed value) { GL(glFogf)(name, parameter(name, value)); }
static void fog_v(GLenum name, const GLfixed *values) { GL(glFogfv)(name, VECTOR(name, values)); }
static void light(GLenum which, GLenum name, GLfixed value) { GL(glLightf)(which, name, X(value)); }
static void light_v(GLenum which, GLenum name, const GLfixed *values) {
    GL(glLightfv)(which, name, VECTOR(name, values));
}
static void light_model(GLenum name, GLfixed value) { GL(glLightModelf)(name, parameter(name, value)); }
static void light_model_v(GLenum name, const GLfixed *values) { GL(glLightModelfv)(name, VECTOR(name, values)); }
static void load_matrix(const GLfixed *values) { GL(glLoadMatrixf)(MATRIX(values)); }
static void material(GLenum face, GLenum name, GLfixed value) { GL(glMaterialf)(face, name, X(value)); }
static void material_v(GLenum face, GLenum name, const GLfixed *values) {
    GL(glMaterialfv)(face, name, VECTOR(name, values));
}
static void mult_matrix(const GLfixed *values) { GL(glMultMatrixf)(MATRIX(values)); }
static void tex_env(GLenum target, GLenum name, GLfixed value) { GL(glTexEnvf)(target, name, parameter(name, value)); }
static void tex_env_v(GLenum target, GLenum name, const GLfixed *values) {
    GL(glTexEnvfv)(target, name, VECTOR(name, values));
}
static void tex_parameter(GLenum target, GLenum name, GLfixed value) { GL(glTexParameteri)(target, name, value); }

FUNCTION_TABLE(es1_fixed_functions,
               {"glAlphaFuncx", alpha_func},
               {"glClearColorx", clear_color},
               {"glClearDepthf", clear_depth_f},
               {"glClearDepthx", clear_depth},
               {"glColor4x", color},
               {"glDepthRangef", depth_range_f},
               {"glDepthRangex", depth_range},
               {"glFogx", fog},
               {"glFogxv", fog_v},
               {"glFrustumf", frustum_f},
               {"glFrustumx", frustum},
               {"glLightModelx", light_model},
               {"glLightModelxv", light_model_v},
               {"glLightx", light},
               {"glLightxv", light_v},
               {"glLineWidthx", line_width},
               {"glLoadMatrixx", load_matrix},
               {"glMaterialx", material},
               {"glMaterialxv", material_v},
               {"glMultMatrixx", mult_matrix},
               {"glMultiTexCoord4x", multi_tex_coord},
               {"glNormal3x", normal},
               {"glOrthof", ortho_f},
               {"glOrthox", ortho},
               {"glPointSizex", point_size},
               {"glPolygonOffsetx", polygon_offset},
               {"glRotatex", rotate},
               {"glSampleCoveragex", sample_coverage},
               {"glScalex", scale},
               {"glTexEnvx", tex_env},
               {"glTexEnvxv", tex_env_v},
               {"glTexParameterx", tex_parameter},
               {"glTranslatex", translate});
