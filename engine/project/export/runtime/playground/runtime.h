// What the program and the implementation of playground.h have in common.
#pragma once

#include "compatibility.h"
#include "playground.h"

// The playground needs no #include, so all that it offers is included here.
#include <algorithm>
#include <cassert>
#include <cfloat>
#include <cinttypes>
#include <climits>
#include <cstdlib>
#include <cstring>
#include <functional>
#include <glm/gtc/constants.hpp>
#include <glm/gtc/type_ptr.hpp>
#include <limits>
#include <numbers>
#include <numeric>
#include <stdexcept>
#include <string>
#include <utility>

namespace program {

// The features of the default device that the program cannot do without. Others are enabled if the driver has them.
extern const std::vector<const char*> pgNeededFeatures;

void pgProgram();

}  // namespace program

namespace pg {

// Prints the reason and ends the process.
[[noreturn]] void stop(const std::string& reason);

// Marks a call of a Vulkan command as in progress, so that messages can name its line.
struct CallInProgress {
    CallInProgress(const char* file, int line);
    ~CallInProgress();
};

template <class Pointer>
struct Command;

// A Vulkan command that is fetched from the device. The loader does not export the commands of device extensions,
// and a command that the device does not provide is a null pointer, which this turns into a message.
template <class Result, class... Parameters>
struct Command<Result(VKAPI_PTR*)(Parameters...)> {
    using Pointer = Result(VKAPI_PTR*)(Parameters...);

    const char* name;
    const char* providers;

    operator Pointer() const { return reinterpret_cast<Pointer>(vkGetDeviceProcAddr(device, name)); }

    Result operator()(Parameters... arguments, const char* file = __builtin_FILE(), int line = __builtin_LINE()) const {
        CallInProgress call(file, line);
        Pointer function = *this;
        if (!function) stop(std::string("this device has no ") + name + ", which comes with " + providers + ".");
        return function(arguments...);
    }
};

}  // namespace pg

#define PG_COMMAND(name, providers) constexpr pg::Command<PFN_##name> name = {#name, providers}
