import { expect, test } from "vitest";
import { readModule, shaderOf } from "@/engine/shaders/shader";
import { randomFlow } from "./randomFlow";
import { throughEs } from "./roundTrip";
import { codeOf, hasTool, optimized, resourcesOf, shade } from "./support";

const SEEDS = Array.from({ length: Number(process.env.SHADER_SEEDS ?? 25) }, (_, seed) => seed);
const hasOptimizer = hasTool("spirv-opt");
const [SHIFT, LANES] = [6, 64];

test.each(SEEDS)("random control flow %i computes what JavaScript does", (seed) => {
  const { glsl, expected } = randomFlow(seed);
  const code = codeOf(
    "frag",
    `layout(binding = 0) uniform Block { int shift; };
     layout(location = 0) flat in ivec2 place;
     layout(location = 0) out int result;
     ${glsl}
     void main() { result = f2(place.x, place.y); }`,
  );
  const place = (lane) => [lane & 7, lane >> 3];
  const results = (shader) =>
    shade(shader, LANES, ({ component }, lane) => place(lane)[component], resourcesOf([Int32Array.of(SHIFT)])).map(
      ([x]) => x,
    );
  const wanted = Array.from({ length: LANES }, (_, lane) => expected(SHIFT, ...place(lane)));
  for (const form of hasOptimizer ? [code, optimized(code)] : [code]) {
    const shader = shaderOf(readModule(form), "main", "fragment");
    expect(results(shader), form === code ? "as compiled" : "optimized").toEqual(wanted);
    expect(results(throughEs(shader)), "as GLSL ES").toEqual(wanted);
  }
});
