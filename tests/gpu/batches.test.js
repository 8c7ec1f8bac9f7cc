import { expect, test } from "vitest";
import { batchesOf } from "@/engine/gpu/webgl/batches";
import { run } from "@/engine/run";
import { CAMERA, DRAW, DRAW_INDEXED, program, STENCIL_STATES, scissor, set, stencil } from "./programs.js";

const batches = (options) => {
  const { scene } = run(program(options));
  return batchesOf(
    scene,
    scene.operations.map((operation) => ({ operation })),
  ).filter(({ draw }) => draw);
};

test("draws that differ only in what geometry has settled share one WebGL call", () => {
  const body = `${set("FrontFace", "(VkFrontFace)(i % 2)")} ${DRAW}`;
  expect(batches({ dynamic: ["FRONT_FACE"], commands: [`for (int i = 0; i < 200; i++) { ${body} }`] })).toMatchObject([
    { start: 0, end: 200 },
  ]);
});

test("a change of fragment state starts another", () => {
  const commands = [scissor(0, 0, 512, 512), DRAW, scissor(0, 0, 512, 512), DRAW, scissor(0, 0, 300, 300), DRAW];
  expect(batches({ dynamic: ["SCISSOR"], commands })).toMatchObject([{ end: 2 }, { end: 3 }]);
});

test("faces are drawn apart only where their stencil state differs", () => {
  const references = (...commands) =>
    batches({
      geometry: "pgCube()",
      dynamic: STENCIL_STATES,
      commands: [CAMERA, stencil("ALWAYS", 1), ...commands, DRAW_INDEXED],
    }).map(({ state }) => state.stencil.reference);
  expect(references()).toEqual([1]);
  expect(references(set("StencilReference", "VK_STENCIL_FACE_BACK_BIT", 2))).toEqual([1, 2, 1, 2, 1, 2]);
});
