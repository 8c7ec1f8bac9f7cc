// Sets up the default device, runs the program and writes its picture.
#include <filesystem>

#include "internal.h"

namespace {

constexpr const char* usage = "usage: program [--no-validation] [--time=SECONDS] [PICTURE.png]";

float seconds = 0;

thread_local const char* callFile;
thread_local int callLine;

// Programs need not destroy their objects, so the device stays alive to the end. Static destructors in a driver
// or a layer do not expect that, and are skipped.
[[noreturn]] void endProcess(int status) {
    std::fflush(stdout);
    std::_Exit(status);
}

}  // namespace

pg::CallInProgress::CallInProgress(const char* file, int line) {
    callFile = file;
    callLine = line;
}

pg::CallInProgress::~CallInProgress() { callFile = nullptr; }

void pg::report(const std::string& message) {
    std::fflush(stdout);
    std::string place = callFile ? std::string(callFile) + ":" + std::to_string(callLine) + ": " : "";
    std::fprintf(stderr, "%s%s\n", place.c_str(), message.c_str());
}

void pg::stop(const std::string& reason) {
    report("error: " + reason);
    endProcess(2);
}

void pg::check(VkResult result, const char* command) {
    if (result < 0) stop(std::string(command) + " failed with VkResult " + std::to_string(result) + ".");
}

float pgTime() { return seconds; }

int main(int count, char** words) {
    std::string path = "picture.png";
    for (const std::string& word : std::vector<std::string>(words + 1, words + count)) {
        if (word == "--no-validation") {
            pg::validationWanted = false;
        } else if (word.starts_with("--time=")) {
            const char* number = word.c_str() + word.find('=') + 1;
            char* end;
            seconds = std::strtof(number, &end);
            if (end == number || *end) pg::stop("--time takes a number of seconds, such as --time=1.5.");
        } else if (word == "--help") {
            std::puts(usage);
            return 0;
        } else if (word.starts_with("-")) {
            pg::stop("there is no option " + word + ".\n" + usage);
        } else {
            path = word;
        }
    }

    pg::useDefaultDevice();
    // The build has put the files that the program opens there.
    std::filesystem::path start = std::filesystem::current_path();
    std::filesystem::current_path(PG_RUN_FOLDER);
    program::pgProgram();
    std::filesystem::current_path(start);
    pg::writePng(path, pg::readColorImage());

    VkPhysicalDeviceProperties properties;
    vkGetPhysicalDeviceProperties(pg::physicalDevice, &properties);
    pg::report("Wrote " + path + ", drawn by " + properties.deviceName + ".");
    int errors = pg::validationErrorCount();
    if (errors) pg::report("Validation errors: " + std::to_string(errors) + ". The picture is undefined.");
    endProcess(errors ? 1 : 0);
}
