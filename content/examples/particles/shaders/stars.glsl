struct Star {
    vec2 position;
    vec2 velocity;
    // Its orbit, and where on it the star began.
    float radius;
    float phase;
};

layout(push_constant) uniform Push {
    vec2 cursor;
    float pull;
    // How much of the way to its orbit each star jumps in this frame.
    float homing;
    float seconds;
    float elapsed;
    float aspect;
};
