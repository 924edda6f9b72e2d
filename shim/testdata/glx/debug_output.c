/* A debug context calls back: before the failing command returns if asked to, and otherwise by the next query. */
#include "../host.h"

static int calls;
static char last[256];

static void note(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const char *text, const void *argument) {
    CHECK(source == GL_DEBUG_SOURCE_API && type == GL_DEBUG_TYPE_ERROR && severity == GL_DEBUG_SEVERITY_HIGH && id != 0);
    CHECK(argument == &calls && length == (GLsizei)strlen(text));
    calls++;
    snprintf(last, sizeof last, "%s", text);
}

static void check_log(void) {
    glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, 1, GL_DEBUG_SEVERITY_HIGH, 3, "one more");
    glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, 2, GL_DEBUG_SEVERITY_HIGH, -1, "two");
    char text[7];
    GLuint ids[2];
    GLsizei lengths[2];
    CHECK(glGetDebugMessageLog(2, sizeof text, NULL, NULL, ids, NULL, lengths, text) == 1);
    CHECK(ids[0] == 1 && lengths[0] == 4 && strcmp(text, "one") == 0);
    CHECK(glGetDebugMessageLog(2, 0, NULL, NULL, ids, NULL, NULL, NULL) == 1 && ids[0] == 2);
}

static void check_fence(void) {
    GLsync fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    char label[4];
    GLsizei length;
    glObjectPtrLabel(fence, -1, "frame");
    glGetObjectPtrLabel(fence, sizeof label, &length, label);
    CHECK(length == 3 && strcmp(label, "fra") == 0);
    CHECK(glClientWaitSync(fence, GL_SYNC_FLUSH_COMMANDS_BIT, GL_TIMEOUT_IGNORED) != GL_WAIT_FAILED);
    glDeleteSync(fence);
}

int main(void) {
    Display *display = open_display();
    GLXFBConfig config = choose_config(display, (int[]){GLX_DOUBLEBUFFER, True, None});
    LOOK_UP(PFNGLXCREATECONTEXTATTRIBSARBPROC, glXCreateContextAttribsARB);
    GLXContext context = glXCreateContextAttribsARB(display, config, NULL, True, (int[]){GLX_CONTEXT_FLAGS_ARB, GLX_CONTEXT_DEBUG_BIT_ARB, None});
    CHECK(glXMakeCurrent(display, open_window(display, glXGetVisualFromFBConfig(display, config)), context));
    CHECK(glIsEnabled(GL_DEBUG_OUTPUT));
    check_log();
    check_fence();

    void *pointer;
    glDebugMessageCallback(note, &calls);
    glGetPointerv(GL_DEBUG_CALLBACK_FUNCTION, &pointer);
    CHECK(pointer == (void *)note);
    glPopMatrix();
    CHECK(glGetError() == GL_STACK_UNDERFLOW && calls == 1 && strstr(last, "glPopMatrix"));
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glLineWidth(-1);
    CHECK(calls == 2 && strstr(last, "glLineWidth raised GL_INVALID_VALUE"));
    glDebugMessageCallback(NULL, NULL);
    glLineWidth(-1);
    glFinish();
    CHECK(calls == 2);
}
