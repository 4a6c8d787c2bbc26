#version 330 core
// Everything imgui draws is a colour times a patch of its font atlas.

uniform sampler2D atlas;

noperspective in vec2 glyph_uv;
noperspective in vec4 colour;
out vec4 pixel;

void main() {
    pixel = colour * texture(atlas, glyph_uv);
}
