// The triangle, changed to print what its window is told.

const CALLBACKS = `
        glfwSetKeyCallback(window, [](GLFWwindow*, int key, int, int action, int mods) { printf("key %d %d %d\\n", key, action, mods); });
        glfwSetCharCallback(window, [](GLFWwindow*, unsigned code) { printf("char %u\\n", code); });
        glfwSetMouseButtonCallback(window, [](GLFWwindow* source, int button, int action, int) {
            double x, y;
            glfwGetCursorPos(source, &x, &y);
            printf("button %d %d at %.0f %.0f\\n", button, action, x, y);
        });
        glfwSetScrollCallback(window, [](GLFWwindow*, double, double y) { printf("scroll %s\\n", y > 0 ? "up" : "down"); });
        glfwSetWindowSizeCallback(window, [](GLFWwindow*, int width, int height) { printf("size %d %d\\n", width, height); });
`;

const KEYS = `
            if (glfwGetKey(window, GLFW_KEY_E)) vkDestroyFence(device, (VkFence)device, nullptr);
            if (glfwGetKey(window, GLFW_KEY_C)) glfwSetInputMode(window, GLFW_CURSOR, GLFW_CURSOR_DISABLED);
            if (glfwGetKey(window, GLFW_KEY_Q)) glfwSetWindowShouldClose(window, GLFW_TRUE);
`;

export const interactive = (text, { setUp = CALLBACKS, eachFrame = KEYS } = {}) =>
  `#include <cstdio>\n${text}`
    .replace("glfwSetWindowUserPointer(window, this);", (line) => line + setUp)
    .replace("glfwPollEvents();", (line) => line + eachFrame);

export const WRONG_FENCE = "VUID-vkDestroyFence-fence-parameter";
