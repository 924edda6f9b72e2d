/* wglUseFontOutlines: compiles each glyph of a TrueType font as lines or as a solid, one unit to the em. */
#include "outline.h"

#include <stdlib.h>

#include "../bridge/lists.h"

struct style {
    FLOAT deviation, extrusion;
    int format;
    bool is_unicode;
};

/* Glyphs are asked for at this size, at which hinting and rounding do not show. */
enum { EM = 2048 };

static HFONT large_font(HDC dc) {
    LOGFONTW font;
    TEXTMETRICW metrics;
    if (!GetTextMetricsW(dc, &metrics) || !GetObjectW(GetCurrentObject(dc, OBJ_FONT), sizeof font, &font)) return NULL;
    /* The name that was asked for may stand for any font, and for another at another size. */
    if (metrics.tmPitchAndFamily & TMPF_TRUETYPE) GetTextFaceW(dc, LF_FACESIZE, font.lfFaceName);
    font.lfHeight = -EM;
    font.lfWidth = font.lfEscapement = font.lfOrientation = 0;
    font.lfOutPrecision = OUT_TT_ONLY_PRECIS;
    return CreateFontIndirectW(&font);
}

static bool read_glyph(HDC dc, UINT code, const struct style *style, GLYPHMETRICS *metrics, struct outline *outline) {
    static const MAT2 identity = {.eM11.value = 1, .eM22.value = 1};
    __typeof__(&GetGlyphOutlineW) get = style->is_unicode ? GetGlyphOutlineW : GetGlyphOutlineA;
    DWORD size = get(dc, code, GGO_NATIVE, metrics, 0, NULL, &identity);
    void *native = size == GDI_ERROR ? NULL : malloc(size + 1);
    bool was_read = native && (size == 0 || get(dc, code, GGO_NATIVE, metrics, size, native, &identity) != GDI_ERROR);
    if (was_read) *outline = flatten_outline(native, size, 1.0 / EM, max(style->deviation, 1.0 / EM));
    free(native);
    return was_read && !outline->is_incomplete;
}

static void draw_lines(const struct outline *outline) {
    for (const struct corner *corner = outline->corners; corner < outline->corners + outline->count;) {
        GL(glBegin)(GL_LINE_LOOP);
        for (int i = contour_length(corner); i--; corner++) GL(glVertex3dv)(corner->at);
        GL(glEnd)();
    }
}

static GLYPHMETRICSFLOAT in_ems(const GLYPHMETRICS *m) {
    const FLOAT em = EM;
    return (GLYPHMETRICSFLOAT){m->gmBlackBoxX / em, m->gmBlackBoxY / em, {m->gmptGlyphOrigin.x / em, m->gmptGlyphOrigin.y / em},
                               m->gmCellIncX / em, m->gmCellIncY / em};
}

static bool compile_glyph(HDC dc, UINT code, GLuint list, const struct style *style, GLYPHMETRICSFLOAT *described) {
    GLYPHMETRICS metrics;
    struct outline outline = {0};
    bool compiled = read_glyph(dc, code, style, &metrics, &outline);
    if (compiled) {
        *described = in_ems(&metrics);
        GL(glNewList)(list, GL_COMPILE);
        if (style->format == WGL_FONT_LINES)
            draw_lines(&outline);
        else if (outline.count > 0)
            compiled = fill_outline(&outline, style->extrusion);
        GL(glTranslatef)(described->gmfCellIncX, described->gmfCellIncY, 0);
        GL(glEndList)();
    }
    free(outline.corners);
    return compiled;
}

static BOOL use_font_outlines(HDC source, DWORD first, DWORD count, DWORD list_base, struct style style, GLYPHMETRICSFLOAT *metrics) {
    if (!current || list_is_open()) return fail(ERROR_INVALID_OPERATION);
    if (!(style.deviation >= 0 && style.extrusion >= 0) || (style.format != WGL_FONT_LINES && style.format != WGL_FONT_POLYGONS))
        return fail(ERROR_INVALID_PARAMETER);
    HFONT font = large_font(source);
    if (!font) return fail(ERROR_INVALID_HANDLE);
    HDC dc = CreateCompatibleDC(NULL);
    bool compiled = SelectObject(dc, font) != NULL;
    GLYPHMETRICSFLOAT unwanted;
    for (DWORD i = 0; compiled && i < count; i++) compiled = compile_glyph(dc, first + i, list_base + i, &style, metrics ? &metrics[i] : &unwanted);
    DeleteDC(dc);
    DeleteObject(font);
    return compiled || fail(ERROR_CAN_NOT_COMPLETE);
}

static BOOL WINAPI use_font_outlines_a(HDC dc, DWORD first, DWORD count, DWORD base, FLOAT deviation, FLOAT extrusion, int format,
                                       GLYPHMETRICSFLOAT *metrics) {
    return use_font_outlines(dc, first, count, base, (struct style){deviation, extrusion, format, false}, metrics);
}

static BOOL WINAPI use_font_outlines_w(HDC dc, DWORD first, DWORD count, DWORD base, FLOAT deviation, FLOAT extrusion, int format,
                                       GLYPHMETRICSFLOAT *metrics) {
    return use_font_outlines(dc, first, count, base, (struct style){deviation, extrusion, format, true}, metrics);
}

FUNCTION_TABLE(wgl_outline_font_functions, {"wglUseFontOutlinesA", use_font_outlines_a}, {"wglUseFontOutlinesW", use_font_outlines_w});
