/* Drawing with GLSL. */
#include "workloads.h"

static void attach(GLuint program, GLenum type, const char *source) {
    GLuint shader = glCreateShader(type);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

static GLuint build(const char *vertex, const char *fragment) {
    GLuint program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, vertex);
    attach(program, GL_FRAGMENT_SHADER, fragment);
    glBindAttribLocation(program, 0, "position");
    glBindAttribLocation(program, 1, "normal");
    glLinkProgram(program);
    return program;
}

/* The locations of each program's uniforms. */
static GLint tints[2], places[2];

static void tinted_box(int index) {
    glUniform1f(tints[0], index % 5 * 0.05f);
    box();
}

/* 4,000 immediate-mode boxes under a program that reads built-in state, with a uniform for each. */
static void shaders(void) {
    if (!frame) {
        GLuint program = build("varying vec3 n; void main() { n = gl_NormalMatrix * gl_Normal; gl_Position = ftransform(); }",
                               "varying vec3 n; uniform float tint;"
                               "void main() { gl_FragColor = gl_FrontMaterial.diffuse * abs(normalize(n).z) + tint; }");
        glUseProgram(program);
        tints[0] = glGetUniformLocation(program, "tint");
    }
    draw_grid(80, 50, tinted_box);
}

static void prepare_engine(GLuint programs[2]) {
    static const char *const fragments[] = {
        "varying vec3 n; uniform vec4 tint; void main() { gl_FragColor = tint * abs(normalize(n).z); }",
        "varying vec3 n; uniform vec4 tint; uniform sampler2D skin; void main() { gl_FragColor = tint * texture2D(skin, n.xy); }"};
    for (int i = 0; i < 2; i++) {
        programs[i] = build("attribute vec4 position; attribute vec3 normal; uniform mat4 place; varying vec3 n;"
                            "void main() { n = normal; gl_Position = place * position; }", fragments[i]);
        tints[i] = glGetUniformLocation(programs[i], "tint");
        places[i] = glGetUniformLocation(programs[i], "place");
        glEnableVertexAttribArray(i);
    }
    for (GLuint name = 1; name <= TEXTURES; name++) {
        glBindBuffer(GL_ARRAY_BUFFER, name);
        glBufferData(GL_ARRAY_BUFFER, sizeof sheet_vertices, sheet_vertices, GL_STATIC_DRAW);
    }
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, TEXTURES + 1);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof sheet_indices, sheet_indices, GL_STATIC_DRAW);
}

/* 160 sheets as an engine draws them: generic arrays in buffers, its own matrices, a texture for each, and another
 * program every eight. */
static void engine(void) {
    static GLuint programs[2];
    if (!frame) prepare_engine(programs);
    for (int i = 0; i < 160 * load; i++) {
        int kind = i / 8 % 2;
        GLfloat size = 0.03f + frame % 8 * 0.001f;
        GLfloat x = i % 16 / 8.f - 0.94f;
        GLfloat y = i / 16 % 10 / 5.f - 0.9f;
        glUseProgram(programs[kind]);
        glBindTexture(GL_TEXTURE_2D, 1 + i % TEXTURES);
        glUniformMatrix4fv(places[kind], 1, GL_FALSE, (GLfloat[]){size, 0, 0, 0, 0, size, 0, 0, 0, 0, size, 0, x, y, 0, 1});
        glUniform4f(tints[kind], 1, i % 3 / 2.f, 0.5f, 1);
        glBindBuffer(GL_ARRAY_BUFFER, 1 + i % TEXTURES);
        glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, sizeof *sheet_vertices, (void *)offsetof(struct sheet_vertex, position));
        glVertexAttribPointer(1, 3, GL_FLOAT, GL_FALSE, sizeof *sheet_vertices, NULL);
        glDrawElements(GL_TRIANGLES, SHEET_INDICES, GL_UNSIGNED_SHORT, NULL);
    }
}

const struct workload program_workloads[] = {
    {"shaders", shaders},
    {"engine", engine},
    {0},
};
