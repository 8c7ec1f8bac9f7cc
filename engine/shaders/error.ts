import { NOT_MODELLED } from "../problem";

/** GLSL that does not compile, or SPIR-V that is damaged. */
export const SHADER_ERROR = "PG-shader";

export type ShaderErrorId = typeof SHADER_ERROR | typeof NOT_MODELLED | `PG-limit-shader${string}`;

/** The only exception that engine/shaders/ throws at its callers. */
export class ShaderError extends Error {
  constructor(
    readonly id: ShaderErrorId,
    message: string,
    /** In the shader's source, as lines.ts counts. SPIR-V that we did not compile has none. */
    public line?: number,
    readonly fix?: string,
  ) {
    super(message);
  }
}

export const damaged = (why: string): ShaderError =>
  new ShaderError(
    SHADER_ERROR,
    `This is not valid SPIR-V: ${why}.`,
    undefined,
    "Compile the shader again, read the file in binary mode, and give its size in bytes.",
  );

export const notModelled = (what: string): ShaderError =>
  new ShaderError(NOT_MODELLED, `The shader uses ${what}, which the playground does not model.`);
