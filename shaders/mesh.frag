#version 330 core
// The vertex shader has lit the corners, and each pixel gets a blend of their colours.

in vec4 colour;
out vec4 pixel;

void main() {
    pixel = colour;
}
