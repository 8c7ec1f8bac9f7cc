#version 450

layout(push_constant) uniform Push {
    // An angle around the vertical, and one above the horizon.
    vec2 camera;
    float seconds;
    float aspect;
};

layout(location = 0) in vec2 uv;

layout(location = 0) out vec4 color;

const int STEPS = 40;
const float MELT = 0.45;
// The whole shape lies within this radius.
const float BOUND = 1.5;

// Like min, but it rounds the crease between two shapes.
float melt(float a, float b) {
    float overlap = max(MELT - abs(a - b), 0.0);
    return min(a, b) - overlap * overlap / (4.0 * MELT);
}

// How far it is from this point to the nearest surface, at least.
float distanceToShape(vec3 point) {
    float ring = length(vec2(length(point.xz) - 0.85, point.y)) - 0.2;
    float t = seconds + 0.5;
    float large = length(point - vec3(0.0, 0.85 * sin(t), 0.0)) - 0.42;
    float small = length(point - 1.05 * vec3(cos(0.7 * t) * cos(t), sin(0.7 * t), cos(0.7 * t) * sin(t))) - 0.28;
    return melt(melt(ring, large), small);
}

// The direction in which the distance grows fastest.
vec3 normalAt(vec3 point) {
    vec2 nudge = vec2(0.004, 0.0);
    vec3 beside = vec3(distanceToShape(point + nudge.xyy), distanceToShape(point + nudge.yxy),
                       distanceToShape(point + nudge.yyx));
    return normalize(beside - distanceToShape(point));
}

vec3 sky(vec3 direction) {
    vec3 gradient = mix(vec3(0.01, 0.008, 0.03), vec3(0.25, 0.4, 0.9), smoothstep(-0.9, 0.9, direction.y));
    float sun = smoothstep(0.8, 0.98, dot(direction, normalize(vec3(-0.3, 0.8, 0.5))));
    return gradient + sun * vec3(2.5, 2.0, 1.4);
}

vec3 shade(vec3 point, vec3 ray) {
    vec3 normal = normalAt(point);
    vec3 paint = 0.5 + 0.45 * cos(2.2 * point.y + 1.2 * point.x + vec3(0.0, 1.6, 3.0));
    float open = 0.4 + 0.6 * clamp(distanceToShape(point + 0.3 * normal) / 0.3, 0.0, 1.0);
    float grazing = 1.0 - abs(dot(normal, ray));
    return open * (paint * (0.4 + 0.35 * normal.y) + sky(reflect(ray, normal)) * (0.2 + 0.8 * grazing * grazing));
}

void main() {
    vec3 back = vec3(sin(camera.x) * cos(camera.y), sin(camera.y), cos(camera.x) * cos(camera.y));
    vec3 right = vec3(cos(camera.x), 0.0, -sin(camera.x));
    vec2 screen = (2.0 * uv - 1.0) * vec2(aspect, -1.0);
    vec3 eye = 4.0 * back;
    vec3 ray = normalize(screen.x * right + screen.y * cross(back, right) - 2.7 * back);
    color = vec4(0.5 * sky(ray), 1.0);

    // Only the part of the ray that is within the bound has to be walked.
    float middle = -dot(eye, ray);
    float reach = sqrt(max(BOUND * BOUND - dot(eye, eye) + middle * middle, 0.0));
    float walked = middle - reach;
    float gap = 1.0;
    for (int count = 0; count < STEPS && gap > 0.002 && walked < middle + reach; count++) {
        // Nothing is nearer than this, so a step of that length cannot pass through anything.
        gap = distanceToShape(eye + walked * ray);
        walked += gap;
    }
    // A ray that ran out of steps is creeping along a surface, and counts as a hit.
    if (walked < middle + reach) color.rgb = shade(eye + walked * ray, ray);
}
