/* wglUseFontBitmaps: has GDI draw each glyph, which works for raster fonts too, and compiles the result as a glBitmap.
 */
#include "shim_wgl.h"

#include <math.h>

#include "../bridge/fontlists.h"

/* A bitmap of one bit a pixel, whose rows run from the bottom as GL's do. It has room for any glyph's overhang. */
struct canvas {
    HDC dc;
    HBITMAP bitmap;
    const GLubyte *bits;
    int width;
    int height;
    int stride;
    POINT origin;      /* from the bottom left */
    float baseline[2]; /* its direction, which a font's escapement rotates */
};

static bool open_canvas(struct canvas *canvas, HDC source) {
    TEXTMETRICW font;
    LOGFONTW style;
    if (!GetTextMetricsW(source, &font)) return false;
    if (!GetObjectW(GetCurrentObject(source, OBJ_FONT), sizeof style, &style)) return false;
    bool is_rotated = style.lfEscapement % 3600 != 0 && (font.tmPitchAndFamily & TMPF_VECTOR);
    float angle = is_rotated ? style.lfEscapement * M_PI / 1800 : 0;
    int margin = font.tmHeight + (is_rotated ? font.tmMaxCharWidth : 0);
    int words = (font.tmMaxCharWidth + 2 * margin + 31) / 32;
    *canvas = (struct canvas){
        .dc = CreateCompatibleDC(NULL),
        .width = 32 * words,
        .height = font.tmHeight + 2 * margin,
        .stride = 4 * words,
        .origin = {margin, margin + font.tmDescent},
        .baseline = {cosf(angle), sinf(angle)},
    };
    struct {
        BITMAPINFOHEADER header;
        RGBQUAD colors[2];
    } format = {
        .header =
            {
                .biSize = sizeof format.header,
                .biWidth = canvas->width,
                .biHeight = canvas->height,
                .biPlanes = 1,
                .biBitCount = 1,
            },
        .colors = {{0}, {255, 255, 255, 0}},
    };
    canvas->bitmap = CreateDIBSection(canvas->dc, (BITMAPINFO *)&format, DIB_RGB_COLORS, (void **)&canvas->bits, NULL,
                                      0);
    SelectObject(canvas->dc, canvas->bitmap);
    SelectObject(canvas->dc, GetCurrentObject(source, OBJ_FONT));
    SetTextAlign(canvas->dc, TA_LEFT | TA_BASELINE);
    SetTextColor(canvas->dc, RGB(255, 255, 255));
    SetBkMode(canvas->dc, TRANSPARENT);
    return canvas->dc && canvas->bitmap;
}

/* Reis_rotated how far the glyph advances. */
static int draw_glyph(const struct canvas *canvas, DWORD code, bool is_unicode) {
    int x = canvas->origin.x;
    int y = canvas->height - canvas->origin.y;
    SIZE extent = {0};
    PatBlt(canvas->dc, 0, 0, canvas->width, canvas->height, BLACKNESS);
    if (is_unicode) {
        WCHAR letter = code;
        TextOutW(canvas->dc, x, y, &letter, 1);
        GetTextExtentPoint32W(canvas->dc, &letter, 1, &extent);
    } else {
        const char bytes[] = {code >> 8, code}; /* A double-byte character has its lead byte above the other. */
        int count = code > 0xff ? 2 : 1;
        TextOutA(canvas->dc, x, y, bytes + 2 - count, count);
        GetTextExtentPoint32A(canvas->dc, bytes + 2 - count, count, &extent);
    }
    GdiFlush();
    return extent.cx;
}

/* Returns the bounding box of the set pixels. Its top is the row with the lowest index. */
static RECT inked_part(const struct canvas *canvas) {
    RECT ink = {.left = canvas->width, .top = canvas->height};
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++) {
            bool is_set = canvas->bits[y * canvas->stride + x / 8] & (0x80 >> x % 8);
            if (!is_set) continue;
            ink.left = min(ink.left, x);
            ink.top = min(ink.top, y);
            ink.right = max(ink.right, x + 1);
            ink.bottom = y + 1;
        }
    }
    return ink.right > 0 ? ink : (RECT){0};
}

static void compile_glyph(const struct canvas *canvas, int advance, GLuint list) {
    RECT ink = inked_part(canvas);
    GL(glPixelStorei)(GL_UNPACK_SKIP_PIXELS, ink.left);
    GL(glPixelStorei)(GL_UNPACK_SKIP_ROWS, ink.top);
    GL(glNewList)(list, GL_COMPILE);
    GL(glBitmap)(ink.right - ink.left, ink.bottom - ink.top, canvas->origin.x - ink.left, canvas->origin.y - ink.top,
                 roundf(advance * canvas->baseline[0]), roundf(advance * canvas->baseline[1]), canvas->bits);
    GL(glEndList)();
}

static BOOL use_font_bitmaps(HDC dc, DWORD first, DWORD count, DWORD list_base, bool is_unicode) {
    if (!current_context || list_is_open()) return fail(ERROR_INVALID_OPERATION);
    struct canvas canvas = {0};
    bool opened = open_canvas(&canvas, dc);
    if (opened) {
        push_default_unpacking(4);
        GL(glPixelStorei)(GL_UNPACK_ROW_LENGTH, canvas.width);
        for (DWORD i = 0; i < count; i++) {
            int advance = draw_glyph(&canvas, first + i, is_unicode);
            compile_glyph(&canvas, advance, list_base + i);
        }
        GL(glPopClientAttrib)();
    }
    DeleteDC(canvas.dc);
    DeleteObject(canvas.bitmap);
    if (!opened) return fail(ERROR_INVALID_HANDLE);
    return TRUE;
}

static BOOL WINAPI use_font_bitmaps_a(HDC dc, DWORD first, DWORD count, DWORD base) {
    return use_font_bitmaps(dc, first, count, base, false);
}
static BOOL WINAPI use_font_bitmaps_w(HDC dc, DWORD first, DWORD count, DWORD base) {
    return use_font_bitmaps(dc, first, count, base, true);
}

FUNCTION_TABLE(wgl_bitmap_font_functions,
               {"wglUseFontBitmapsA", use_font_bitmaps_a},
               {"wglUseFontBitmapsW", use_font_bitmaps_w});
