/* A GLFW program asks for OpenGL 3.3 and falls back, with "glx" or with "egl". */
#include "../host.h"

#define GLFW_EXPOSE_NATIVE_X11
#include <GLFW/glfw3.h>
#include <GLFW/glfw3native.h>

static GLFWwindow *create_window(int major, int minor) {
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, major);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, minor);
    return glfwCreateWindow(SIZE, SIZE, "glvk", NULL, NULL);
}

int main(int argc, char **argv) {
    CHECK(argc == 2 && glfwInit());
    glfwWindowHint(GLFW_CONTEXT_CREATION_API, strcmp(argv[1], "egl") == 0 ? GLFW_EGL_CONTEXT_API : GLFW_NATIVE_CONTEXT_API);
    CHECK(!create_window(3, 3) && glfwGetError(NULL) == GLFW_VERSION_UNAVAILABLE);
    GLFWwindow *window = create_window(1, 1);
    CHECK(window);
    glfwMakeContextCurrent(window);
    glfwSwapInterval(1);
    CHECK(strncmp((const char *)glGetString(GL_RENDERER), "glvk", 4) == 0);

    glfwSetWindowSize(window, 200, 100);
    glViewport(0, 0, 200, 100);
    fill(GREEN);
    glfwSwapBuffers(window);
    glFinish();
    CHECK(x_pixel(glfwGetX11Display(), glfwGetX11Window(window), 199, 99) == GREEN);
    glfwTerminate();
}
