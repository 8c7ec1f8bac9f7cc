import { expect, test } from "vitest";
import { lineValues, summaryOf } from "@/engine/explain/trace/lineValues";
import { runnerOf } from "@/engine/shaders/cpu/runner";
import { traceShader } from "@/engine/shaders/trace/tracer";
import { randomFlow } from "./randomFlow";
import { resourcesOf, shade, shaderFrom } from "./support";

/** Follows lane 2 of a quad, in which `input` gives the inputs. */
const traceOf = (shader, input, resources) =>
  traceShader(shader, ({ shader: standIn, follow }) => {
    follow(2);
    shade(standIn, 4, input, resources);
  });

const HEAD = "layout(location = 0) in vec2 uv;\nlayout(location = 0) out vec4 color;\n";

/** The trace of a fragment shader whose `uv` is given. Its text begins on line 4. */
const fragment = (text, uv = [0.25, 0.5], resources) =>
  traceOf(shaderFrom("frag", HEAD + text), ({ component }, lane) => (lane === 2 ? uv[component] : 9), resources);

const shown = (trace, step) =>
  Object.fromEntries([...lineValues(trace, step)].map(([line, { did, read }]) => [line, `${did} | ${read}`]));

test("each line shows what it stored, under the source's names", () => {
  const block = Float32Array.of(1, 0, 0, 0, 2, 3, 4, 5);
  const trace = fragment(
    `struct Light { vec4 tint; };
    layout(binding = 0) uniform Block { float scale; Light lights[1]; } scene;
    float twice(float x) {
      return 2.0 * x;
    }
    void main() {
      int cell[2];
      int n = int(uv.y * 2.0);
      cell[n] = -7;
      float unused = twice(uv.x);
      color = scene.lights[n - 1].tint * scene.scale;
      color.a = 1.0;
    }`,
    undefined,
    resourcesOf([block]),
  );
  expect(shown(trace)).toEqual({
    2: "uv = (0.25, 0.5) | ",
    3: "color = (2, 3, 4, 1) | ",
    7: "returns 0.5 | x = 0.25",
    11: "n = 1 | ",
    12: "cell[1] = -7 | ",
    13: "unused = 0.5 | twice(…) = 0.5",
    14: "color = (2, 3, 4, 5) | scene.lights[0].tint = (2, 3, 4, 5), scene.scale = 1",
    15: "color.a = 1 | ",
  });
});

test("a branch shows which way it went, and the other way is not reached", () => {
  const trace = fragment(`void main() {
    if (uv.x > 0.0 && uv.y > 1.0) {
      color = vec4(1);
    } else {
      color = vec4(0.5);
    }
    switch (int(uv.y * 4.0)) {
      case 1: color.x = 1.0; break;
      case 2:
        return;
    }
    color.y = 1.0;
  }`);
  expect(shown(trace)).toMatchObject({
    5: "false | uv.x = 0.25, uv.y = 0.5",
    6: " | not reached",
    8: "color = (0.5, 0.5, 0.5, 0.5) | ",
    10: "switches on 2 | uv.y = 0.5",
    11: " | not reached",
    13: "runs | ",
    15: " | not reached",
  });
});

test("loops count their turns, and a step shows one of them", () => {
  const trace = fragment(`void main() {
    float sum = 0.0;
    for (int i = 0; i < 3; i++) {
      sum += float(i + 1);
      if (i == 1)
        color = vec4(sum);
    }
    while (true) {
      if (++sum > 7.0) break;
    }
    do {
      sum -= 1.0;
    } while (sum > 4.0);
  }`);
  expect(shown(trace)).toMatchObject({
    6: "i = 3 · ends after 3 turns | ",
    7: "sum = 1 → 3 → 6 (3×) | ",
    8: "turn 3: false (true 1 of 3 times) | i = 2",
    9: "turn 2: color = (3, 3, 3, 3) | ",
    11: "ends after 2 turns | ",
    16: "ends after 4 turns | sum = 4",
  });
  const step = trace.visits.findIndex(({ line, turn }) => line === 7 && turn === 2) + 1;
  expect(shown(trace, step)).toMatchObject({ 6: "i = 1 · turn 2 | ", 7: "sum = 1 → 3 (2×) | " });
  expect(shown(trace, step)[9]).toBeUndefined();
});

test("nothing follows a discard, though the pixel runs on for its neighbours", () => {
  const trace = fragment(`void main() {
    if (uv.x < 0.5) discard;
    color = vec4(dFdx(uv.x));
  }`);
  expect(summaryOf(trace).text).toBe("Line 5 discards it.");
  expect(shown(trace)).toMatchObject({ 5: "true · discards | uv.x = 0.25", 6: " | not reached" });
});

test.each([
  ["normalize(vec3(uv - uv, 0)).x", "normalize(0, 0, 0)"],
  ["pow(-uv.y, 2.2)", "pow(-0.5, 2.2)"],
  ["(uv.x - 0.25) / (uv.y - 0.5)", "0 / 0"],
  ["1.0 / (uv.y - 0.5) * 0.0", "inf * 0"],
])("the first NaN is that of %s", (expression, made) => {
  const trace = fragment(`void main() {\nfloat bad = ${expression};\ncolor = vec4(sqrt(bad));\n}`);
  expect(summaryOf(trace).text).toBe(`Line 5 makes the first NaN: \`${made}\`.`);
});

test("a loop that does not end is followed only so far", () => {
  const trace = fragment("void main() {\nwhile (uv.x > 0.0) color.x += 1.0;\n}");
  expect(trace.cutShort).toBe(true);
  expect(trace.visits.length).toBeGreaterThan(1000);
});

test.each(Array.from({ length: 12 }, (_, seed) => seed))(
  "random control flow %i ends as the plain runner's",
  (seed) => {
    const shader = shaderFrom(
      "frag",
      `layout(binding = 0) uniform Block { int shift; };
     layout(location = 0) flat in ivec2 place;
     layout(location = 0) out int result;
     ${randomFlow(seed).glsl}
     void main() { result = f2(place.x, place.y); }`,
    );
    const input = ({ component }, lane) => (seed + lane * (component + 1)) & 7;
    const resources = resourcesOf([Int32Array.of(6)]);
    const plain = runnerOf(shader);
    const { results } = traceOf(shader, input, resources).visits.at(-1);
    expect(results).toMatchObject([{ name: "result", scalars: shade(shader, 4, input, resources)[2] }]);
    expect(runnerOf(shader)).toBe(plain);
  },
);
