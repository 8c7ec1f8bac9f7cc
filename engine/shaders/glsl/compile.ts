// The door from GLSL to SPIR-V.
import { type Project, type ShaderStage, shaderStage, stageNamed } from "../../files";
import { lineIn } from "../../lines";
import type { Problem } from "../../problem";
import { notModelled, SHADER_ERROR, ShaderError } from "../error";
import { MAX_GLSL_TOKENS, tooLarge } from "../limits";
import { Recent } from "../recent";
import { runGlslang } from "./glslang";
import { type Source, sourceOf } from "./includes";
import { expandsBeyond } from "./macros";
import { firstError, problemOf } from "./messages";
import { withNonuniformIndices } from "./nonuniform";
import { placeLines } from "./placeLines";

export { loadCompiler } from "./glslang";

const STAGES = { vert: "vertex", frag: "fragment", comp: "compute" } as const;

/** Either the code, or the problem that kept it from compiling. Both are shared: copy before changing them. */
export interface Compiled {
  code?: Uint8Array;
  problems: Problem[];
}

const compiled = new Recent<Compiled>(64);

function compile(source: Source, text: string, stage?: ShaderStage): Compiled {
  if (!stage) {
    const fix = "End its name in `.vert`, `.frag` or `.comp`.";
    throw new ShaderError(SHADER_ERROR, "The file's name does not say which stage it is for.", undefined, fix);
  }
  if (stage === "geom") throw notModelled("the geometry stage");
  if (stage === "tesc" || stage === "tese") throw notModelled("tessellation");
  if (expandsBeyond(text, MAX_GLSL_TOKENS)) throw tooLarge("The shader's macros expand to", MAX_GLSL_TOKENS, "tokens");
  const spelled = text.includes("nonuniformEXT") ? withNonuniformIndices(text) : text;
  const { code, log, crashed } = runGlslang(spelled, STAGES[stage]);
  if (crashed) {
    const message = "An expression or an array in this shader is too large for the playground's compiler.";
    throw new ShaderError("PG-limit-shader-size", message);
  }
  if (!code) return { problems: [firstError(source, log)] };
  return { code: new Uint8Array(placeLines(code, source).buffer), problems: [] };
}

function reporting(file: number, work: () => Compiled): Compiled {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ShaderError)) throw error;
    const line = lineIn(file, 1);
    return { problems: [problemOf(error, { line, column: 1, endLine: line, endColumn: 2 })] };
  }
}

/** Needs `await loadCompiler()` first. A shader whose text and place have not changed is not compiled again. */
export function compileShader(project: Project, path: string, stage = shaderStage(path)): Compiled {
  const file = project.files.findIndex((candidate) => candidate.path === path);
  return reporting(file, () => {
    const source = sourceOf(project, file);
    const text = source.lines.join("\n");
    const chosen = stageNamed(/^\s*#\s*pragma\s+shader_stage\s*\(\s*(\w+)/m.exec(text)?.[1] ?? "") ?? stage;
    const failures = [...source.failedIncludes.values()].map((error) => error.message);
    const key = `${chosen} ${source.origins} ${failures} ${text}`;
    return compiled.get(key, () => reporting(file, () => compile(source, text, chosen)));
  });
}
