/* Covers the viewport in one colour, as a program for OpenGL ES 2.0 does. */
static inline void fill_by_shader(int rgb) {
    static const char *const sources[] = {
        "attribute vec2 place; void main() { gl_Position = vec4(place, 0.0, 1.0); }",
        "precision mediump float; uniform vec3 color; void main() { gl_FragColor = vec4(color / 255.0, 1.0); }",
    };
    CHECK(strncmp((const char *)glGetString(GL_VERSION), "OpenGL ES 2.0 ", 14) == 0);
    GLuint program = glCreateProgram();
    for (int i = 0; i < COUNT(sources); i++) {
        GLuint shader = glCreateShader(i == 0 ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER);
        glShaderSource(shader, 1, &sources[i], NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glBindAttribLocation(program, 1, "place");
    glLinkProgram(program);
    glUseProgram(program);
    glUniform3f(glGetUniformLocation(program, "color"), rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    glVertexAttribPointer(1, 2, GL_FLOAT, GL_FALSE, 0, (float[]){-1, -1, 3, -1, -1, 3});
    glEnableVertexAttribArray(1);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    CHECK(glGetError() == GL_NO_ERROR);
}
