// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the variables are CMake's
// A whole program as a CMake project: its own files, unchanged, and a build against the real libraries.
import type { Project, ProjectFile } from "../../files";
import { configure } from "../configure";
import { quoted } from "../paths";
import { codeOf } from "../programs";
import { argument, isPlain, withPlainNames } from "./cmake";
import { findIncludes } from "./includes";
import { type RunFiles, runFiles } from "./runFiles";

const IMPLEMENTATIONS = "vkplay_libraries.cpp";

/** The export's own files take these paths, so the project's move aside. */
const MOVED: Record<string, string> = { "CMakeLists.txt": "CMakeLists.original.txt" };

interface HeaderLibrary {
  isUsed: RegExp;
  variable: string;
  header: string;
  suffix?: string;
  debian: string;
  /** The macro that one source must define before it includes the header. */
  implementation?: string;
}

const HEADER_LIBRARIES: HeaderLibrary[] = [
  { isUsed: /\bglm[:/]/, variable: "GLM", header: "glm/glm.hpp", debian: "libglm-dev" },
  {
    isUsed: /stb_image\.h/,
    variable: "STB",
    header: "stb_image.h",
    suffix: "stb",
    debian: "libstb-dev",
    implementation: "STB_IMAGE_IMPLEMENTATION",
  },
  {
    isUsed: /tiny_obj_loader\.h/,
    variable: "TINYOBJLOADER",
    header: "tiny_obj_loader.h",
    debian: "libtinyobjloader-dev",
    implementation: "TINYOBJLOADER_IMPLEMENTATION",
  },
];

const findLibrary = ({ variable, header, suffix, debian }: HeaderLibrary) => `
find_path(${variable}_FOLDER ${header}${suffix ? ` PATH_SUFFIXES ${suffix}` : ""} HINTS \${Vulkan_INCLUDE_DIRS})
if(NOT ${variable}_FOLDER)
  message(FATAL_ERROR "${header} was not found. Install Debian's ${debian}, or pass -D${variable}_FOLDER=PATH.")
endif()
target_include_directories(program SYSTEM PRIVATE "\${${variable}_FOLDER}")`;

/** A value that could be more than text to CMake or a shell is left out. */
const definitions = (defines: Project["defines"] = {}) =>
  Object.entries(defines)
    .filter(([, value]) => /^[\p{L}\p{N} _.+,@/:"-]*$/u.test(value))
    .map(([name, value]) => `"${name}=${value.replaceAll('"', '\\"')}"`);

const headersBefore = (headers: Project["forcedIncludes"] = []) =>
  headers.filter(({ path }) => isPlain(path)).map(({ path, quoted }) => (quoted ? `[["${path}"]]` : `<${path}>`));

/** The folders of those headers must be searched as if a source included them. */
const includerOf = ({ forcedIncludes = [] }: Project): ProjectFile => ({
  path: "build/forced.h",
  content: forcedIncludes.map(({ path }) => `#include <${path}>\n`).join(""),
});

const listing = (command: string, words: string[]) =>
  words.length > 0 ? [`${command}\n${words.map((word) => `  ${word}\n`).join("")})`] : [];

interface Build {
  sources: string[];
  folders: string[];
  defines: Project["defines"];
  forcedIncludes: Project["forcedIncludes"];
  libraries: HeaderLibrary[];
  hasWindow: boolean;
  run: RunFiles;
}

function cmakeLists({ sources, folders, defines, forcedIncludes, libraries, hasWindow, run }: Build): string {
  const lines = [
    "cmake_minimum_required(VERSION 3.18)",
    "project(program C CXX)\n",
    "set(CMAKE_CXX_STANDARD 20)",
    "set(CMAKE_CXX_STANDARD_REQUIRED ON)",
    "set(CMAKE_C_STANDARD 11)\n",
    "find_package(Threads REQUIRED)",
    "find_package(Vulkan REQUIRED)",
    ...(hasWindow ? ["find_package(glfw3 3.3 REQUIRED)"] : []),
    "",
    ...listing(
      "add_executable(program",
      sources.map((path) => argument(path)),
    ),
    ...listing(
      "target_include_directories(program PRIVATE",
      folders.map((path) => argument(path || ".")),
    ),
    ...listing("target_compile_definitions(program PRIVATE", definitions(defines)),
    ...listing("target_precompile_headers(program PRIVATE", headersBefore(forcedIncludes)),
    `target_link_libraries(program PRIVATE Vulkan::Vulkan Threads::Threads${hasWindow ? " glfw" : ""})`,
    "if(MSVC)",
    "  target_compile_options(program PRIVATE /utf-8)",
    "else()",
    "  target_compile_options(program PRIVATE -Wno-error=narrowing)",
    "  target_link_libraries(program PRIVATE m)",
    "endif()",
    ...libraries.map(findLibrary),
    "\n# The program runs in its own folder, and finds its files from there. `$<0:>` keeps Debug/ out of that path.",
    `set(RUN_FOLDER "\${PROJECT_BINARY_DIR}/${run.folder}")`,
    "set_target_properties(program PROPERTIES",
    '  RUNTIME_OUTPUT_DIRECTORY "${RUN_FOLDER}$<0:>"',
    '  VS_DEBUGGER_WORKING_DIRECTORY "${RUN_FOLDER}"',
    ")",
    'add_custom_target(run COMMAND program WORKING_DIRECTORY "${RUN_FOLDER}" USES_TERMINAL)\n',
    ...run.commands("${PROJECT_BINARY_DIR}"),
  ];
  return `${lines.join("\n")}\n`;
}

function instructions({ libraries, hasWindow, run }: Build, renamed: string[]): string {
  const packages = [...(hasWindow ? ["libglfw3-dev"] : []), ...libraries.map(({ debian }) => debian)];
  const sections = [
    "# Building this program",
    "You need a C++20 compiler, CMake, the Vulkan SDK and the libraries that the program includes. On Debian or Ubuntu:",
    `    sudo apt-get install g++ make cmake libvulkan-dev glslc vulkan-validationlayers \\\n        ${["mesa-vulkan-drivers", ...packages].join(" ")}`,
    "Then, in this folder:",
    "    cmake -B build\n    cmake --build build --target run",
    `The program is \`build/${run.folder}program\`. Start it in that folder: the build compiles the shaders and copies the assets to where it opens them from there.`,
    ...(run.unplaced.length > 0
      ? [
          "The build cannot put a file at these paths. Change them to plain relative ones:",
          bullets(run.unplaced.map(quoted)),
        ]
      : []),
    ...(renamed.length > 0 ? ["These files have another name here:", bullets(renamed)] : []),
  ];
  return `${sections.join("\n\n")}\n`;
}

const bullets = (items: string[]) => items.map((item) => `- ${item}`).join("\n");

/** `opened` are the paths that the program opened when it ran. */
export function wholeProgramFiles(given: Project, opened: readonly string[]): ProjectFile[] {
  const project = configure(given);
  const files = withPlainNames(project.files).map((file) =>
    Object.hasOwn(MOVED, file.path) ? { ...file, path: MOVED[file.path] } : file,
  );
  const code = codeOf(project);
  const libraries = HEADER_LIBRARIES.filter(({ isUsed }) => isUsed.test(code));
  // The source that held a library's implementation may have gone with the project's copy of that library.
  const implementations = libraries
    .filter(({ implementation }) => implementation && !code.includes(implementation))
    .map(({ implementation, header }) => `#define ${implementation}\n#include <${header}>\n`);
  const added = implementations.length > 0 ? [{ path: IMPLEMENTATIONS, content: implementations.join("\n") }] : [];
  const { folders, forwarding } = findIncludes([...files, includerOf(project)]);
  const build: Build = {
    sources: [...(project.units ?? []).map((index) => files[index]), ...added].map(({ path }) => path),
    folders,
    defines: project.defines,
    forcedIncludes: project.forcedIncludes,
    libraries,
    hasWindow: /\bglfw[A-Z3]/.test(code),
    run: runFiles(project, files, opened),
  };
  const renamed = project.files.flatMap(({ path }, index) =>
    path === files[index].path ? [] : [`${quoted(path)} is ${quoted(files[index].path)}`],
  );
  const all = [
    ...files,
    ...added,
    ...forwarding,
    { path: "CMakeLists.txt", content: cmakeLists(build) },
    { path: "BUILDING.md", content: instructions(build, renamed) },
  ];
  return [...new Map(all.map((file) => [file.path, file])).values()];
}
