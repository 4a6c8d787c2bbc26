#version 330 core
// Gives each pixel a blend of its corners' colours, which the vertex shader has lit.

in vec4 colour;
out vec4 pixel;

void main() {
    pixel = colour;
}
