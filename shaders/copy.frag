#version 330 core
// Copies a finished frame, pixel for pixel.

uniform sampler2D frame;

out vec4 pixel;

void main() {
    pixel = vec4(texelFetch(frame, ivec2(gl_FragCoord.xy), 0).rgb, 1.0);
}
