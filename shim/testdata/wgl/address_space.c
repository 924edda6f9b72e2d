/* Prints the megabytes of addresses that a small scene takes from a 2 GB process, apart from the Vulkan driver's
 * libraries. Then it uses up the rest with each kind of object in turn, and draws on. */
#include <limits.h>

#include "../wgl_host.h"

enum { MEGABYTE = 1 << 20, TEXTURE_SIDE = 1024, MOST_OBJECTS = 2048 };

/* Takes every free megabyte, gives back as many as are to be left, and returns how many there were. VirtualQuery
 * would not do: Wine calls some addresses reserved that it gives out when asked. */
static int leave_megabytes(int left) {
    static void *taken[4096];
    int count = 0;
    while (count < 4096 && (taken[count] = VirtualAlloc(NULL, MEGABYTE, MEM_RESERVE, PAGE_NOACCESS))) count++;
    for (int i = 0; i < left && i < count; i++) CHECK(VirtualFree(taken[count - 1 - i], 0, MEM_RELEASE));
    return count;
}

static int free_megabytes(void) { return leave_megabytes(INT_MAX); }

static void check_drawing(const struct host *host) {
    fill(GREEN);
    CHECK(gl_pixel(0, 0) == GREEN && SwapBuffers(host->dc) && glGetError() == GL_NO_ERROR);
}

static GLubyte bytes[4 * TEXTURE_SIDE * TEXTURE_SIDE];

static void make_texture(GLuint name) {
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, TEXTURE_SIDE, TEXTURE_SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
}

static void delete_texture(GLuint name) { glDeleteTextures(1, &name); }

static void make_buffer(GLuint name) {
    LOOK_UP(PFNGLBINDBUFFERPROC, glBindBuffer);
    LOOK_UP(PFNGLBUFFERDATAPROC, glBufferData);
    glBindBuffer(GL_ARRAY_BUFFER, name);
    glBufferData(GL_ARRAY_BUFFER, sizeof bytes, bytes, GL_STATIC_DRAW);
}

static void delete_buffer(GLuint name) {
    LOOK_UP(PFNGLDELETEBUFFERSPROC, glDeleteBuffers);
    glDeleteBuffers(1, &name);
}

static void make_list(GLuint name) {
    glNewList(name, GL_COMPILE);
    glBegin(GL_POINTS);
    for (int i = 0; i < 100000; i++) glVertex2i(i, i);
    glEnd();
    glEndList();
}

static void delete_list(GLuint name) { glDeleteLists(name, 1); }

static void exhaust(const struct host *host, void (*make)(GLuint), void (*delete)(GLuint)) {
    GLuint count = 0;
    GLenum error;
    do make(++count);
    while ((error = glGetError()) == GL_NO_ERROR && count < MOST_OBJECTS);
    CHECK(error == GL_OUT_OF_MEMORY && count > 2);
    while (count) delete(count--);
    check_drawing(host);
}

static void load_vulkan_driver(void) {
    enum { INSTANCE_CREATE_INFO = 1 };
    int(WINAPI * create_instance)(const UINT_PTR *, void *, void **) = (void *)GetProcAddress(LoadLibraryA("vulkan-1.dll"), "vkCreateInstance");
    CHECK(create_instance && create_instance((UINT_PTR[8]){INSTANCE_CREATE_INFO}, NULL, &(void *){0}) == 0);
}

int main(void) {
    HWND window = open_window(NULL, 0, 0);
    CHECK(SetWindowPos(window, NULL, 0, 0, 640, 480, 0));
    int all = free_megabytes();
    load_vulkan_driver();
    int before = free_megabytes();
    struct host host = start_in(window, PFD_DOUBLEBUFFER);
    make_texture(1);
    for (int frame = 0; frame < 10; frame++) check_drawing(&host);
    int taken = before - free_megabytes();
    printf("Of %d MB, the Vulkan driver's libraries take %d, and glvk with its device %d\n", all, all - before, taken);
    CHECK(taken < 300);

    leave_megabytes(96);
    exhaust(&host, make_texture, delete_texture);
    exhaust(&host, make_buffer, delete_buffer);
    exhaust(&host, make_list, delete_list);
    return 0;
}
