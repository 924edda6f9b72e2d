/* Pixels on their way to the device, within it, and back. */
#include "workloads.h"

enum { FIRST_FREE_TEXTURE = TEXTURES + 1, SHIFTS = 64 };

/* Returns a window's worth of bytes that differ from those of the last frame. */
static const GLubyte *fresh_pixels(void) {
    static GLuint noise[WIDTH * (HEIGHT + SHIFTS)];
    bool is_filled = noise[1] != 0;
    if (!is_filled) {
        for (int i = 0; i < COUNT(noise); i++)
            noise[i] = 0xc0000000 | (i % WIDTH * 0x0203 + i / WIDTH * 0x030001);
    }
    return (const GLubyte *)&noise[frame % SHIFTS * WIDTH];
}

static void bind_blank_texture(GLuint name, GLenum format, int width, int height) {
    glBindTexture(GL_TEXTURE_2D, name);
    if (frame > 0) return;
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, format, GL_UNSIGNED_BYTE, NULL);
}

static void lightmapped_wall(int index) {
    enum { COLUMNS = 64, SIDE = WIDTH / COLUMNS };
    glBegin(GL_POLYGON);
    for (int corner = 0; corner < 4; corner++) {
        int x = corner == 1 || corner == 2;
        int y = corner >= 2;
        glMultiTexCoord2f(GL_TEXTURE0, x, y);
        glMultiTexCoord2f(GL_TEXTURE1, (index % 32 + x) / 32.f, (index / 32 % 32 + y) / 32.f);
        glVertex2f((index % COLUMNS + x) * SIDE, (index / COLUMNS % (HEIGHT / SIDE) + y) * SIDE);
    }
    glEnd();
}

/* 3,072 polygons with two textures, as a shooter of the 1990s draws: another wall texture every 4, and a
 * change to the light map every 32. */
static void world(void) {
    set_up_2d();
    glActiveTexture(GL_TEXTURE1);
    glEnable(GL_TEXTURE_2D);
    bind_blank_texture(FIRST_FREE_TEXTURE, GL_RGBA, 128, 128);
    for (int i = 0; i < 3072 * load; i++) {
        if (i % 32 == 0) {
            glActiveTexture(GL_TEXTURE1);
            glTexSubImage2D(GL_TEXTURE_2D, 0, i / 32 % 16 * 8, i / 32 % 32 * 4, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE, fresh_pixels());
            glActiveTexture(GL_TEXTURE0);
        }
        glBindTexture(GL_TEXTURE_2D, 1 + i / 4 % TEXTURES);
        lightmapped_wall(i);
    }
}

/* An emulator's frame: a new 16-bit picture, and a copy of the window drawn over it. */
static void video(void) {
    set_up_2d();
    for (int i = 0; i < load; i++) {
        bind_blank_texture(FIRST_FREE_TEXTURE, GL_RGB, WIDTH, HEIGHT);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, WIDTH, HEIGHT, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, fresh_pixels());
        panel(WIDTH, HEIGHT);
        bind_blank_texture(FIRST_FREE_TEXTURE + 1, GL_RGB, WIDTH, HEIGHT);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, WIDTH, HEIGHT);
        panel(WIDTH / 3, HEIGHT / 3);
    }
}

/* Loads four textures of 256 by 256 texels: two with every level given, and two whose levels the driver makes. */
static void mipmaps(void) {
    enum { SIDE = 256, LEVELS = 9 };
    set_up_2d();
    for (int i = 0; i < 4 * load; i++) {
        GLuint name = FIRST_FREE_TEXTURE + i;
        bool generated = i % 2;
        glDeleteTextures(1, &name);
        glBindTexture(GL_TEXTURE_2D, name);
        glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, generated);
        GLenum format = i % 4 < 2 ? GL_RGBA : GL_RGB;
        int given_levels = generated ? 1 : LEVELS;
        for (int level = 0; level < given_levels; level++) {
            int side = SIDE >> level;
            glTexImage2D(GL_TEXTURE_2D, level, format, side, side, 0, format, GL_UNSIGNED_BYTE, fresh_pixels());
        }
        panel(200 - i % 100, 200 - i % 100);
    }
}

/* Draws into four textures through framebuffer objects, and shows each. */
static void targets(void) {
    enum { SIDE = 128 };
    set_up_2d();
    for (int i = 0; i < 4 * load; i++) {
        bind_blank_texture(FIRST_FREE_TEXTURE + i, GL_RGBA, SIDE, SIDE);
        glBindFramebufferEXT(GL_FRAMEBUFFER, 1 + i);
        if (frame == 0) glFramebufferTexture2DEXT(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, FIRST_FREE_TEXTURE + i, 0);
        glViewport(0, 0, SIDE, SIDE);
        glClear(GL_COLOR_BUFFER_BIT);
        glBindTexture(GL_TEXTURE_2D, 1 + i % TEXTURES);
        panel(WIDTH - frame % 100, HEIGHT);
        glBindFramebufferEXT(GL_FRAMEBUFFER, 0);
        glViewport(0, 0, WIDTH, HEIGHT);
        glBindTexture(GL_TEXTURE_2D, FIRST_FREE_TEXTURE + i);
        panel(SIDE * (4 - i % 4), SIDE);
    }
}

/* 3,000 letters of glBitmap in 40 lines: half from display lists, as glXUseXFont makes them, and half
 * directly, as GLUT draws them. */
static void text(void) {
    enum { LETTERS = 96, LINE = 75, ROWS = 12 };
    static GLubyte glyphs[LETTERS][ROWS];
    glDisable(GL_LIGHTING);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    if (frame == 0) {
        for (int letter = 0; letter < LETTERS; letter++) {
            for (int row = 2; row < ROWS; row++)
                glyphs[letter][row] = (letter * 37 + row * row * 11) & 0x7e;
            glNewList(1 + letter, GL_COMPILE);
            glBitmap(8, ROWS, 0, 0, 8, 0, glyphs[letter]);
            glEndList();
        }
    }
    glListBase(1);
    for (int line = 0; line < 40 * load; line++) {
        GLubyte letters[LINE];
        for (int i = 0; i < LINE; i++)
            letters[i] = (line * 7 + i + frame) % LETTERS;
        glColor3ub(255, 100 + line % 4 * 50, 100);
        glRasterPos2i(4, line % 40 * ROWS);
        if (line % 2) {
            glCallLists(LINE, GL_UNSIGNED_BYTE, letters);
        } else {
            for (int i = 0; i < LINE; i++)
                glBitmap(8, ROWS, 0, 0, 8, 0, glyphs[letters[i]]);
        }
    }
}

/* Reads the window into memory, and one depth value, as a program does to find what is under the pointer. */
static void readback(void) {
    static GLubyte pixels[HEIGHT][WIDTH][4];
    GLfloat depth;
    glEnable(GL_TEXTURE_2D);
    for (int i = 0; i < load; i++) {
        panel(WIDTH - frame % 100, HEIGHT);
        glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        glReadPixels(frame % WIDTH, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    }
}

/* Reads the window into a buffer object, and maps the one of the last frame, as a video recorder does. */
static void capture(void) {
    set_up_2d();
    for (int i = 0; i < load; i++) {
        panel(WIDTH - frame % 100, HEIGHT);
        glBindBuffer(GL_PIXEL_PACK_BUFFER, 1 + 2 * i + frame % 2);
        if (frame < 2) glBufferData(GL_PIXEL_PACK_BUFFER, WIDTH * HEIGHT * 4, NULL, GL_STREAM_READ);
        glReadPixels(0, 0, WIDTH, HEIGHT, GL_BGRA, GL_UNSIGNED_BYTE, NULL);
        if (frame == 0) continue;
        glBindBuffer(GL_PIXEL_PACK_BUFFER, 1 + 2 * i + (frame + 1) % 2);
        if (!glMapBuffer(GL_PIXEL_PACK_BUFFER, GL_READ_ONLY)) exit(1);
        glUnmapBuffer(GL_PIXEL_PACK_BUFFER);
    }
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
}

const struct workload pixel_workloads[] = {
    {"world", world},
    {"video", video},
    {"mipmaps", mipmaps},
    {"targets", targets},
    {"text", text},
    {"readback", readback},
    {"capture", capture},
    {0},
};
