// Headers that are not the program's own: those that are built in, and those of libraries that are not.

const STANDARD = `algorithm any array atomic barrier bit bitset cassert cctype cerrno cfenv cfloat charconv chrono cinttypes
ciso646 climits clocale cmath codecvt compare complex concepts condition_variable coroutine csetjmp csignal cstdarg
cstdbool cstddef cstdint cstdio cstdlib cstring ctime cuchar cwchar cwctype deque exception execution expected filesystem
format forward_list fstream functional future initializer_list iomanip ios iosfwd iostream istream iterator latch limits
list locale map memory memory_resource mutex new numbers numeric optional ostream print queue random ranges ratio regex
scoped_allocator semaphore set shared_mutex source_location span sstream stack stdexcept stop_token streambuf string
string_view syncstream system_error thread tuple type_traits typeindex typeinfo unordered_map unordered_set utility
valarray variant vector version xmemory xstring xutility`;

const SYSTEM = `alloca assert complex crtdbg ctype dirent dlfcn errno execinfo fcntl fenv float getopt inttypes iso646 libgen limits
locale malloc math memory pthread sched setjmp signal stdalign stdarg stdatomic stdbool stddef stdint stdio stdlib stdnoreturn
string strings tgmath threads time uchar unistd wchar wctype bits/stdc++ linux/limits sys/mman sys/param sys/stat sys/time
sys/types playground`;

const WITH_COMPILER = new Set([...STANDARD.split(/\s+/), ...SYSTEM.split(/\s+/).map((name) => `${name}.h`)]);

/** A project may have a file of its own with such a name. */
export const comesWithCompiler = (path: string) => WITH_COMPILER.has(path);

const GLM = /(^|\/)glm\/.*\.(hpp|h)$|(^|\/)glm\.hpp$|(^|\/)gt[cx]\/\w+\.hpp$/i;
const REPLACED =
  /(^|\/)(glfw3(native)?|vulkan_core|vk_platform|vk_enum_string_helper|stb_image|tiny_obj_loader|vulkan(_beta)?)\.h$/i;

/** The library of ours that an `#include` asks for. */
export const builtInLibrary = (path: string) => (GLM.test(path) ? "glm" : REPLACED.test(path) ? "other" : undefined);

/** The one that a project's file is a copy of. People also call headers of their own `glm.hpp` and `Vulkan.h`. */
export const copiedLibrary = (path: string) =>
  /(^|\/)(glm\.hpp|vulkan\.h)$/i.test(path) && !/(^|\/)(glm\/glm\.hpp|vulkan\/vulkan\.h)$/.test(path)
    ? undefined
    : builtInLibrary(path);

export const VULKAN_HPP = "Vulkan-Hpp";

const [WINDOWS, WINDOW_SYSTEM, INTRINSICS] = ["The Windows API", "The window system's own API", "SIMD code"];

/** Programs include a platform's headers out of habit. They are in the way only where the program does not compile without. */
export const isPlatform = (library: string) => [WINDOWS, WINDOW_SYSTEM, INTRINSICS].includes(library);

const USE_GLFW = "Open the window with GLFW.";
const OTHER_LIBRARIES: [file: RegExp, name: string, fix?: string][] = [
  [/(^|\/)vulkan(_raii|_\w+s)?\.hpp$/i, VULKAN_HPP, "Write the C API: `vkCmdDraw(commandBuffer, …)`."],
  [/(^|\/)SDL[23]?(\/|(_\w+)?\.h$)/i, "SDL", USE_GLFW],
  [/(^|\/)SFML\//, "SFML", USE_GLFW],
  [/^Q[A-Z]\w+$|^Qt\w+\//, "Qt", USE_GLFW],
  [/^(windows|windowsx|tchar|conio|direct|io)\.h$|vulkan_win32\.h$/i, WINDOWS, USE_GLFW],
  [/^(X11|xcb)\/|^wayland-|vulkan_(xcb|xlib|wayland)\.h$/, WINDOW_SYSTEM, USE_GLFW],
  [
    /(^|\/)vk_mem_alloc\.h(pp)?$/i,
    "Vulkan Memory Allocator (VMA)",
    "Allocate with `vkAllocateMemory`, and bind with `vkBindBufferMemory` or `vkBindImageMemory`.",
  ],
  [
    /(^|\/)(c?imgui(_impl\w+|_internal|_stdlib)?|imconfig|imstb_\w+|implot|ImGuizmo)\.h$/,
    "Dear ImGui",
    "Leave the user interface out.",
  ],
  [
    /(^|\/)VkBootstrap\w*\.h$/i,
    "vk-bootstrap",
    "Create the instance, the device and the swapchain with Vulkan's own calls.",
  ],
  [/(^|\/)volk\.h$/i, "volk", "Include `<vulkan/vulkan.h>`, and remove the calls of volk."],
  [
    /(^|\/)(shaderc|glslang)\//i,
    "A shader compiler as a library",
    "Put the shader in the project, and read `NAME.spv`.",
  ],
  [/(^|\/)spirv[_-](cross|reflect|glsl)/i, "SPIR-V reflection"],
  [/(^|\/)assimp\//i, "Assimp", "Load an OBJ file with tinyobjloader."],
  [/(^|\/)(tiny_gltf|cgltf)\.h$|(^|\/)fastgltf\//, "A glTF loader", "Load an OBJ file with tinyobjloader."],
  [/(^|\/)ktx(vulkan)?\.h$|(^|\/)gli\//, "A KTX loader", "Load a PNG or a JPEG with stb_image."],
  [/(^|\/)stb_image_write\.h$/, "stb_image_write"],
  [/(^|\/)stb_\w+\.h$/, "An stb library other than stb_image"],
  [/(^|\/)spdlog\//, "spdlog", "Print with `std::cout` or `printf`."],
  [/(^|\/)fmt\/\w+\.h$/, "{fmt}", "Print with `std::cout` or `printf`."],
  [/(^|\/)(glad|GL|GLES[23])\/|(^|\/)glad\.h$/, "OpenGL"],
  [/(^|\/)boost\//, "Boost"],
  [/(^|\/)Eigen\//, "Eigen", "Use glm."],
  [/(^|\/)cglm\//, "cglm"],
  [/(^|\/)entt(\/|\.hpp$)/, "EnTT"],
  [/(^|\/)nlohmann\//, "JSON for Modern C++"],
  [/^ft2build\.h$|(^|\/)freetype\//, "FreeType"],
  [/^\w*intrin\.h$/, INTRINSICS],
];

export function otherLibrary(path: string): { name: string; fix?: string } | undefined {
  const found = OTHER_LIBRARIES.find(([file]) => file.test(path));
  return found && { name: found[1], fix: found[2] };
}
