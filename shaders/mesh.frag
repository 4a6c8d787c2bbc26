#version 330 core
// Faces are flat, so the vertex shader has already done all the work.

flat in vec4 colour;
out vec4 pixel;

void main() {
    pixel = colour;
}
