// The door to SPIR-V: modules and their entry points.
import { Recent } from "./recent";
import type { AnyStage, Shader, ShaderModule, Specialization } from "./reflection";
import { Declarations } from "./spirv/declarations";
import { wordsOf } from "./spirv/instructions";
import { reflect } from "./spirv/reflect";
import { Sections } from "./spirv/sections";
import { isScalar } from "./types";

const sections = new Recent<Sections>(64);
const modules = new Recent<ShaderModule>(64);
const shaders = new Recent<Shader | undefined>(128);

function keyOf(code: Uint32Array): string {
  let [a, b] = [0x811c9dc5, code.length];
  for (const word of code) {
    a = Math.imul(a ^ word, 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul(b + word, 0x85ebca6b);
    b ^= b >>> 13;
  }
  return `${(a >>> 0).toString(36)}-${(b >>> 0).toString(36)}`;
}

export const declarationsOf = (module: Pick<ShaderModule, "code" | "key">, specialization: Specialization) =>
  new Declarations(
    sections.get(module.key, () => new Sections(module.code)),
    specialization,
  );

/** Throws a ShaderError where the code is damaged or beyond the limits. */
export function readModule(given: Uint8Array | Uint32Array): ShaderModule {
  const code = wordsOf(given);
  const key = keyOf(code);
  return modules.get(key, () => {
    const { sections, constants } = declarationsOf({ code, key }, {});
    const specializationConstants = [...constants].flatMap(([constant, { type }]) => {
      const id = sections.decorationsOf(constant).SpecId;
      return id === undefined || !isScalar(type)
        ? []
        : { name: sections.nameOf(constant), id, type, size: type.bits / 8 };
    });
    const { capabilities, extensions } = sections;
    const entryPoints = sections.entries.map(({ name, stage }) => ({ name, stage }));
    return { code, key, version: code[1], capabilities, extensions, entryPoints, specializationConstants };
  });
}

/** Undefined where the module has no such entry point. Throws a ShaderError where it is damaged, so specialized. */
export function shaderOf(
  module: ShaderModule,
  entryPoint: string,
  stage: AnyStage,
  specialization: Specialization = {},
): Shader | undefined {
  const key = JSON.stringify([module.key, entryPoint, stage, specialization]);
  return shaders.get(key, () => {
    const declarations = declarationsOf(module, specialization);
    const entry = declarations.sections.entries.find((entry) => entry.name === entryPoint && entry.stage === stage);
    return entry && { module, entryPoint, stage, specialization, key, ...reflect(declarations, entry) };
  });
}
