/* A window shows the brightness that the lighting equation gives each normal, with "glx" or with "egl". */
#include "../egl_host.h"

/* The light is white and lies along +z, so a white surface is as bright as the z of its normal in eye space. */
static const struct strip {
    GLfloat normal[3];
    GLfloat scale[3];
    GLenum mode;   /* or 0 */
    bool as_bytes; /* from an array, where the others are in immediate mode */
    double brightness;
} strips[] = {
    {.normal = {0, 0, 1}, .scale = {1, 1, 1}, .brightness = 1},
    {.normal = {0.8f, 0, 0.6f}, .scale = {1, 1, 1}, .brightness = 0.6},
    {.normal = {0, 0, -1}, .scale = {1, 1, 1}, .brightness = 0},
    {.normal = {0, 0, 1}, .scale = {4, 4, 4}, .brightness = 0.25},
    {.normal = {0, 0.6f, 0.8f}, .scale = {4, 4, 4}, .mode = GL_RESCALE_NORMAL, .brightness = 0.8},
    {.normal = {6, 0, 4}, .scale = {2, 1, 1}, .mode = GL_NORMALIZE, .brightness = 0.8},
    /* Plain char is unsigned on Arm, where a lost sign would light the first of these. */
    {.normal = {0, 0, -64}, .scale = {1, 1, 1}, .as_bytes = true, .brightness = 0},
    {.normal = {0, 0, 64}, .scale = {1, 1, 1}, .as_bytes = true, .brightness = 129 / 255.0},
};

enum { STRIP_WIDTH = SIZE / COUNT(strips) };

static void draw_strip(const struct strip *strip) {
    static const GLfloat corners[3][2] = {{-1, -1}, {3, -1}, {-1, 3}};
    glLoadIdentity();
    glScalef(strip->scale[0], strip->scale[1], strip->scale[2]);
    glPushAttrib(GL_ENABLE_BIT);
    if (strip->mode) glEnable(strip->mode);
    if (strip->as_bytes) {
        GLbyte normals[3][3];
        for (int i = 0; i < 9; i++)
            normals[i / 3][i % 3] = strip->normal[i % 3];
        glEnableClientState(GL_VERTEX_ARRAY);
        glEnableClientState(GL_NORMAL_ARRAY);
        glVertexPointer(2, GL_FLOAT, 0, corners);
        glNormalPointer(GL_BYTE, 0, normals);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    } else {
        glBegin(GL_TRIANGLES);
        glNormal3fv(strip->normal);
        for (int i = 0; i < 3; i++)
            glVertex2fv(corners[i]);
        glEnd();
    }
    glPopAttrib();
}

static void draw_strips(void) {
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){0, 0, 0, 1});
    glMaterialfv(GL_FRONT, GL_DIFFUSE, (GLfloat[]){1, 1, 1, 1});
    for (int i = 0; i < COUNT(strips); i++) {
        glViewport(i * STRIP_WIDTH, 0, STRIP_WIDTH, SIZE);
        draw_strip(&strips[i]);
    }
    CHECK(glGetError() == GL_NO_ERROR);
}

static void check_strips(Display *display, Window window) {
    for (int i = 0; i < COUNT(strips); i++) {
        int rgb = x_pixel(display, window, i * STRIP_WIDTH + STRIP_WIDTH / 2, SIZE / 2);
        int grey = rgb & 0xff;
        int wanted = strips[i].brightness * 255 + 0.5;
        printf("strip %d is %06x, and should be near %02x\n", i, rgb, wanted);
        fflush(stdout);
        CHECK(rgb == grey * 0x010101);
        CHECK(abs(grey - wanted) <= 1);
    }
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    if (strcmp(argv[1], "glx") == 0) {
        struct host host = start();
        draw_strips();
        glXSwapBuffers(host.display, host.window);
        glXWaitGL();
        check_strips(host.display, host.window);
        return 0;
    }
    Display *x = open_display();
    struct egl_host host = start_egl(eglGetDisplay(x), EGL_WINDOW_BIT);
    Window window = open_egl_window(x, &host);
    EGLSurface surface = use_surface(&host, eglCreateWindowSurface(host.display, host.config, window, NULL));
    draw_strips();
    CHECK(eglSwapBuffers(host.display, surface));
    CHECK(eglWaitClient());
    check_strips(x, window);
}
