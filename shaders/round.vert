#version 330 core
// Passes on each vertex's normal and view direction, since smooth meshes are lit pixel by pixel.

uniform mat4 model;
uniform mat4 view;
uniform mat4 projection;

in vec3 position;
in vec3 normal;
in vec4 paint;

out vec3 facing;  // in camera space, as is to_eye
out vec3 to_eye;
flat out vec4 colour;

void main() {
    vec4 place = view * model * vec4(position, 1.0);
    facing = mat3(view * model) * normal;
    to_eye = projection[3][3] == 0.0 ? -normalize(place.xyz) : vec3(0.0, 0.0, 1.0);
    colour = paint;
    gl_Position = projection * place;
}
