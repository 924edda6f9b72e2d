/* wglUseFontOutlines: compiles each glyph of a TrueType font as lines or as a solid, one unit to the em. */
#include "solid.h"

#include <stdlib.h>

#include "../bridge/fontlists.h"

struct style {
    FLOAT deviation;
    FLOAT extrusion;
    int format;
    bool is_unicode;
};

/* Glyphs are asked for at this size, at which hinting and rounding do not show. */
enum { EM = 2048 };

static HFONT large_font(HDC dc) {
    LOGFONTW font;
    TEXTMETRICW metrics;
    if (!GetTextMetricsW(dc, &metrics)) return NULL;
    if (!GetObjectW(GetCurrentObject(dc, OBJ_FONT), sizeof font, &font)) return NULL;
    /* The requested name may map to another font at another size, so use the name of the font that it has mapped to. */
    if (metrics.tmPitchAndFamily & TMPF_TRUETYPE) GetTextFaceW(dc, LF_FACESIZE, font.lfFaceName);
    font.lfHeight = -EM;
    font.lfWidth = 0;
    font.lfEscapement = 0;
    font.lfOrientation = 0;
    font.lfOutPrecision = OUT_TT_ONLY_PRECIS;
    return CreateFontIndirectW(&font);
}

static bool read_glyph(HDC dc, UINT code, const struct style *style, GLYPHMETRICS *metrics, struct outline *outline) {
    static const MAT2 identity = {.eM11.value = 1, .eM22.value = 1};
    __typeof__(&GetGlyphOutlineW) get = style->is_unicode ? GetGlyphOutlineW : GetGlyphOutlineA;
    DWORD size = get(dc, code, GGO_NATIVE, metrics, 0, NULL, &identity);
    if (size == GDI_ERROR) return false;
    void *native = malloc(size + 1); /* a space has no outline, and malloc(0) may return NULL */
    if (!native) return false;
    bool was_read = size == 0 || get(dc, code, GGO_NATIVE, metrics, size, native, &identity) != GDI_ERROR;
    if (was_read) *outline = flatten_outline(native, size, 1.0 / EM, max(style->deviation, 1.0 / EM));
    free(native);
    return was_read && !outline->is_incomplete;
}

static void draw_lines(const struct outline *outline) {
    for (int first = 0; first < outline->count;) {
        const struct corner *contour = &outline->corners[first];
        int length = contour_length(contour);
        GL(glBegin)(GL_LINE_LOOP);
        for (int i = 0; i < length; i++)
            GL(glVertex3dv)(contour[i].at);
        GL(glEnd)();
        first += length;
    }
}

static GLYPHMETRICSFLOAT in_ems(const GLYPHMETRICS *m) {
    const FLOAT em = EM;
    return (GLYPHMETRICSFLOAT){
        .gmfBlackBoxX = m->gmBlackBoxX / em,
        .gmfBlackBoxY = m->gmBlackBoxY / em,
        .gmfptGlyphOrigin = {m->gmptGlyphOrigin.x / em, m->gmptGlyphOrigin.y / em},
        .gmfCellIncX = m->gmCellIncX / em,
        .gmfCellIncY = m->gmCellIncY / em,
    };
}

static bool compile_glyph(HDC dc, UINT code, GLuint list, const struct style *style, GLYPHMETRICSFLOAT *em_metrics) {
    GLYPHMETRICS metrics;
    struct outline outline = {0};
    bool compiled = read_glyph(dc, code, style, &metrics, &outline);
    if (compiled) {
        *em_metrics = in_ems(&metrics);
        GL(glNewList)(list, GL_COMPILE);
        if (style->format == WGL_FONT_LINES)
            draw_lines(&outline);
        else if (outline.count > 0)
            compiled = fill_outline(&outline, style->extrusion);
        GL(glTranslatef)(em_metrics->gmfCellIncX, em_metrics->gmfCellIncY, 0);
        GL(glEndList)();
    }
    free(outline.corners);
    return compiled;
}

static BOOL use_font_outlines(HDC source, DWORD first, DWORD count, DWORD list_base, struct style style,
                              GLYPHMETRICSFLOAT *metrics) {
    if (!current_context || list_is_open()) return fail(ERROR_INVALID_OPERATION);
    bool has_valid_sizes = style.deviation >= 0 && style.extrusion >= 0; /* false for NaN */
    if (!has_valid_sizes) return fail(ERROR_INVALID_PARAMETER);
    if (style.format != WGL_FONT_LINES && style.format != WGL_FONT_POLYGONS) return fail(ERROR_INVALID_PARAMETER);
    HFONT font = large_font(source);
    if (!font) return fail(ERROR_INVALID_HANDLE);
    HDC dc = CreateCompatibleDC(NULL);
    bool compiled = SelectObject(dc, font) != NULL;
    GLYPHMETRICSFLOAT unwanted;
    for (DWORD i = 0; compiled && i < count; i++)
        compiled = compile_glyph(dc, first + i, list_base + i, &style, metrics ? &metrics[i] : &unwanted);
    DeleteDC(dc);
    DeleteObject(font);
    if (!compiled) return fail(ERROR_CAN_NOT_COMPLETE);
    return TRUE;
}

static BOOL WINAPI use_font_outlines_a(HDC dc, DWORD first, DWORD count, DWORD base, FLOAT deviation, FLOAT extrusion,
                                       int format, GLYPHMETRICSFLOAT *metrics) {
    struct style style = {.deviation = deviation, .extrusion = extrusion, .format = format, .is_unicode = false};
    return use_font_outlines(dc, first, count, base, style, metrics);
}

static BOOL WINAPI use_font_outlines_w(HDC dc, DWORD first, DWORD count, DWORD base, FLOAT deviation, FLOAT extrusion,
                                       int format, GLYPHMETRICSFLOAT *metrics) {
    struct style style = {.deviation = deviation, .extrusion = extrusion, .format = format, .is_unicode = true};
    return use_font_outlines(dc, first, count, base, style, metrics);
}

FUNCTION_TABLE(wgl_outline_font_functions,
               {"wglUseFontOutlinesA", use_font_outlines_a},
               {"wglUseFontOutlinesW", use_font_outlines_w});
