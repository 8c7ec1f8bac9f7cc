import { GIVEN_SHADERS } from "../../engine/shaders/givenSources";
import { loadCompiler, runGlslang } from "../../engine/shaders/glsl/glslang";
import { sourceOf } from "../../engine/shaders/glsl/includes";
import { placeLines } from "../../engine/shaders/glsl/placeLines";

/** Each given shader's SPIR-V, in base64. */
export async function compileGiven(withLines = false): Promise<Record<string, string>> {
  await loadCompiler();
  const entries = Object.entries(GIVEN_SHADERS).map(([name, { path, content }]) => {
    const { code, log } = runGlslang(content, name === "vertex" ? "vertex" : "fragment");
    if (!code) throw new Error(`${path}: ${log.join("\n")}`);
    const source = withLines ? sourceOf({ files: [{ path, content }] }, 0) : undefined;
    return [name, Buffer.from(placeLines(code, source).buffer).toString("base64")];
  });
  return Object.fromEntries(entries);
}
