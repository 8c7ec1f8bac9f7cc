import { MAX_PRIMITIVES } from "../../limits";
import type { Shader } from "../../shaders/reflection";
import { blame, GpuError } from "../budget";
import type { LoggedDraw } from "../log/entries";
import { boundRunner, type Images } from "../shading/bind";
import { writesMemory } from "../shading/descriptors";
import { outOfBoundsWarning } from "../shading/outOfBounds";
import { hasFlatInputs, varyingsOf } from "../shading/varyings";
import { attachmentsOf } from "../targets";
import type { Warnings } from "../warnings";
import { assemble, type Layout, measure } from "./assembly";
import { CornerWriter } from "./corners";
import { checkReads } from "./fetch";
import { MAX_COVERAGE, PieceWriter } from "./pieces";
import { intersect, writablePixels } from "./rect";
import { allocateGeometry, callSite, type Geometry, type SceneDraw, VERDICTS } from "./scene";
import { Setup } from "./setup";
import { isFilled, topologyOf } from "./topology";
import { VertexStage } from "./vertexStage";

/** Restarts and leftover vertices make no primitives, but reading them takes time. */
const MAX_ELEMENTS = 6 * MAX_PRIMITIVES;
/** Floats in all corners, as many as a million flat triangles with eight varyings have. */
const MAX_CORNER_FLOATS = 40_000_000;

const NOTHING: Layout = { primitives: 0, vertices: 0, lowest: 0, highest: 0, dense: true };
const NO_VERDICTS = VERDICTS.map(() => 0);
const amount = (count: number) => Math.floor(count).toLocaleString("en-US");

/** Where all instances are alike, and drawing the same primitives again changes nothing, one is enough. */
function storedInstances({ vertex, fragment, attributes, state, furtherBlends, instanceCount }: LoggedDraw): number {
  if (instanceCount <= 1) return instanceCount;
  const differ =
    attributes.some(({ perInstance }) => perInstance) || vertex.shader.builtInInputs.includes("InstanceIndex");
  const blends = [state, ...(furtherBlends ?? [])].some(({ blendEnable }) => blendEnable);
  const accumulate = blends || state.stencilTestEnable || state.depthCompareOp === "VK_COMPARE_OP_NOT_EQUAL";
  return differ || accumulate || writesMemory(vertex.shader) || writesMemory(fragment?.shader) ? instanceCount : 1;
}

function readsOneMatrix({ descriptors, pushConstants }: Shader): boolean {
  const members = pushConstants?.type.members;
  return descriptors.length === 0 && members?.length === 1 && members[0].type.kind === "matrix";
}

const refusal = (draw: LoggedDraw, id: string, message: string) =>
  new GpuError(id, draw.span, message, "Draw fewer vertices or instances.");

function describe(draw: LoggedDraw, layout: Layout, start: number, before?: SceneDraw): SceneDraw {
  const { vertex, attributes } = draw;
  const instances = storedInstances(draw);
  const shader = draw.fragment?.shader;
  return {
    kind: "draw",
    step: draw.step,
    span: draw.span,
    batch: draw.batch,
    reads: draw.reads,
    inputs: draw.inputs,
    writes: draw.writes,
    replaces: false,
    target: draw.target,
    state: draw.state,
    furtherBlends: draw.furtherBlends,
    minSampleShading: draw.minSampleShading,
    stateLines: draw.stateLines,
    fragment: draw.fragment,
    shading: !shader ? "none" : hasFlatInputs(shader) ? "flat" : "smooth",
    count: draw.count,
    vertexOffset: draw.vertexOffset,
    firstIndex: draw.firstIndex,
    instanceCount: draw.instanceCount,
    firstInstance: draw.firstInstance,
    drawIndex: draw.drawIndex,
    discardedByLine: draw.discardedByLine,
    source:
      before?.source.vertex === vertex && before.source.attributes === attributes
        ? before.source
        : { vertex, attributes },
    indexed: draw.indices !== undefined,
    transformLine: readsOneMatrix(draw.vertex.shader) ? draw.vertex.bindings.pushLine : undefined,
    onScreen: false,
    cornerSize: varyingsOf(shader).cornerSize,
    coverage: 0,
    shaderCost: 0,
    start,
    end: start + layout.primitives * instances,
    primitivesPerInstance: layout.primitives,
    repeats: instances ? draw.instanceCount / instances : 1,
    verdicts: NO_VERDICTS.slice(),
    bounds: writablePixels(draw),
  };
}

/** Measures the draws before anything is allocated, and refuses what is too large. */
function measureAll(entries: readonly LoggedDraw[]) {
  const total = { elements: 0, counted: 0, primitives: 0, vertices: 0, floats: 0 };
  const layouts = entries.map((draw) => {
    const runs = draw.instanceCount > 0 && draw.discardedByLine === undefined;
    const layout = runs ? measure(draw) : NOTHING;
    const outlined = topologyOf(draw.state).kind === "triangle" && !isFilled(draw.state);
    const instances = layout.primitives > 0 ? storedInstances(draw) : 0;
    total.counted += layout.primitives * draw.instanceCount * (outlined ? 3 : 1);
    total.elements += runs ? draw.count * Math.max(instances, 1) : 0;
    if (total.counted > MAX_PRIMITIVES) {
      const note = outlined ? " A triangle drawn as lines or points counts as three." : "";
      const message = `With this draw the picture has ${amount(total.counted)} primitives. The playground's limit is ${amount(MAX_PRIMITIVES)}, so it draws none of them.${note}`;
      throw refusal(draw, "PG-limit-primitives", message);
    }
    if (total.elements > MAX_ELEMENTS) {
      const message = `With this draw the picture reads ${amount(total.elements)} vertices and indices. The playground's limit is ${amount(MAX_ELEMENTS)}, so it draws nothing.`;
      throw refusal(draw, "PG-limit-primitives", message);
    }
    total.primitives += layout.primitives * instances;
    total.vertices += layout.vertices * instances;
    total.floats += layout.vertices * instances * varyingsOf(draw.fragment?.shader).cornerSize;
    if (total.floats > MAX_CORNER_FLOATS) {
      const message = `With this draw the vertex shaders write ${amount(total.floats)} numbers. The playground's limit is ${amount(MAX_CORNER_FLOATS)}, so it draws nothing.`;
      throw refusal(draw, "PG-limit-primitives", message);
    }
    return layout;
  });
  return { layouts, total };
}

function overdrawn(draw: LoggedDraw, { framebufferArea }: PieceWriter): GpuError {
  const message = `With this draw the primitives cover the framebuffer more than ${amount(MAX_COVERAGE / framebufferArea)} times over, which is the playground's limit, so it draws none of them.`;
  return refusal(draw, "PG-limit-overdraw", message);
}

interface Built {
  geometry: Geometry;
  /** One for each entry. */
  draws: SceneDraw[];
}

/** Throws a GpuError at a limit. `imagesFor` gives what a draw's vertex shader samples. */
export function buildGeometry(
  entries: readonly LoggedDraw[],
  imagesFor: (draw: LoggedDraw) => Images,
  warnings?: Warnings,
): Built {
  const { layouts, total } = measureAll(entries);
  const geometry = allocateGeometry(total.vertices, total.primitives);
  const writer = new PieceWriter(new CornerWriter(geometry, total.floats), total.primitives);
  const setup = new Setup(geometry, writer);
  const sites = new Set<string>();
  let stage: VertexStage | undefined;
  let latest: SceneDraw | undefined;
  let [vertex, primitive] = [0, 0];

  const draws = entries.map((entry, i) => {
    const layout = layouts[i];
    const draw = describe(entry, layout, primitive, latest);
    const isRepeat = latest?.span === draw.span && latest.fragment?.shader === draw.fragment?.shader;
    const isFirst = !isRepeat && !sites.has(callSite(draw));
    if (isFirst) sites.add(callSite(draw));
    latest = draw;
    const [firstVertex, coveredBefore] = [vertex, writer.coverage];
    for (; primitive < draw.end; primitive += layout.primitives, vertex += layout.vertices) {
      assemble(entry, layout, vertex, geometry.primitives, primitive);
    }
    if (vertex > firstVertex) {
      const images = imagesFor(entry);
      try {
        const runner = boundRunner(entry.vertex.shader, entry.vertex.bindings, images);
        const fragment = entry.fragment?.shader;
        if (stage?.runner !== runner || stage.fragment !== fragment)
          stage = new VertexStage(runner, entry.vertex.shader, fragment);
        const outputs = stage.run(entry, layout, geometry.vertices, firstVertex, vertex, images.store.budget);
        writer.corners.beginDraw(draw, outputs);
        draw.distances = stage.distances(outputs, vertex);
      } catch (error) {
        throw blame(error, draw);
      }
      warnings?.add(checkReads(entry, layout));
      warnings?.add(outOfBoundsWarning(stage.runner, entry.vertex, entry));
      if (isFirst) draw.transform = stage.transform(entry);
      const { width, height } = attachmentsOf(draw).size;
      writer.framebufferArea = width * height;
      setup.run(draw, firstVertex, vertex);
      if (writer.overdrawn) throw overdrawn(entry, writer);
    }
    draw.coverage = writer.coverage - coveredBefore;
    draw.bounds =
      vertex > firstVertex ? intersect(draw.bounds, writer.corners.bounds()) : { x: 0, y: 0, width: 0, height: 0 };
    return draw;
  });
  geometry.pieces = writer.finish();
  return { geometry, draws };
}
