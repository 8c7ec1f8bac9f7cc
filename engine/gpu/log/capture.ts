// Turns draws and dispatches into entries of the log.
import type { Shader } from "../../shaders/reflection";
import { planesOf } from "../images/planes";
import { NO_PLANES } from "../plan";
import type { Bindings, Plane } from "../resources";
import { NO_BINDINGS, usesOf, withBuffers } from "../shading/descriptors";
import { touchedBy } from "../targets";
import type { Attribute, Draw } from "../work";
import type { LoggedDraw, Stage } from "./entries";
import { indicesIn, isDiscarded, rangesOf } from "./parameters";
import type { Snapshots } from "./snapshots";

export interface ImageUses {
  reads: readonly Plane[];
  inputs: readonly Plane[];
  writes: readonly Plane[];
}

const NO_IMAGES: ImageUses = { reads: NO_PLANES, inputs: NO_PLANES, writes: NO_PLANES };

export function imagesOf({ shader, bindings }: Stage): ImageUses {
  const uses: Record<keyof ImageUses, Plane[]> = { reads: [], inputs: [], writes: [] };
  for (const { declaration, descriptor } of usesOf(shader, bindings)) {
    if (!descriptor.view || declaration.kind === "sampler") continue;
    const list = declaration.writes ? uses.writes : declaration.kind === "inputAttachment" ? uses.inputs : uses.reads;
    for (const plane of planesOf(descriptor.view)) list.push(plane);
  }
  return uses;
}

interface Captured extends ImageUses {
  stage: Stage;
  from: Bindings["sets"];
  epoch: number;
}

const joined = (a: readonly Plane[], b: readonly Plane[]) => (b.length === 0 ? a : a.length === 0 ? b : [...a, ...b]);

/** Draws in a row mostly share what they read, and then share its copy too. */
export class Capture {
  private readonly stages = new Map<Shader, Captured>();
  private attachments?: { target: Draw["target"]; tests: number; planes: Plane[] };
  private attributes?: { from: readonly Attribute[]; epoch: number; copies: Attribute[] };

  constructor(private readonly snapshots: Snapshots) {}

  forget(): void {
    this.stages.clear();
  }

  stage(shader: Shader, bindings: Bindings): Captured {
    const { epoch, ofRange } = this.snapshots;
    const usesSets = shader.descriptors.length > 0;
    let last = this.stages.get(shader);
    if (!last || (usesSets && (last.from !== bindings.sets || last.epoch !== epoch))) {
      const sets = usesSets ? withBuffers(shader, bindings, ofRange).sets : [];
      const stage = { shader, bindings: { ...NO_BINDINGS, sets } };
      last = { ...(usesSets ? imagesOf(stage) : NO_IMAGES), stage, from: bindings.sets, epoch };
      this.stages.set(shader, last);
    }
    const { pushConstants, pushLine } = bindings;
    if (shader.pushConstants?.used && last.stage.bindings.pushConstants !== pushConstants) {
      last.stage = { shader, bindings: { sets: last.stage.bindings.sets, pushConstants, pushLine } };
    }
    return last;
  }

  *draws(draw: Draw, batch: number): Generator<LoggedDraw> {
    const vertex = this.stage(draw.vertex, draw.bindings);
    const fragment = draw.fragment && this.stage(draw.fragment, draw.bindings);
    const { reads, inputs, writes } = fragment ?? NO_IMAGES;
    const indexBuffer = draw.indices && this.snapshots.ofRange(draw.indices.buffer);
    for (const range of rangesOf(draw)) {
      const indices = indexBuffer && draw.indices && indicesIn(indexBuffer, draw.indices.size, range);
      yield {
        kind: "draw",
        step: draw.step,
        span: draw.span,
        batch,
        reads: joined(vertex.reads, reads),
        inputs,
        writes: joined(this.attachmentsOf(draw), joined(vertex.writes, writes)),
        replaces: false,
        target: draw.target,
        state: draw.state,
        furtherBlends: draw.furtherBlends,
        minSampleShading: draw.minSampleShading,
        stateLines: draw.stateLines,
        vertex: vertex.stage,
        fragment: fragment?.stage,
        attributes: this.attributesOf(draw),
        indices,
        count: indices?.length ?? range.count,
        vertexOffset: range.vertexOffset,
        firstIndex: range.firstIndex,
        instanceCount: range.instanceCount,
        firstInstance: range.firstInstance,
        drawIndex: range.drawIndex,
        discardedByLine: isDiscarded(draw.condition) ? draw.condition.value.line : undefined,
      };
    }
  }

  private attachmentsOf(draw: Draw): Plane[] {
    const { target, state } = draw;
    const last = this.attachments;
    const tests = Number(state.depthTestEnable) + 2 * Number(state.stencilTestEnable);
    if (last?.target === target && last.tests === tests) return last.planes;
    this.attachments = { target, tests, planes: touchedBy(draw) };
    return this.attachments.planes;
  }

  private attributesOf({ attributes }: Draw): Attribute[] {
    const { epoch, ofRange } = this.snapshots;
    if (this.attributes?.from !== attributes || this.attributes.epoch !== epoch) {
      const copies = attributes.map((attribute) => ({ ...attribute, buffer: ofRange(attribute.buffer) }));
      this.attributes = { from: attributes, epoch, copies };
    }
    return this.attributes.copies;
  }
}
