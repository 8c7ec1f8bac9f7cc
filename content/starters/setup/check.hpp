// Ends the program with a message when something fails that it cannot do without.
#pragma once

#include <vulkan/vulkan.h>

#include <cstdio>
#include <cstdlib>
#include <string>

[[noreturn]] inline void fail(const std::string& message) {
    std::fprintf(stderr, "%s\n", message.c_str());
    std::exit(EXIT_FAILURE);
}

// Errors are negative. A positive result, such as VK_SUBOPTIMAL_KHR, is a kind of success.
inline void check(VkResult result, const char* what) {
    if (result < 0) fail(std::string("Could not ") + what + ": VkResult " + std::to_string(result));
}
