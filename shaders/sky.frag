#version 330 core
// Sky above the horizon and ground below it, both infinitely far away.

uniform vec3 zenith;
uniform vec3 haze;
uniform vec3 ground;
uniform float pixels_per_rise;

noperspective in float rise;
out vec4 pixel;

void main() {
    vec3 sky = mix(haze, zenith, min(rise * 2.5, 1.0));
    float distant = max(1.0 + rise * 2.5, 0.0);  // the ground fades into the haze
    vec3 land = mix(ground, haze, 0.62 * distant * distant);
    pixel = vec4(mix(land, sky, clamp(0.5 + rise * pixels_per_rise, 0.0, 1.0)), 1.0);
}
