import { describe, expect, test } from "vitest";
import { inspect } from "@/engine/gpu/geometry/inspect";
import { drawsUpTo, transferables } from "@/engine/gpu/geometry/scene";
import { tally } from "@/engine/gpu/geometry/tally";
import { run } from "@/engine/run";
import {
  CAMERA,
  CULL_BACK,
  DRAW,
  DRAW_INDEXED,
  mesh,
  moved,
  program,
  scaled,
  set,
  topology,
  viewport,
} from "./programs.js";

function primitivesOf(options) {
  const { scene, problems } = run(program(options));
  expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
  return drawsUpTo(scene).flatMap((draw) =>
    Array.from({ length: draw.end - draw.start }, (_, i) => inspect(scene, draw, draw.start + i)),
  );
}

const indicesOf = ({ vertices }) => vertices.map(({ index }) => index).join(" ");
const provokingOf = ({ vertices, provoking }) => vertices[provoking].index;
const ZIGZAG = [0, 1, 2, 3, 4, 5].map((i) => [i / 4 - 0.75, i % 2 ? 0.5 : -0.5]);
const LAST = ".provokingVertexMode = VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT";

describe("assembly", () => {
  test.each([
    ["POINT_LIST", ["0", "1", "2", "3", "4"], [0, 1, 2, 3, 4], [0, 1, 2, 3, 4]],
    ["LINE_LIST", ["0 1", "2 3"], [0, 2], [1, 3]],
    ["LINE_STRIP", ["0 1", "1 2", "2 3", "3 4"], [0, 1, 2, 3], [1, 2, 3, 4]],
    ["TRIANGLE_LIST", ["0 1 2"], [0], [2]],
    ["TRIANGLE_STRIP", ["0 1 2", "1 3 2", "2 3 4"], [0, 1, 2], [2, 3, 4]],
    ["TRIANGLE_FAN", ["1 2 0", "2 3 0", "3 4 0"], [1, 2, 3], [2, 3, 4]],
  ])("five vertices as a %s", (name, vertices, first, last) => {
    const geometry = mesh(ZIGZAG.slice(0, 5));
    const primitives = primitivesOf({ geometry, pipeline: [topology(name)] });
    expect(primitives.map(indicesOf)).toEqual(vertices);
    expect(primitives.map(provokingOf)).toEqual(first);
    expect(primitivesOf({ geometry, pipeline: [topology(name), LAST] }).map(provokingOf)).toEqual(last);
  });

  test("a restart begins a new strip, with its own winding", () => {
    const primitives = primitivesOf({
      geometry: mesh(ZIGZAG, [0, 1, 2, "0xFFFFFFFF", 4, "0xFFFFFFFF", 2, 3, 4, 5]),
      pipeline: [topology("TRIANGLE_STRIP"), ".primitiveRestartEnable = VK_TRUE"],
      commands: [DRAW_INDEXED],
    });
    expect(primitives.map(indicesOf)).toEqual(["0 1 2", "2 3 4", "3 5 4"]);
    expect(primitives[2].vertices.map(({ element }) => element)).toEqual([7, 9, 8]);
    expect(primitives.every(({ front }) => front)).toBe(true);
  });

  test("sparse indices and a vertex offset find their vertices", () => {
    const commands = ["vkCmdDrawIndexed(commandBuffer, 3, 1, 1, 1, 0);"];
    const [triangle] = primitivesOf({ geometry: mesh(ZIGZAG, [3, 0, 4, 1]), commands });
    expect(indicesOf(triangle)).toBe("1 5 2");
    expect(triangle.vertices.map(({ screen }) => screen[0])).toEqual([128, 384, 192]);
  });
});

describe("facing", () => {
  test("the area is the specification's, in framebuffer pixels", () => {
    const [triangle] = primitivesOf({
      geometry: mesh([
        [0, 0],
        [0, 0.5],
        [0.5, 0],
      ]),
    });
    expect(triangle).toMatchObject({ area: (128 * 128) / 2, front: true, verdict: "drawn" });
  });

  test.each([
    ["a negative viewport height", [viewport(0, 512, 512, -512)], "culledBack"],
    ["a mirror", [viewport(0, 0, 512, 512), scaled(-1, 1, 1)], "culledBack"],
    ["both", [viewport(0, 512, 512, -512), scaled(-1, 1, 1)], "drawn"],
  ])("%s", (_, commands, verdict) => {
    const [triangle] = primitivesOf({ pipeline: [CULL_BACK], dynamic: ["VIEWPORT"], commands: [...commands, DRAW] });
    expect(triangle.verdict).toBe(verdict);
  });

  test("from inside a cube every visible face is a back face, also where it reaches behind the eye", () => {
    const inside =
      "pgSetTransform(commandBuffer, glm::scale(glm::perspective(2.0f, 1.0f, 0.01f, 9.0f), glm::vec3(1, -1, 1)));";
    const faces = primitivesOf({ geometry: "pgCube()", pipeline: [CULL_BACK], commands: [inside, DRAW_INDEXED] });
    expect(new Set(faces.map(({ verdict }) => verdict))).toEqual(new Set(["culledBack", "clipped"]));
    expect(
      faces.some(({ verdict, vertices }) => verdict === "culledBack" && vertices.some(({ screen }) => !screen)),
    ).toBe(true);
  });

  test("depth clamp keeps what the near plane would clip", () => {
    const verdict = (clamp) =>
      primitivesOf({
        dynamic: ["DEPTH_CLAMP_ENABLE_EXT"],
        commands: [set("DepthClampEnableEXT", clamp), moved(0, 0, -1), DRAW],
      })[0].verdict;
    expect([verdict("VK_FALSE"), verdict("VK_TRUE")]).toEqual(["clipped", "drawn"]);
  });
});

test("the tally counts by verdict, up to a step", () => {
  const { scene } = run(
    program({
      geometry: "pgCube()",
      pipeline: [CULL_BACK],
      commands: [CAMERA, DRAW_INDEXED, moved(5, 0, 0), DRAW_INDEXED],
    }),
  );
  expect(tally(scene)).toMatchObject({ total: 24, triangle: 24, drawn: 6, culled: 6, culledBack: 6, clipped: 12 });
  expect(tally(scene, drawsUpTo(scene)[0].step)).toMatchObject({ total: 12, draws: 1, clipped: 0 });
});

test("a line has the same pieces in both directions, so that a shared edge has equal depths on any GPU", () => {
  const ends = [
    [-0.7, -0.3, 0.1],
    [0.6, 0.45, 0.9],
  ];
  const [there, back] = [ends, ends.toReversed()].map(
    (vertices) => run(program({ geometry: mesh(vertices), pipeline: [topology("LINE_LIST")] })).scene.pieces,
  );
  expect(there.indices).toHaveLength(6);
  expect(back).toEqual(there);
});

test("a scene can be transferred", () => {
  const { scene } = run(program({}));
  const copy = structuredClone(scene, { transfer: transferables(scene) });
  expect(tally(copy).drawn).toBe(1);
  expect(scene.pieces.corners).toHaveLength(0);
});

describe("limits", () => {
  const draw = (vertices, instances) => `vkCmdDraw(commandBuffer, ${vertices}, ${instances}, 0, 0);`;
  const idsOf = (options) => run(program(options)).problems.map(({ id }) => id);

  test("a million primitives are accepted, and one more is not", () => {
    const { scene, problems } = run(program({ commands: [draw(3, 1_000_000)] }));
    expect(problems).toEqual([]);
    expect(tally(scene).drawn).toBe(1_000_000);
    expect(run(program({ commands: [draw(3, 1_000_000), DRAW] })).problems).toMatchObject([
      { id: "PG-limit-primitives", severity: "error", span: { line: 7 } },
    ]);
  });

  test.each([
    ["0xFFFFFFFF", 1],
    [3, "0xFFFFFFFF"],
    ["0xFFFFFFFF", "0xFFFFFFFF"],
  ])("%s vertices in %s instances are refused", (vertices, instances) => {
    expect(idsOf({ commands: [draw(vertices, instances)] })).toEqual(["PG-limit-primitives"]);
  });

  test("countless instances of nothing cost nothing", () => {
    expect(idsOf({ commands: [draw(2, "0xFFFFFFFF")] })).toEqual(["PG-blank-too-few-vertices"]);
  });

  test("overdraw that would stall the browser is refused", () => {
    const pipeline = [".depthCompareOp = VK_COMPARE_OP_NOT_EQUAL"];
    expect(idsOf({ pipeline, commands: [draw(3, 100_000)] })).toEqual(["PG-limit-overdraw"]);
    expect(idsOf({ pipeline, commands: [draw(3, 1000)] })).toEqual([]);
  });
});

test("reading past the vertex buffer is one warning for a whole loop", () => {
  const problemsOf = (first) =>
    run(
      program({
        geometry: mesh(ZIGZAG),
        commands: [`for (int i = 0; i < 4; i++) vkCmdDraw(commandBuffer, 3, 1, ${first}, 0);`],
      }),
    ).problems;
  expect(problemsOf(3)).toEqual([]);
  expect(problemsOf(4)).toMatchObject([
    {
      id: "PG-vertex-out-of-range",
      severity: "warning",
      count: 4,
      message: expect.stringMatching(/vertex 6.*line 5.*vertices 0 to 5/),
    },
  ]);
});
