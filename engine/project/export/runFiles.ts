// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the variables are CMake's
// The part of a build that compiles each shader, and copies each asset, to where the program opens it.
import { fileKind, isCode, type Project, type ProjectFile, shaderStage } from "../../files";
import { bestCandidates, type Candidate } from "../opening/candidates";
import { isInside, projectPath, stepsOf } from "../paths";
import { belongsElsewhere, codeOf, findMains, pathLiterals } from "../programs";
import { argument, isPlain } from "./cmake";

const MAX_UPS = 8;

const COMPILE_SHADER = `find_program(GLSLC glslc HINTS "$ENV{VULKAN_SDK}/bin")
find_program(GLSLANG NAMES glslangValidator glslang HINTS "$ENV{VULKAN_SDK}/bin")
if(NOT GLSLC AND NOT GLSLANG)
  message(FATAL_ERROR "No shader compiler was found. Install the Vulkan SDK, or Debian's glslc or glslang-tools.")
endif()

function(compile_shader stage source output)
  set(source "\${PROJECT_SOURCE_DIR}/\${source}")
  if(GLSLC)
    set(compile "\${GLSLC}" -fshader-stage=\${stage})
  else()
    set(compile "\${GLSLANG}" -V -S \${stage})
  endif()
  get_filename_component(folder "\${output}" DIRECTORY)
  add_custom_command(
    OUTPUT "\${output}"
    COMMAND "\${CMAKE_COMMAND}" -E make_directory "\${folder}"
    COMMAND \${compile} "\${source}" -o "\${output}"
    DEPENDS "\${source}" \${SHADER_INCLUDES}
    VERBATIM
  )
  target_sources(program PRIVATE "\${output}")
endfunction()
`;

export interface RunFiles {
  /** Where the program must run, below the folder that takes its files: deep enough for each `../` to stay inside. */
  folder: string;
  commands(root: string): string[];
  /** Paths that the program opens and that no build can fill, such as absolute ones. */
  unplaced: string[];
}

/** Where a run did not get as far as its shaders, each goes where it most often does. */
function usualPaths(project: Project): string[] {
  const others = findMains(project).filter((main) => main !== project.entry);
  const own = project.files.filter(({ path }) => !belongsElsewhere(path, project.entry ?? "", others));
  return own.flatMap(({ path }) => (shaderStage(path) ? [`${path}.spv`] : []));
}

/** `exported` are the project's files under the names that they have in the export. */
export function runFiles(project: Project, exported: readonly ProjectFile[], opened: readonly string[]): RunFiles {
  const isData = (path: string) => !isCode(path) && fileKind(path) !== "build";
  const literals = pathLiterals(codeOf(project).replace(/^\s*#\s*include.*/gm, "")).filter(isData);
  const named = [...opened, ...literals.map((literal) => literal.replaceAll("\\\\", "\\"))];
  const guessed =
    named.some((path) => /\.(spv|vert|frag|comp)$/i.test(path)) && opened.length > 0 ? [] : usualPaths(project);

  const found = [...new Set([...named, ...guessed])].flatMap((written) => {
    const candidates = bestCandidates(project, written);
    return candidates.length === 1 ? [{ written, ...stepsOf(written), ...candidates[0] }] : [];
  });
  const canPlace = ({ written, steps, ups }: (typeof found)[number]) =>
    !/^([/\\]|[a-z]:)/i.test(written) && ups <= MAX_UPS && isPlain(steps.join("/")) && projectPath(steps.join("/"));
  const placeable = found.filter(canPlace);
  const depth = Math.max(0, ...placeable.map(({ ups }) => ups));
  const places = new Map<string, Candidate>();
  for (const { steps, ups, index, stage } of placeable) {
    const place = "bin/".repeat(depth - ups) + steps.join("/");
    const clashes = [...places.keys()].some((other) => isInside(other, place) || isInside(place, other));
    if (!clashes && !places.has(place)) places.set(place, { index, stage });
  }

  function commands(root: string): string[] {
    const lines = Array.from(places, ([place, { index, stage }]) => {
      const paths = `${argument(exported[index].path)} ${argument(place, root)}`;
      return stage ? `compile_shader(${stage} ${paths})` : `configure_file(${paths} COPYONLY)`;
    });
    if (![...places.values()].some(({ stage }) => stage)) return lines;
    const includes = exported.filter(({ path }) => fileKind(path) === "shader" && !shaderStage(path));
    const list = includes.map(({ path }) => ` ${argument(path, "${PROJECT_SOURCE_DIR}")}`).join("");
    return [COMPILE_SHADER, ...(list ? [`set(SHADER_INCLUDES${list})`] : []), ...lines];
  }

  const unplaced = found.filter((each) => !canPlace(each)).map(({ written }) => written);
  return { folder: "bin/".repeat(depth), commands, unplaced };
}
