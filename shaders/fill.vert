#version 330 core
// Unlit, see-through colour: the ground, shadows and shaded areas. Its points are in world space.

uniform mat4 view;
uniform mat4 projection;

in vec3 position;
in vec4 paint;

out vec4 colour;

void main() {
    colour = paint;
    gl_Position = projection * view * vec4(position, 1.0);
}
