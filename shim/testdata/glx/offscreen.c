/* X and GL take turns on a pixmap, and a pbuffer is read while the pixmap is drawn. */
#include "../host.h"

int main(void) {
    Display *display = open_display();
    GLXFBConfig config = choose_config(display, (int[]){GLX_DRAWABLE_TYPE, GLX_PIXMAP_BIT | GLX_PBUFFER_BIT, None});
    GLXContext context = glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True);
    Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), SIZE, SIZE, 24);
    GC gc = XCreateGC(display, pixmap, GCForeground, &(XGCValues){.foreground = RED});
    XFillRectangle(display, pixmap, gc, 0, 0, SIZE, SIZE);

    GLXPixmap wrapped = glXCreatePixmap(display, config, pixmap, NULL);
    CHECK(glXMakeContextCurrent(display, wrapped, wrapped, context));
    set_color(GREEN);
    glRectf(-1, 0, 1, 1);
    glXWaitGL();
    CHECK(x_pixel(display, pixmap, 0, 0) == GREEN && x_pixel(display, pixmap, 0, SIZE - 1) == RED);

    XSetForeground(display, gc, BLUE);
    XFillRectangle(display, pixmap, gc, 0, 0, 1, 1);
    glXWaitX();
    CHECK(gl_pixel(0, SIZE - 1) == BLUE && gl_pixel(1, SIZE - 1) == GREEN);

    GLXPbuffer pbuffer = glXCreatePbuffer(display, config, (int[]){GLX_PBUFFER_WIDTH, SIZE, GLX_PBUFFER_HEIGHT, SIZE, None});
    CHECK(glXMakeContextCurrent(display, pbuffer, pbuffer, context));
    fill(WHITE);
    CHECK(glXMakeContextCurrent(display, wrapped, pbuffer, context));
    glRasterPos2f(-1, -1);
    glCopyPixels(0, 0, SIZE, SIZE / 4, GL_COLOR);
    glXDestroyPbuffer(display, pbuffer); /* It lives on while it is current. */
    CHECK(gl_pixel(0, SIZE - 1) == WHITE);
    CHECK(glXMakeCurrent(display, None, NULL));
    CHECK(x_pixel(display, pixmap, 0, SIZE - 1) == WHITE && x_pixel(display, pixmap, 0, 0) == BLUE);

    unsigned width, limit;
    pbuffer = glXCreatePbuffer(display, config, (int[]){GLX_PBUFFER_WIDTH, 1 << 20, GLX_LARGEST_PBUFFER, True, None});
    glXQueryDrawable(display, pbuffer, GLX_WIDTH, &width);
    glXGetFBConfigAttrib(display, config, GLX_MAX_PBUFFER_WIDTH, (int *)&limit);
    CHECK(width == limit && limit >= 4096);
}
