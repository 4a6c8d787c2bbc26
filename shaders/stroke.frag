#version 330 core
// Fades each pixel by its distance outside the stroke, which antialiases the edge.

noperspective in vec2 place;
flat in vec4 colour;
flat in vec4 figure;
out vec4 pixel;

const float CONE = 2.0;

// From the side a cone is a triangle, end on it is a disc, and in between it is some of each.
float outside_cone(float size, float radius, float roundness) {
    float slope = (abs(place.y) * size - radius * (size - place.x)) / length(vec2(size, radius));
    float triangle = max(slope, -place.x);
    vec2 radii = vec2(max(radius * roundness, 0.5), radius);
    float scaled = length(place / radii);
    float base = (scaled - 1.0) * max(scaled, 1e-3) / max(length(place / (radii * radii)), 1e-6);
    return min(triangle, base);
}

void main() {
    float outside;
    if (figure.z >= CONE) {
        outside = outside_cone(figure.x, figure.y, figure.w);
    } else {
        outside = length(vec2(place.x - clamp(place.x, 0.0, figure.x), place.y)) - figure.y;
    }
    pixel = vec4(colour.rgb, colour.a * clamp(0.5 - outside, 0.0, 1.0));
}
