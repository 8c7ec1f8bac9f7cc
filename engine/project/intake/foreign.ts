// What lies in a project's folder without being its own: copies of libraries, and the output of builds.
import { folderOf, nameOf } from "../../files";
import { foldersAbove } from "../paths";

interface Library {
  name: string;
  /** A file that only this library has. */
  sign: RegExp;
  /** The name of a folder above the sign that holds nothing but the library. */
  folder: RegExp;
  /** Its files, where they lie loose among the project's. */
  loose?: RegExp;
}

const release = (name: string) => new RegExp(`^(${name})([-_. ]?(v?\\d.*|master|main|src|docking|sdk))?$`, "i");

const LIBRARIES: Library[] = [
  { name: "glm", sign: /^glm\.hpp$/, folder: release("glm") },
  { name: "GLFW", sign: /^glfw3\.h$/, folder: release("glfw"), loose: /^glfw3(native)?\.h$/ },
  {
    name: "Vulkan",
    sign: /^(vulkan_core\.h|vulkan_video_codecs_common\.h)$/,
    folder: release("vk_video|vulkan-?headers|vulkan-?sdk"),
    loose: /^(vulkan(_\w+)?\.(h|hpp)|vk_(platform|icd|layer|enum_string_helper)\.h)$/,
  },
  { name: "stb", sign: /^stb_\w+\.h$/, folder: release("stb|stb_image"), loose: /^stb_\w+\.h$|^stb_vorbis\.c$/ },
  {
    name: "tinyobjloader",
    sign: /^tiny_obj_loader\.h$/,
    folder: release("tiny_?obj(_?loader)?"),
    loose: /^tiny_obj_loader\.(h|cc)$/,
  },
  {
    name: "Dear ImGui",
    sign: /^imgui(_impl_vulkan)?\.h$/,
    folder: release("(dear-?)?imgui"),
    loose: /^(imgui(_(demo|draw|internal|tables|widgets|impl_\w+))?|imconfig|imstb_\w+)\.(h|cpp)$/,
  },
  { name: "VMA", sign: /^vk_mem_alloc\.h$/, folder: release("vma|VulkanMemoryAllocator"), loose: /^vk_mem_alloc\.h$/ },
  { name: "SDL", sign: /^SDL\.h$/, folder: release("SDL") },
  { name: "volk", sign: /^volk\.h$/, folder: release("volk"), loose: /^volk\.[ch]$/ },
  { name: "Assimp", sign: /^Importer\.hpp$/, folder: release("assimp") },
];

/** Returns a function that names the library which a path is a part of. */
export function findLibraries(paths: readonly string[]): (path: string) => string | undefined {
  const homes = new Map<string, string>();
  const neighbours = new Map<string, Set<Library>>();
  for (const path of paths) {
    const library = LIBRARIES.find(({ sign }) => sign.test(nameOf(path)));
    if (!library) continue;
    const home = foldersAbove(path).find((folder) => library.folder.test(nameOf(folder)));
    if (home) homes.set(home, library.name);
    neighbours.set(folderOf(path), (neighbours.get(folderOf(path)) ?? new Set()).add(library));
  }
  return (path) =>
    homes.get(foldersAbove(path).find((folder) => homes.has(folder)) ?? "") ??
    [...(neighbours.get(folderOf(path)) ?? [])].find(({ loose }) => loose?.test(nameOf(path)))?.name;
}

const BUILD_FOLDER = /^(build([-_].*)?|cmake-build.*|out|bin|x64|x86|win32|debug|release|deriveddata)$/i;
const THIRD_PARTY = /^(ext|extern(als?)?|(third|3rd)[-_ ]?party|vendors?|deps|dependencies|submodules|vcpkg.*)$/i;

/** Returns a function that gives the build folder or third-party folder which a path lies in. */
export function findSideFolders(paths: readonly string[]): (path: string) => string | undefined {
  const holding = (name: string) => new Set(paths.filter((path) => nameOf(path) === name).map(folderOf));
  const [caches, scripts] = [holding("CMakeCache.txt"), holding("CMakeLists.txt")];
  const isBuild = (folder: string) => (BUILD_FOLDER.test(nameOf(folder)) || caches.has(folder)) && !scripts.has(folder);
  // Below `src/`, a folder such as `debug/` is the author's own.
  const isInSources = (folder: string) => /(^|\/)(src|source|include)\//i.test(folder);
  return (path) =>
    foldersAbove(path).find((folder) => THIRD_PARTY.test(nameOf(folder)) || (isBuild(folder) && !isInSources(folder)));
}

/** What the playground's own export adds around a snippet. */
export function findExportedRuntime(paths: readonly string[]): (path: string) => boolean {
  const isExport = paths.includes("playground/runtime.h") && paths.includes("snippet.cpp");
  return (path) => isExport && /^(playground\/|(program\.cpp|CMakeLists\.txt|README\.md)$)/.test(path);
}
