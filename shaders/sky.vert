#version 330 core
// Covers the view with one triangle, and works out how far up the world each corner looks.

uniform mat4 view;
uniform mat4 projection;

noperspective out float rise;

void main() {
    vec2 corner = vec2(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0);
    vec3 ray = vec3(corner.x / projection[0][0], corner.y / projection[1][1], -1.0);
    rise = dot(ray, view[1].xyz);  // the view matrix's second column is the world's up
    gl_Position = vec4(corner, 0.0, 1.0);
}
