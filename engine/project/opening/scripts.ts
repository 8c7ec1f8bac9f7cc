// What a project's own build scripts say about its shaders.
import { fileKind, type Project, type ShaderStage, stageNamed } from "../../files";
import { stepsOf } from "../paths";

export interface ScriptedShader {
  /** The script's own path. */
  script: string;
  /** The steps of both paths, after the last one that holds a variable. */
  source: string[];
  output: string[];
  stage?: ShaderStage;
}

const literalSteps = (word: string): string[] => {
  const { steps } = stepsOf(word.replace(/%~dp0/gi, "/"));
  return steps.slice(steps.findLastIndex((step) => /[$%]/.test(step)) + 1);
};

function readCommand(script: string, line: string): ScriptedShader[] {
  if (!/glslc|glslang/i.test(line) || /^\s*(#|::|@?rem\b)/i.test(line)) return [];
  const words = Array.from(line.matchAll(/"([^"]*)"|'([^']*)'|[^\s"']+/g), (word) => word[1] ?? word[2] ?? word[0]);
  const source = words.find((word) => fileKind(word) === "shader");
  const output = words.includes("-o") && words[words.indexOf("-o") + 1];
  // With macros from the command line, compiling the bare source would give another shader.
  if (!source || !output || words.some((word) => word.startsWith("-D"))) return [];
  const stage = stageNamed(line.match(/(?:-fshader-stage=|\s-S\s+)(\w+)/)?.[1] ?? "");
  return [{ script, source: literalSteps(source), output: literalSteps(output.replace(/\)$/, "")), stage }];
}

/** Each command such as `glslc sky.vert -o skyv.spv`. */
export function scriptedShaders({ files }: Project): ScriptedShader[] {
  return files.flatMap(({ path, content }) =>
    typeof content === "string" && fileKind(path) === "build"
      ? content.split(/\r?\n|&&/).flatMap((line) => readCommand(path, line))
      : [],
  );
}
