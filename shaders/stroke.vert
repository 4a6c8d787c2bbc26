#version 330 core
// Widens one straight piece of a stroke into a rectangle on screen. Its four corners all get the
// same inputs, and tell themselves apart by gl_VertexID.

uniform mat4 model;
uniform mat4 view;
uniform mat4 projection;
uniform float opacity;
uniform vec3 backdrop;
uniform vec2 viewport;     // in pixels
uniform float pixel_scale; // real pixels to each pixel of a stroke's width

in vec3 start;
in vec3 end;
in vec4 paint;
in vec3 style;             // width, Shape, Depth: see scene/strokes.py

noperspective out vec2 place;  // pixels along the piece, and across it
flat out vec4 colour;
flat out vec4 figure;          // length, half width, Shape, and the roundness of a cone's base

const float BUTT = 1.0, CONE = 2.0, HEAD = 3.0;
const float ON_TOP = 1.0, GLOBE = 2.0;

// Draws a point a few pixels nearer than it is, so that an outline wins against its own faces.
vec4 to_clip(vec3 point, float lift, bool perspective) {
    point = perspective ? point * (1.0 - lift) : point + vec3(0.0, 0.0, lift);
    return projection * vec4(point, 1.0);
}

void main() {
    bool at_end = (gl_VertexID & 2) != 0;
    float side = (gl_VertexID & 1) != 0 ? 1.0 : -1.0;
    bool perspective = projection[3][3] == 0.0;
    float pixels_per_unit = projection[1][1] * viewport.y / 2.0;  // at w = 1
    float half_width = style.x * pixel_scale / 2.0;

    vec3 a = (view * (model * vec4(start, 1.0))).xyz;
    vec3 b = (view * (model * vec4(end, 1.0))).xyz;
    float lift = 2.0 * (half_width + 1.0) / pixels_per_unit;
    vec4 clip_a = to_clip(a, lift, perspective);
    vec4 clip_b = to_clip(b, lift, perspective);

    // Cut at the near plane before dividing by w, or a point behind the eye would flip over.
    float inside_a = clip_a.z + clip_a.w, inside_b = clip_b.z + clip_b.w;
    bool unseen = inside_a < 0.0 && inside_b < 0.0;
    if (inside_a < 0.0 && !unseen) clip_a = mix(clip_a, clip_b, inside_a / (inside_a - inside_b));
    else if (inside_b < 0.0 && !unseen) clip_b = mix(clip_b, clip_a, inside_b / (inside_b - inside_a));

    vec2 span = (clip_b.xy / clip_b.w - clip_a.xy / clip_a.w) * viewport / 2.0;
    float span_length = length(span);
    vec2 along = span_length > 1e-3 ? span / span_length : vec2(1.0, 0.0);

    float roundness = 0.0;
    if (style.y >= CONE) {
        float size = max(distance(a, b), 1e-9);
        half_width = max(0.4 * size * pixels_per_unit / clip_a.w, 1.7 * half_width);
        roundness = abs(dot((b - a) / size, perspective ? normalize(a) : vec3(0.0, 0.0, 1.0)));
        if (style.y == HEAD) {  // keep its tip, and give it the length that it has from the side
            roundness = 0.0;
            span_length = size * pixels_per_unit / clip_b.w;
            clip_a.xy = (clip_b.xy / clip_b.w - along * span_length * 2.0 / viewport) * clip_a.w;
        }
    }
    float reach = half_width + 0.75;  // with room for the soft edge
    vec2 offset = vec2(style.y == BUTT ? 0.0 : (at_end ? reach : -reach), side * reach);
    place = offset + vec2(at_end ? span_length : 0.0, 0.0);
    figure = vec4(span_length, half_width, style.y, roundness);

    colour = vec4(paint.rgb, paint.a * opacity);
    if (style.z == GLOBE) {
        vec3 outward = (a + b) / 2.0 - view[3].xyz;
        float nearness = smoothstep(-0.5, 0.1, outward.z / max(length(outward), 1e-9));
        colour.rgb = mix(backdrop, colour.rgb, mix(0.58, 1.0, nearness));
    }

    vec4 clip = at_end ? clip_b : clip_a;
    vec2 shift = (offset.x * along + offset.y * vec2(-along.y, along.x)) * 2.0 / viewport;
    float depth = style.z == ON_TOP ? -0.999 : clip.z / clip.w;
    gl_Position = unseen ? vec4(2.0, 2.0, 2.0, 1.0) : vec4(clip.xy / clip.w + shift, depth, 1.0);
}
