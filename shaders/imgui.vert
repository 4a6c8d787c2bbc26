#version 330 core
// Converts imgui's pixel positions, measured from the top left, to clip space.

uniform vec2 display_size;

in vec2 position;
in vec2 uv;
in vec4 paint;

noperspective out vec2 glyph_uv;
noperspective out vec4 colour;

void main() {
    glyph_uv = uv;
    colour = paint;
    gl_Position = vec4((position / display_size * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
