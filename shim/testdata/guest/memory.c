/* Resident memory stays flat over 10,000 "frames" that make and delete objects, or 500 "contexts". */
#include "../host.h"

enum { ALLOWED_GROWTH_MEGABYTES = 16 };

static long resident_megabytes(void) {
    long size, resident;
    FILE *file = fopen("/proc/self/statm", "r");
    CHECK(file && fscanf(file, "%ld %ld", &size, &resident) == 2);
    fclose(file);
    return resident * sysconf(_SC_PAGESIZE) >> 20;
}

/* Each kind of object is large enough that leaking it would pass the allowance. */
static void churn_objects(const struct host *host) {
    static GLubyte bytes[32 * 32 * 4];
    GLuint texture, buffer, list = glGenLists(1);
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 32, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    glEnable(GL_TEXTURE_2D);

    glNewList(list, GL_COMPILE);
    for (int i = 0; i < 64; i++) glRectf(0, 0, 0.01f, 0.01f);
    glEndList();
    glCallList(list);

    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, sizeof bytes, bytes, GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_TRIANGLES, 0, 510);

    glDeleteBuffers(1, &buffer);
    glDeleteLists(list, 1);
    glDeleteTextures(1, &texture);
    glXSwapBuffers(host->display, host->window);
    CHECK(glGetError() == GL_NO_ERROR);
}

static void churn_context(const struct host *first) {
    struct host host = *first;
    host.window = open_window(host.display, host.visual);
    host.context = glXCreateContext(host.display, host.visual, NULL, True);
    CHECK(glXMakeCurrent(host.display, host.window, host.context));
    churn_objects(&host);
    CHECK(glXMakeCurrent(host.display, None, NULL));
    glXDestroyContext(host.display, host.context);
    XDestroyWindow(host.display, host.window);
}

int main(int argc, char **argv) {
    bool contexts = argc == 2 && strcmp(argv[1], "contexts") == 0;
    int rounds = contexts ? 500 : 10000;
    struct host host = start();
    long settled = 0;
    for (int round = 0; round < rounds; round++) {
        (contexts ? churn_context : churn_objects)(&host);
        if (round == rounds / 5) settled = resident_megabytes();
    }
    printf("from %ld MB to %ld MB\n", settled, resident_megabytes());
    fflush(stdout);
    CHECK(resident_megabytes() - settled <= ALLOWED_GROWTH_MEGABYTES);
}
