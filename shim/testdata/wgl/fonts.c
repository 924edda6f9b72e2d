/* Bitmap fonts have the pixels that GDI draws, and outline fonts are closed solids of the right size. */
#include "../wgl_host.h"

#include <math.h>

static void check_bitmaps(HDC dc, HGDIOBJ font, bool is_unicode) {
    enum { LEFT = 8, BASELINE = 20 };
    const char text[] = "gW j";
    SelectObject(dc, font);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 7);
    CHECK((is_unicode ? wglUseFontBitmapsW : wglUseFontBitmapsA)(dc, 32, 96, 32));
    GLint row_length;
    glGetIntegerv(GL_UNPACK_ROW_LENGTH, &row_length);
    glClear(GL_COLOR_BUFFER_BIT);
    set_color(WHITE);
    glRasterPos2f(2.0f * LEFT / SIDE - 1, 2.0f * BASELINE / SIDE - 1);
    glCallLists(strlen(text), GL_UNSIGNED_BYTE, text);
    GLubyte red[SIDE][SIDE];
    glReadPixels(0, 0, SIDE, SIDE, GL_RED, GL_UNSIGNED_BYTE, red);

    HDC paper = CreateCompatibleDC(NULL);
    SelectObject(paper, CreateBitmap(SIDE, SIDE, 1, 1, NULL));
    SelectObject(paper, font);
    PatBlt(paper, 0, 0, SIDE, SIDE, WHITENESS);
    SetTextAlign(paper, TA_BASELINE);
    TextOutA(paper, LEFT, SIDE - BASELINE, text, strlen(text));
    int inked = 0;
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++) {
            CHECK((GetPixel(paper, x, SIDE - 1 - y) == 0) == (red[y][x] == 255));
            inked += red[y][x] == 255;
        }
    CHECK(inked > 40 && row_length == 7);
}

/* Draws the letter O with back faces culled, turned about its middle, and counts the strokes across the middle row. */
static int strokes(const GLYPHMETRICSFLOAT *o, float degrees) {
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    glScalef(2, 2, 1);
    glRotatef(degrees, 0, 1, 0);
    glTranslatef(-o->gmfptGlyphOrigin.x - o->gmfBlackBoxX / 2, o->gmfBlackBoxY / 2 - o->gmfptGlyphOrigin.y, 0);
    glCallList(1);
    int count = 0;
    for (int x = 1; x < SIDE; x++) count += gl_pixel(x, SIDE / 2) == WHITE && gl_pixel(x - 1, SIDE / 2) == BLACK;
    return count;
}

static void check_outlines(HDC dc) {
    GLYPHMETRICSFLOAT o;
    glEnable(GL_CULL_FACE);
    CHECK(wglUseFontOutlinesA(dc, 'O', 1, 1, 0, 0.25f, WGL_FONT_POLYGONS, &o));
    CHECK(o.gmfBlackBoxY > 0.6f && o.gmfBlackBoxY < 0.9f && o.gmfCellIncX > o.gmfBlackBoxX && o.gmfCellIncY == 0);
    CHECK(strokes(&o, 0) == 2 && strokes(&o, 180) == 2 && strokes(&o, 90) == 1);
    CHECK(wglUseFontOutlinesW(dc, 'O', 1, 1, 0.01f, 0, WGL_FONT_POLYGONS, NULL) && strokes(&o, 0) == 2 && strokes(&o, 180) == 0);
    CHECK(wglUseFontOutlinesA(dc, 'O', 1, 1, 0, 0, WGL_FONT_LINES, NULL) && strokes(&o, 0) == 4);

    GLfloat matrix[16];
    glLoadIdentity();
    glCallList(1);
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    CHECK(fabsf(matrix[12] - o.gmfCellIncX) < 1e-6f);
    CHECK(wglUseFontOutlinesA(dc, 0, 256, 1, 0, 0.1f, WGL_FONT_POLYGONS, NULL) && glGetError() == GL_NO_ERROR);
    FAILS_WITH(wglUseFontOutlinesA(dc, 'O', 1, 1, -1, 0, WGL_FONT_LINES, NULL), ERROR_INVALID_PARAMETER);
}

static void check_upright_text(HDC dc) {
    enum { QUARTER_TURN = 900 };
    GLfloat start[4], end[4];
    SelectObject(dc, CreateFontA(-20, 0, QUARTER_TURN, QUARTER_TURN, FW_BOLD, FALSE, 0, 0, 0, OUT_TT_PRECIS, 0, 0, 0, "Tahoma"));
    CHECK(wglUseFontBitmapsA(dc, 'W', 1, 1));
    glRasterPos2f(0, 0);
    glGetFloatv(GL_CURRENT_RASTER_POSITION, start);
    glCallList(1);
    glGetFloatv(GL_CURRENT_RASTER_POSITION, end);
    CHECK(end[0] == start[0] && end[1] > start[1] + 10);
}

int main(void) {
    HDC dc = start().dc;
    check_upright_text(dc);
    check_bitmaps(dc, GetStockObject(SYSTEM_FONT), false);
    check_bitmaps(dc, CreateFontA(-20, 0, 0, 0, FW_BOLD, FALSE, 0, 0, 0, OUT_TT_PRECIS, 0, ANTIALIASED_QUALITY, 0, "Tahoma"), true);
    check_outlines(dc);
    return 0;
}
