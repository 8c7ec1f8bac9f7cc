// Why none of a draw's primitives reaches the rasterizer.
import { OUTSIDE, outcode } from "../gpu/geometry/clip";
import { countOf, type Scene, type SceneDraw, verdictOf } from "../gpu/geometry/scene";
import { topologyOf } from "../gpu/geometry/topology";
import { isPerspective, reversesWinding } from "../gpu/geometry/transform";
import { emptyInputOf } from "./emptyInputs";
import type { Evidence } from "./evidence";
import { positionNote } from "./positionCauses";
import { type Cause, capitalized, decimal, plural, setOn, transformOf, withNote } from "./wording";

function noPrimitives(draw: SceneDraw): Cause {
  if (draw.discardedByLine !== undefined) {
    return {
      id: "conditional",
      message: `the conditional rendering begun on line ${draw.discardedByLine} skips it, as the value in its buffer tells it to.`,
      fix: "Change that value, or move the draw out of the conditional block. Zero skips draws; with the inverted flag, anything else does.",
    };
  }
  if (draw.drawIndex !== undefined && draw.instanceCount * draw.count === 0) {
    const member = draw.count > 0 ? "instanceCount" : draw.indexed ? "indexCount" : "vertexCount";
    return {
      id: draw.count > 0 ? "zero-instances" : "too-few-vertices",
      message: `its \`${member}\` in the indirect buffer is 0.`,
      fix: "Write the draw's parameters into that buffer before it executes, and check the offset.",
    };
  }
  if (draw.instanceCount === 0) {
    return { id: "zero-instances", message: "its `instanceCount` is 0.", fix: "Pass 1 to draw the mesh once." };
  }
  const { name, kind, size } = topologyOf(draw.state);
  const parameter = draw.indexed ? "`indexCount`" : "`vertexCount`";
  const needs = `a ${name}${setOn(draw, "topology")} needs ${plural(size, "vertex", "vertices")} for its first ${kind}`;
  if (draw.count < size) {
    const fix = `Pass at least ${size} as ${parameter}.`;
    return { id: "too-few-vertices", message: `its ${parameter} is ${draw.count}, and ${needs}.`, fix };
  }
  return {
    id: "too-few-vertices",
    message: `${needs}, but primitive restart${setOn(draw, "primitiveRestartEnable")} cuts its ${draw.count} indices into shorter runs.`,
    fix: `Put at least ${size} indices between restarts.`,
  };
}

/** "its only triangle is", "all 12 of its triangles are", or "6 of its 12 triangles are". */
function subject(draw: SceneDraw, count: number): string {
  const { kind } = topologyOf(draw.state);
  const total = (draw.end - draw.start) * draw.repeats;
  if (total === 1) return `its only ${kind} is`;
  if (count === total) return `all ${plural(total, kind)} are`;
  return `${count.toLocaleString("en-US")} of its ${plural(total, kind)} ${count === 1 ? "is" : "are"}`;
}

function windingNote(draw: SceneDraw): string {
  const { height } = draw.state.viewport;
  const { transform, transformLine } = draw;
  // Only the given camera says which way round a perspective is meant to be.
  const judged = transform && (transformLine !== undefined || !isPerspective(transform));
  const mirrored = judged ? reversesWinding(transform) : false;
  if (height < 0 === mirrored) return "";
  if (!mirrored || !transform) {
    return ` The negative viewport height, ${decimal(height, 7)}${setOn(draw, "viewport")}, flips Y and so reverses the winding.`;
  }
  const how = isPerspective(transform)
    ? "mirrors the model, by a negative scale or a projection whose Y is not flipped,"
    : "mirrors the picture";
  return ` ${capitalized(transformOf(draw))} ${how} and so reverses the winding.`;
}

function culled(draw: SceneDraw, count: number): Cause {
  const { cullMode, frontFace } = draw.state;
  const mode = `\`${cullMode}\`${setOn(draw, "cullMode")}`;
  const front = `\`${frontFace}\`${setOn(draw, "frontFace")}`;
  const rest = count < (draw.end - draw.start) * draw.repeats ? " The rest are clipped or have no area." : "";
  if (cullMode === "VK_CULL_MODE_FRONT_AND_BACK") {
    return {
      id: "culled",
      message: `${subject(draw, count)} culled. The cull mode is ${mode}, which drops every triangle, whichever way ${front} makes it face.${rest}`,
      fix: "Cull one side only, or use `VK_CULL_MODE_NONE`.",
    };
  }
  const back = cullMode === "VK_CULL_MODE_BACK_BIT";
  const frontIsClockwise = frontFace === "VK_FRONT_FACE_CLOCKWISE";
  const winding = frontIsClockwise === back ? "counter-clockwise" : "clockwise";
  const other = frontIsClockwise ? "VK_FRONT_FACE_COUNTER_CLOCKWISE" : "VK_FRONT_FACE_CLOCKWISE";
  return {
    id: "culled",
    message:
      `${subject(draw, count)} culled. On the screen ${count === 1 ? "it winds" : "they wind"} ${winding}, which is ` +
      `${back ? "back" : "front"}-facing under ${front}, and the cull mode is ${mode}.${windingNote(draw)}${rest}`,
    fix: `Set the front face to \`${other}\`, reverse the order of the vertices, or change the cull mode.`,
  };
}

/** Over the vertices of the clipped primitives: the planes crossed by all and by any, and the range of x/w, y/w, z/w. */
function survey(scene: Scene, draw: SceneDraw) {
  const { clip } = scene.vertices;
  const found = {
    all: 255,
    any: 0,
    rejecting: 0,
    zeroW: true,
    low: [Infinity, Infinity, Infinity],
    high: [-Infinity, -Infinity, -Infinity],
  };
  for (let primitive = draw.start; primitive < draw.end; primitive++) {
    if (verdictOf(scene, primitive) !== "clipped") continue;
    let shared = 255;
    for (let corner = 0; corner < 3; corner++) {
      const vertex = scene.primitives.vertices[primitive * 3 + corner];
      const code = outcode(clip, vertex, draw.state.depthClampEnable);
      shared &= code;
      found.zeroW &&= clip[vertex * 4 + 3] === 0;
      found.any |= code;
      for (let axis = 0; axis < 3 && !(code & OUTSIDE.behind); axis++) {
        found.low[axis] = Math.min(found.low[axis], clip[vertex * 4 + axis] / clip[vertex * 4 + 3]);
        found.high[axis] = Math.max(found.high[axis], clip[vertex * 4 + axis] / clip[vertex * 4 + 3]);
      }
    }
    found.all &= shared;
    found.rejecting |= shared;
  }
  return found;
}

const AXES = [
  { name: "x", planes: OUTSIDE.left | OUTSIDE.right, visible: "-1 to 1" },
  { name: "y", planes: OUTSIDE.top | OUTSIDE.bottom, visible: "-1 to 1" },
  { name: "z", planes: OUTSIDE.near | OUTSIDE.far, visible: "0 to 1" },
];

function clipped(scene: Scene, draw: SceneDraw, count: number): Cause {
  const { all, any, rejecting, zeroW, low, high } = survey(scene, draw);
  const start = `${subject(draw, count)} clipped`;
  const matrix = transformOf(draw);
  const cause = (message: string, fix: string) => ({ id: "clipped", message: start + message, fix });
  if (any & OUTSIDE.notFinite) {
    return cause(
      `. After ${matrix}, some positions are NaN or infinite.`,
      "Look for a division by zero, such as a `glm::lookAt` along its own up vector.",
    );
  }
  if (zeroW) {
    return cause(
      `. After ${matrix}, w is 0 at every vertex, so none has a place on the screen.`,
      "A position needs a w of 1, as in `vec4(position, 1.0)`. Check that, and the matrices that it goes through.",
    );
  }
  if (all & OUTSIDE.behind) {
    return cause(
      `. After ${matrix}, no vertex has a positive w: the mesh is behind the eye.`,
      "Turn the camera toward the mesh, or check the matrix and the order of its factors.",
    );
  }
  if (draw.distances && !rejecting) {
    return cause(
      ` by \`gl_ClipDistance\` or \`gl_CullDistance\`, which ${matrix} makes negative.`,
      "What should stay needs a distance of 0 or more.",
    );
  }
  const outside = all || rejecting || any;
  const axes = AXES.filter(({ planes }) => outside & planes);
  const ranges = axes.map((axis) => {
    const [from, to] = [low, high].map((bound) => decimal(bound[AXES.indexOf(axis)]));
    return `${axis.name}/w ${from === to ? `is ${from}` : `runs from ${from} to ${to}`}, where only ${axis.visible} is visible`;
  });
  const message = ` by ${axes.map(({ name }) => name).join(" and ")}. After ${matrix}, ${ranges.join("; ")}.`;
  if (outside === OUTSIDE.near && high[2] >= -1) {
    return cause(
      `${message} That would be visible in OpenGL, whose depth range is -1 to 1.`,
      "Keep z between 0 and 1. Use a projection made for Vulkan, such as `glm::perspective` under `GLM_FORCE_DEPTH_ZERO_TO_ONE`.",
    );
  }
  return cause(message, "Move the vertices or the camera so that the mesh is in view.");
}

/** For a draw of which nothing was drawn. */
export function geometryCause(evidence: Evidence, draw: SceneDraw): Cause {
  if (draw.start === draw.end) return noPrimitives(draw);
  if (draw.state.rasterizerDiscardEnable) {
    return {
      id: "rasterizer-discard",
      message: `rasterizer discard is enabled${setOn(draw, "rasterizerDiscardEnable")}, which drops every primitive after the vertex shader.`,
      fix: "Set `rasterizerDiscardEnable` to `VK_FALSE`.",
    };
  }
  const culledCount = countOf(draw, "culledBack") + countOf(draw, "culledFront");
  if (culledCount > 0) return culled(draw, culledCount);
  const cause = shapeless(evidence.scene, draw);
  const empty = emptyInputOf(evidence.scene, draw);
  if (empty) return withNote(cause, empty);
  return withNote(cause, positionNote(evidence, draw, cause.id === "zero-area"), draw.source.vertex.shader);
}

function shapeless(scene: Scene, draw: SceneDraw): Cause {
  const [flat, outside] = [countOf(draw, "zeroArea"), countOf(draw, "clipped")];
  if (outside >= flat) return clipped(scene, draw, outside);
  const shape =
    topologyOf(draw.state).kind === "line"
      ? "of zero length: both ends fall on one point"
      : "of zero area: the three vertices fall on one line or point";
  return {
    id: "zero-area",
    message: `${subject(draw, flat)} ${shape} of the screen.`,
    fix: `Check the positions, the ${draw.indexed ? "indices, the " : ""}vertex stride and ${transformOf(draw)}.`,
  };
}
