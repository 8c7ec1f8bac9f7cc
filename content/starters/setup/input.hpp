// The mouse and the keys, asked once in each frame.
#pragma once

#include <algorithm>
#include <glm/glm.hpp>

#include "context.hpp"

struct Input {
    // From (-1, -1) at the window's top left to (1, 1) at its bottom right.
    glm::vec2 cursor{0.0f};
    bool pressed = false;
    // How far the cursor has moved since the last frame, with the left button down.
    glm::vec2 drag{0.0f};
    // Each of the two is -1, 0 or 1. Right and down are positive.
    glm::vec2 arrows{0.0f};
    float seconds = 0.0f;
    // Since the last frame, but limited: after a stall, nothing should jump.
    float elapsed = 0.0f;
};

inline bool isDown(const Context& context, int key) { return glfwGetKey(context.window, key) == GLFW_PRESS; }

inline void pollInput(const Context& context, Input& input) {
    glfwPollEvents();

    // The cursor is in the window's units, which need not be pixels.
    int width = 0, height = 0;
    glfwGetWindowSize(context.window, &width, &height);
    double x = 0.0, y = 0.0;
    glfwGetCursorPos(context.window, &x, &y);
    const glm::vec2 cursor = 2.0f * glm::vec2(x / std::max(width, 1), y / std::max(height, 1)) - 1.0f;
    const bool pressed = glfwGetMouseButton(context.window, GLFW_MOUSE_BUTTON_LEFT) == GLFW_PRESS;
    input.drag = pressed && input.pressed ? cursor - input.cursor : glm::vec2(0.0f);
    input.cursor = cursor;
    input.pressed = pressed;

    input.arrows = glm::vec2(isDown(context, GLFW_KEY_RIGHT) - isDown(context, GLFW_KEY_LEFT),
                             isDown(context, GLFW_KEY_DOWN) - isDown(context, GLFW_KEY_UP));

    const float seconds = static_cast<float>(glfwGetTime());
    input.elapsed = std::min(seconds - input.seconds, 0.05f);
    input.seconds = seconds;
}
