layout(push_constant) uniform Push {
    vec2 turn;
    // From one sample of the blur to the next.
    vec2 blurStep;
    float seconds;
    float aspect;
    float glow;
};
