// From SPIR-V to the scalar program.
import { damaged, notModelled, ShaderError } from "../error";
import { Recent } from "../recent";
import type { Shader } from "../reflection";
import { type Program, walk } from "../scalar/program";
import { declarationsOf } from "../shader";
import { Builder } from "./builder";
import { Globals } from "./globals";
import { inline } from "./instructions";
import { prune } from "./prune";
import type { Watcher } from "./scope";
import { Simplifier } from "./simplify";

const programs = new Recent<Program | ShaderError>(32);

function lower(builder: Builder, shader: Shader, spellsGradients: boolean, watcher?: Watcher): Program {
  const { stage, entryPoint, descriptors } = shader;
  if (stage !== "vertex" && stage !== "fragment" && stage !== "compute") {
    throw notModelled(stage === "other" ? "a mesh or ray tracing stage" : `the ${stage} stage`);
  }
  const declarations = declarationsOf(shader.module, shader.specialization);
  const entry = declarations.sections.entries.find((entry) => entry.name === entryPoint && entry.stage === stage);
  if (!entry) throw damaged("its entry point is missing");
  const globals = new Globals(builder, declarations, stage, spellsGradients);
  inline(globals, entry.function, [], [], watcher);
  watcher?.finish(globals);

  // A block such as gl_PerVertex has members that the code leaves alone.
  const written = new Set<number>();
  walk(builder.statements, ({ to }) => {
    for (const register of to) written.add(register);
  });
  const storage = descriptors
    .filter(({ kind }) => kind === "storageBuffer")
    .map(({ set, binding }) => `${set}.${binding}.`);
  const isStorage = (memory: string) => storage.some((prefix) => memory.startsWith(prefix));
  const simplified = new Simplifier(builder, [...globals.start, ...builder.statements], isStorage);
  const outputs = globals.outputs
    .filter(({ port, register }) => !port.builtIn || written.has(register))
    .map(({ port, register }) => ({ port, register: simplified.resolve(register) }));
  const { prologue, body, dropped } = simplified;
  const { constants, variables } = builder;
  const { inputs, sharedWords } = globals;
  return prune({ prologue, body, constants, variables, inputs, outputs, sharedWords }, dropped);
}

/** With `spellsGradients`, image uses get their implicit derivatives as operands. */
export function programOf(shader: Shader, spellsGradients: boolean): Program {
  const program = programs.get(`${spellsGradients} ${shader.key}`, () => {
    const builder = new Builder();
    try {
      return lower(builder, shader, spellsGradients);
    } catch (error) {
      if (!(error instanceof ShaderError)) throw error;
      error.line ??= builder.line ?? shader.line;
      return error;
    }
  });
  if (program instanceof ShaderError) throw program;
  return program;
}

/** The CPU's program, with the watcher's statements in it. */
export const watchedProgramOf = (shader: Shader, watcher: Watcher): Program =>
  lower(new Builder(), shader, true, watcher);

/** Throws a ShaderError, with the shader's line, where it uses what is not modelled or is beyond the limits. */
export function checkRunnable(shader: Shader): void {
  programOf(shader, true);
}
