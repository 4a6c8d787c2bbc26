#version 330 core
// Smooth light with a highlight, and an edge that fades over its last pixel.

uniform float opacity;

in vec3 facing;
in vec3 to_eye;
flat in vec4 colour;
out vec4 pixel;

const vec3 TO_LIGHT = normalize(vec3(-0.35, 0.7, 0.62));
const vec3 HALF_WAY = normalize(TO_LIGHT + vec3(0.0, 0.0, 1.0));

void main() {
    vec3 n = normalize(facing);
    float shine = max(dot(n, HALF_WAY), 0.0);
    shine *= shine; shine *= shine; shine *= shine; shine *= shine; shine *= shine;
    float toward = max(dot(n, to_eye), 0.0);
    float light = (0.7 + 0.34 * dot(n, TO_LIGHT)) * (0.7 + 0.3 * toward);

    // Near the outline of a round thing, toward² grows in step with the distance from it.
    float inside = toward * toward;
    float coverage = clamp(inside / max(fwidth(inside), 1e-6), 0.0, 1.0);
    pixel = vec4(colour.rgb * light + 0.3 * shine, colour.a * opacity * coverage);
}
