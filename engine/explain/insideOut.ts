// A closed mesh of which the picture shows the far side, where the near side should hide it.
import { anyColorMaskOf, testsDepth, testsStencil, writesDepth } from "../gpu/fragments/fragmentState";
import { intersect } from "../gpu/geometry/rect";
import { countOf, drawsUpTo, type Scene, type SceneDraw } from "../gpu/geometry/scene";
import { isFilled } from "../gpu/geometry/topology";
import { attachmentsOf } from "../gpu/targets";
import type { Problem } from "../problem";
import { type Solid, solidOf } from "./solid";
import { hintOn, plural, setOn } from "./wording";

const ID = "PG-inside-out";
const MAX_DRAWS = 32;
const MAX_TRIANGLES = 200_000;

const isOpaque = ({ state, fragment }: SceneDraw) =>
  !state.blendEnable &&
  !state.alphaToCoverageEnable &&
  !fragment?.shader.discards &&
  !fragment?.shader.builtInOutputs.length;

const subject = ({ primitivesPerInstance }: SceneDraw) =>
  `This draw's ${plural(primitivesPerInstance, "triangle")} form a closed mesh, and it is seen inside out`;

function culledWrongly(scene: Scene, draw: SceneDraw, solid: Solid): Problem | undefined {
  const { cullMode, frontFace } = draw.state;
  const cullsBack = cullMode === "VK_CULL_MODE_BACK_BIT";
  // A snippet that culls front faces is there to show just this.
  if (solid.nearIsFront === cullsBack || (!cullsBack && scene.shown === "given") || !solid.isClosed()) return undefined;
  const other = frontFace === "VK_FRONT_FACE_CLOCKWISE" ? "VK_FRONT_FACE_COUNTER_CLOCKWISE" : "VK_FRONT_FACE_CLOCKWISE";
  const winding = (frontFace === "VK_FRONT_FACE_CLOCKWISE") === solid.nearIsFront ? "clockwise" : "counter-clockwise";
  return hintOn(
    draw.span,
    ID,
    `${subject(draw)}: its near side winds ${winding}, which is ${cullsBack ? "back" : "front"}-facing under \`${frontFace}\`${setOn(draw, "frontFace")}, so \`${cullMode}\`${setOn(draw, "cullMode")} drops it and leaves the far side.`,
    cullsBack
      ? `Set the front face to \`${other}\`. A flip of Y, in the projection or the viewport, reverses the winding.`
      : "Cull with `VK_CULL_MODE_BACK_BIT`, unless the inside is what should be seen.",
  );
}

function hiddenWrongly(scene: Scene, draw: SceneDraw, solid: Solid): Problem | undefined {
  const { depthCompareOp, depthTestEnable } = draw.state;
  const op = `\`${depthCompareOp}\`${setOn(draw, "depthCompareOp")}`;
  const prefers = depthCompareOp.includes("LESS") ? -1 : depthCompareOp.includes("GREATER") ? 1 : 0;
  if (writesDepth(draw) && prefers !== 0) {
    if (prefers !== solid.depthGrows || !solid.isClosed()) return undefined;
    const [kept, better, cleared] = prefers > 0 ? ["greater", "LESS", 1] : ["smaller", "GREATER", 0];
    const message = `${subject(draw)}: its far side has the ${kept} depths, and ${op} keeps those.`;
    return hintOn(
      draw.span,
      ID,
      message,
      `Compare with \`VK_COMPARE_OP_${better}\`, and clear the depth to ${cleared}.`,
    );
  }
  // An earlier pass may have laid down its depth.
  const isPrepared = drawsUpTo(scene, draw.step - 1).some(writesDepth);
  if (testsDepth(draw) && depthCompareOp !== "VK_COMPARE_OP_ALWAYS" && isPrepared) return undefined;
  if (!solid.isOverdrawnFromBehind() || !solid.isClosed()) return undefined;
  const [why, fix] = !attachmentsOf(draw).depth
    ? [
        `the rendering begun on line ${draw.target.line} has no depth attachment`,
        "Add a depth attachment and the depth test, or cull the back faces.",
      ]
    : !depthTestEnable
      ? [
          `the depth test is off${setOn(draw, "depthTestEnable")}`,
          "Turn on the depth test and depth writes, or cull the back faces.",
        ]
      : writesDepth(draw)
        ? [`${op} lets every fragment through`, "Compare with `VK_COMPARE_OP_LESS`."]
        : [`depth writes are off${setOn(draw, "depthWriteEnable")}`, "Turn on depth writes."];
  return hintOn(draw.span, ID, `${subject(draw)} in places: ${why}, so far triangles are drawn over near ones.`, fix);
}

function judge(scene: Scene, draw: SceneDraw): Problem | undefined {
  const isPlain = isFilled(draw.state) && isOpaque(draw) && !testsStencil(draw) && anyColorMaskOf(draw) & 7;
  const solid = isPlain && countOf(draw, "drawn") > 0 && solidOf(scene, draw);
  if (!solid) return undefined;
  return draw.state.cullMode === "VK_CULL_MODE_NONE"
    ? hiddenWrongly(scene, draw, solid)
    : culledWrongly(scene, draw, solid);
}

const areaOf = ({ width, height }: SceneDraw["bounds"]) => width * height;

/** The first draws, with as many triangles as cost a few milliseconds. */
function affordable(draws: SceneDraw[]): SceneDraw[] {
  let triangles = 0;
  return draws.slice(0, MAX_DRAWS).filter(({ primitivesPerInstance }) => {
    triangles += primitivesPerInstance;
    return triangles <= MAX_TRIANGLES;
  });
}

/** `draws` are those that reach the screen. */
export function insideOutHints(scene: Scene, draws: SceneDraw[]): Problem[] {
  const hints = new Map(affordable(draws).map((draw) => [draw, judge(scene, draw)]));
  // The inside is meant to be seen in a room with things in it, around an outline, and behind a second pass.
  const holds = (outer: SceneDraw, inner: SceneDraw) =>
    !hints.get(inner) &&
    areaOf(inner.bounds) <= 1.1 * areaOf(outer.bounds) &&
    areaOf(intersect(outer.bounds, inner.bounds)) >= 0.9 * areaOf(inner.bounds);
  const isMeant = (draw: SceneDraw) =>
    draw.state.cullMode !== "VK_CULL_MODE_NONE" && draws.some((other) => holds(draw, other));
  // Draws with one pipeline share their mistake.
  const byMistake = new Map<string, Problem>();
  for (const [draw, hint] of hints) {
    const mistake = hint && `${draw.stateLines.cullMode} ${draw.stateLines.depthTestEnable} ${hint.fix}`;
    if (mistake && !byMistake.has(mistake) && !isMeant(draw)) byMistake.set(mistake, hint);
  }
  return [...byMistake.values()];
}
