#version 330 core
// Sets each pixel's opacity by how far it lies inside the bar, which antialiases the edge.

uniform vec3 ink;
uniform float opacity;
uniform float spread;  // pixels by which the bar grows, so that small lettering stays bold

in vec4 inside;
out vec4 pixel;

void main() {
    vec4 dx = dFdx(inside), dy = dFdy(inside);
    vec4 pixels = inside * inversesqrt(max(dx * dx + dy * dy, 1e-20));
    float nearest = min(min(pixels.x, pixels.y), min(pixels.z, pixels.w));
    pixel = vec4(ink, opacity * clamp(0.5 + spread + nearest, 0.0, 1.0));
}
