layout(set = 0, binding = 0) uniform Scene {
    mat4 toScreen;
    mat4 toShadowMap;
    vec3 toSun;
    float seconds;
} scene;
