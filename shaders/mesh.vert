#version 330 core
// The model-view-projection pipeline, and the light on each corner of each face.

uniform mat4 model;       // model space -> world space
uniform mat4 view;        // world space -> camera space
uniform mat4 projection;  // camera space -> clip space
uniform float opacity;

in vec3 position;
in vec3 normal;
in vec4 paint;

out vec4 colour;

const vec3 TO_SUN = normalize(vec3(-0.25, 1.0, 0.4));   // in world space: see scene/shadows.py
const vec3 TO_LAMP = normalize(vec3(-0.5, 0.35, 0.8));  // in camera space, so nothing is unlit

vec4 lit(vec4 paint) {
    // Normals go through the cofactor matrix, which unlike the inverse exists at zero scale too.
    mat3 m = mat3(model);
    vec3 facing = mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1])) * normal;
    facing /= max(length(facing), 1e-20);
    vec3 to_lamp = TO_LAMP * mat3(view);
    float diffuse = 0.14 * dot(facing, TO_SUN) + 0.21 * dot(facing, to_lamp);

    // The corners nearest the lamp are brightest, which gives a flat face its sheen.
    vec3 outward = m * position;
    float nearness = dot(outward, to_lamp) / max(length(outward), 1e-20);
    float sheen = 0.1 * pow(max(nearness, 0.0), 3.0);
    vec3 light = paint.rgb * max(0.72 + diffuse + 0.09 * nearness, 0.6) + sheen;
    return vec4(light, paint.a * opacity);
}

// The graphics card runs this for every corner.
void main() {
    vec4 corner = vec4(position, 1.0);
    vec4 in_world = model * corner;
    vec4 in_view = view * in_world;
    gl_Position = projection * in_view;
    colour = lit(paint);
}
