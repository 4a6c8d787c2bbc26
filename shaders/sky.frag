#version 330 core
// Sky above the horizon and ground below it, both infinitely far away.

uniform vec3 zenith;
uniform vec3 haze;
uniform vec3 ground;
uniform float pixels_per_rise;

noperspective in float rise;
out vec4 pixel;

void main() {
    float is_sky = clamp(0.5 + rise * pixels_per_rise, 0.0, 1.0);
    float distant = max(1.0 - abs(rise) * 2.5, 0.0);  // both fade into haze at the horizon
    float haziness = distant * mix(0.62 * distant, 1.0, is_sky);
    pixel = vec4(mix(mix(ground, zenith, is_sky), haze, haziness), 1.0);
}
