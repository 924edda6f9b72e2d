/* Makes, uses and deletes every kind of object, each time in another size or with other code. After some idle frames,
 * as many objects and bytes of Vulkan are alive as before. With "contexts", each round has a context that deletes nothing. */
#include "counting.h"

enum { ROUNDS = 24, IDLE_FRAMES = 600, LARGEST_SIDE = 1024 };

static GLubyte bytes[4 * LARGEST_SIDE * LARGEST_SIDE];
static bool deletes = true;

static int side_of(int round) { return LARGEST_SIDE - 40 * round; }

static void draw(void) { glRectf(-0.1f, -0.1f, 0.1f, 0.1f); }

static void use_textures(int round) {
    static const GLenum targets[] = {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_RECTANGLE, GL_TEXTURE_CUBE_MAP};
    GLuint textures[COUNT(targets)];
    int side = side_of(round);
    glGenTextures(COUNT(targets), textures);
    for (int i = 0; i < COUNT(targets); i++) {
        glBindTexture(targets[i], textures[i]);
        glTexParameteri(targets[i], GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    }
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    glTexImage2D(GL_TEXTURE_RECTANGLE, 0, GL_RGB, side, 9, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, side / 8, 16, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    for (int face = 0; face < 6; face++)
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGBA, side / 8, side / 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    for (int i = 0; i < COUNT(targets); i++) {
        glEnable(targets[i]);
        draw();
        glDisable(targets[i]);
    }
    /* As a light map: each change of a texture that a draw has read takes a spare image. */
    glEnable(GL_TEXTURE_2D);
    for (int change = 0; change < 4; change++) {
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, side, side, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
        draw();
    }
    glDisable(GL_TEXTURE_2D);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, SIZE, SIZE);
    glGenerateMipmap(GL_TEXTURE_2D);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    if (deletes) glDeleteTextures(COUNT(targets), textures);
}

static void use_buffers(int round) {
    GLuint buffers[3], array;
    int size = side_of(round) * side_of(round);
    glGenBuffers(COUNT(buffers), buffers);
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, size, bytes, GL_STATIC_DRAW);
    glEnableClientState(GL_VERTEX_ARRAY);
    for (int again = 0; again < 3; again++) {
        glBufferData(GL_ARRAY_BUFFER, 4 * size, bytes, GL_STREAM_DRAW);
        glVertexPointer(2, again ? GL_FLOAT : GL_DOUBLE, 0, NULL);
        glDrawArrays(GL_QUADS, 0, 2000);
        glDrawElements(GL_TRIANGLES, 3000, GL_UNSIGNED_BYTE, NULL);
    }
    glBindVertexArray(0);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, buffers[2]);
    glBufferData(GL_PIXEL_PACK_BUFFER, size + 4 * SIZE * SIZE, NULL, GL_STREAM_READ);
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK(glMapBuffer(GL_PIXEL_PACK_BUFFER, GL_READ_ONLY) && glUnmapBuffer(GL_PIXEL_PACK_BUFFER));
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    if (deletes) glDeleteVertexArrays(1, &array);
    if (deletes) glDeleteBuffers(COUNT(buffers), buffers);
}

static void use_list(int round) {
    GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    glBegin(GL_TRIANGLES);
    for (int vertex = 0; vertex < 90 * side_of(round); vertex++) glVertex2f(vertex, 2);
    glEnd();
    glBitmap(side_of(round), 8, 0, 0, 0, 0, bytes);
    glDrawPixels(side_of(round), 8, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    glEndList();
    glCallList(list);
    if (deletes) glDeleteLists(list, 1);
}

static void use_framebuffer(int round) {
    GLuint framebuffer, renderbuffers[2];
    int side = side_of(round) / 4;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glGenRenderbuffers(COUNT(renderbuffers), renderbuffers);
    for (int i = 0; i < COUNT(renderbuffers); i++) {
        glBindRenderbuffer(GL_RENDERBUFFER, renderbuffers[i]);
        glRenderbufferStorage(GL_RENDERBUFFER, i ? GL_DEPTH24_STENCIL8 : GL_RGBA8, side, side);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, i ? GL_DEPTH_STENCIL_ATTACHMENT : GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffers[i]);
    }
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    draw();
    glCopyPixels(1, 1, side - 1, side - 1, GL_COLOR);
    glReadPixels(0, 0, side, side, GL_DEPTH_COMPONENT, GL_FLOAT, bytes);
    memset(bytes, 0, sizeof bytes);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, side, side, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    if (deletes) glDeleteFramebuffers(1, &framebuffer);
    if (deletes) glDeleteRenderbuffers(COUNT(renderbuffers), renderbuffers);
}

static void use_programs(int round) {
    GLuint program = link_program(round);
    for (int links = 0; links < 2; links++) {
        glUseProgram(program);
        draw();
        glLinkProgram(program);
    }
    if (deletes) glDeleteProgram(program);
    draw();
    glUseProgram(0);

    GLuint assembled;
    glGenProgramsARB(1, &assembled);
    glBindProgramARB(GL_FRAGMENT_PROGRAM_ARB, assembled);
    glEnable(GL_FRAGMENT_PROGRAM_ARB);
    for (int texts = 0; texts < 2; texts++) {
        char text[128];
        int length = snprintf(text, sizeof text, "!!ARBfp1.0\nMUL result.color, fragment.color, {%d, %d};\nEND", round, texts);
        glProgramStringARB(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, length, text);
        draw();
    }
    glDisable(GL_FRAGMENT_PROGRAM_ARB);
    if (deletes) glDeleteProgramsARB(1, &assembled);
}

static void use_queries(void) {
    GLuint queries[100], samples;
    glGenQueries(COUNT(queries), queries);
    for (int i = 0; i < COUNT(queries); i++) {
        glBeginQuery(GL_SAMPLES_PASSED, queries[i]);
        draw();
        glEndQuery(GL_SAMPLES_PASSED);
    }
    glGetQueryObjectuiv(queries[0], GL_QUERY_RESULT, &samples);
    GLsync fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    if (deletes) glDeleteSync(fence);
    if (deletes) glDeleteQueries(COUNT(queries), queries);
}

static void use_drawables(const struct host *host, int round) {
    GLXFBConfig config = choose_config(host->display, (int[]){GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_DOUBLEBUFFER, True, GLX_DEPTH_SIZE, 1, None});
    GLXPbuffer pbuffer = glXCreatePbuffer(host->display, config, (int[]){GLX_PBUFFER_WIDTH, side_of(round), GLX_PBUFFER_HEIGHT, SIZE, None});
    GLXContext context = glXCreateNewContext(host->display, config, GLX_RGBA_TYPE, NULL, True);
    CHECK(glXMakeCurrent(host->display, pbuffer, context));
    draw();
    CHECK(glXMakeCurrent(host->display, host->window, host->context));
    glXDestroyContext(host->display, context);
    glXDestroyPbuffer(host->display, pbuffer);
}

static void use_everything(const struct host *host, int round) {
    use_textures(round);
    use_buffers(round);
    use_list(round);
    use_framebuffer(round);
    use_programs(round);
    use_queries();
    use_drawables(host, round);
    glXSwapBuffers(host->display, host->window);
    CHECK(glGetError() == GL_NO_ERROR);
}

static void use_context(const struct host *first, int round) {
    struct host host = *first;
    GLXFBConfig config = choose_config(host.display, (int[]){GLX_DOUBLEBUFFER, True, GLX_DEPTH_SIZE, 1, None});
    Window window = open_window(host.display, glXGetVisualFromFBConfig(host.display, config));
    host.window = glXCreateWindow(host.display, config, window, NULL);
    host.context = glXCreateNewContext(host.display, config, GLX_RGBA_TYPE, NULL, True);
    CHECK(glXMakeCurrent(host.display, host.window, host.context));
    use_everything(&host, round);
    CHECK(glXMakeCurrent(first->display, first->window, first->context));
    glXDestroyContext(host.display, host.context);
    glXDestroyWindow(host.display, host.window);
    XDestroyWindow(host.display, window);
}

static struct standin_census idle(const struct host *host) {
    for (int frame = 0; frame < IDLE_FRAMES; frame++) {
        draw();
        glXSwapBuffers(host->display, host->window);
        glFinish();
    }
    return take_census();
}

/* How many submissions are in flight at once depends on timing. glvk keeps the objects of that many, with their streams.
 * A leak of one object in each round is far more. */
static long allowance(enum standin_kind kind) {
    enum { MOST_IN_FLIGHT = 8 };
    switch (kind) {
    case STANDIN_Buffer:
    case STANDIN_BufferView:
    case STANDIN_CommandPool:
    case STANDIN_DescriptorPool:
    case STANDIN_Fence:
    case STANDIN_QueryPool: return MOST_IN_FLIGHT;
    case STANDIN_ByteOfMemory: return MOST_IN_FLIGHT << 18;
    case STANDIN_Pipeline: return 2; /* a GPU gets a faster pipeline for a state that is used often */
    default: return 0;
    }
}

int main(int argc, char **argv) {
    deletes = !(argc == 2 && strcmp(argv[1], "contexts") == 0);
    void (*use)(const struct host *, int) = deletes ? use_everything : use_context;
    struct host host = start();
    /* This makes what lasts by design, such as fixed function's pipelines. It is the smallest round. */
    use(&host, ROUNDS - 1);
    struct standin_census before = idle(&host);
    for (int round = 0; round < ROUNDS - 1; round++) use(&host, round);
    struct standin_census after = idle(&host);

#define NAME(kind) #kind,
    static const char *const names[] = {STANDIN_KINDS(NAME)};
    int leaks = 0;
    for (int kind = 0; kind < STANDIN_KIND_COUNT; kind++) {
        printf("%s: from %ld to %ld, with %ld made between\n", names[kind], before.alive[kind], after.alive[kind], after.made[kind] - before.made[kind]);
        leaks += after.alive[kind] > before.alive[kind] + allowance(kind);
    }
    fflush(stdout);
    CHECK(after.made[STANDIN_Pipeline] - before.made[STANDIN_Pipeline] >= ROUNDS);
    CHECK(leaks == 0);
}
