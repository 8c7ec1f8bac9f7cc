// The frame inspector's door: questions about a run that has ended or paused, and plain data in reply.
import { atOnce, Budget, GpuError, OverBudget } from "../gpu/budget";
import { checkPaintingCost } from "../gpu/fragments/paintingCost";
import type { Scene } from "../gpu/geometry/scene";
import { planeOf } from "../gpu/images/planes";
import type { Logged, LoggedDispatch, LoggedDraw } from "../gpu/log/entries";
import { dispatch } from "../gpu/log/logReplay";
import type { Bindings, Plane } from "../gpu/resources";
import { Rewind } from "../gpu/rewind";
import { withScratchBuffers } from "../gpu/shading/descriptors";
import { ShaderError } from "../shaders/error";
import { FORGOTTEN, Journal, type Run } from "../vulkan/commandBuffers/journal";
import type { Model } from "../vulkan/core/model";
import { capitalized } from "../vulkan/core/words";
import { Execution } from "../vulkan/sync/work";
import { barriersOf, describePass, passAt } from "./barriers";
import { descriptorsOf, inputsOf, type Memory, pushesOf } from "./descriptors";
import type { DrawFacts, Flights, Outline, PlaneChoice, PlaneContents, StepFacts, VertexPage } from "./facts";
import { flightsOf } from "./flights";
import { imagesAt } from "./images";
import { outlineOf } from "./outline";
import { type Group, groupsOf } from "./sections";
import { verticesOf } from "./vertices";
import { spellCall, spellPart } from "./words";

/** For one question, in the units of `Budget`: some seconds. */
const MAX_WORK = 120_000_000;
const MAX_DRAWS = 1000;

export interface Questions {
  outline(): Outline;
  flights(section: number): Flights;
  scene(section: number): Scene;
  step(step: number): StepFacts;
  plane(step: number, choice: PlaneChoice): PlaneContents;
  /** `draw` counts the draws of an indirect command. */
  vertices(step: number, draw: number, instance: number, from: number, amount: number): VertexPage;
}

export type Query<Name extends keyof Questions = keyof Questions> = { name: Name; args: Parameters<Questions[Name]> };
export type Answer<Name extends keyof Questions = keyof Questions> =
  { value: ReturnType<Questions[Name]> } | { refusal: string };

const isDraw = (entry: Logged): entry is LoggedDraw => entry.kind === "draw";

/** A draw's `writes` list all of its attachments, also those that it only tests. */
function mayWrite(entry: Logged, plane: Plane): boolean {
  if (!entry.writes.includes(plane)) return false;
  if (entry.kind !== "draw" || plane.aspect === "color") return true;
  const { depthTestEnable, depthWriteEnable, stencilTestEnable } = entry.state;
  return plane.aspect === "depth" ? depthTestEnable && depthWriteEnable : stencilTestEnable;
}

function describeDraw({
  drawIndex,
  count,
  indices,
  firstInstance,
  instanceCount,
  discardedByLine,
}: LoggedDraw): DrawFacts {
  const fault = discardedByLine ? `The conditional rendering from line ${discardedByLine} discards it.` : undefined;
  return { drawIndex, count, indexed: indices !== undefined, firstInstance, instanceCount, fault };
}

/** Holds until the program goes on. */
class Standstill implements Questions {
  readonly budget = new Budget(MAX_WORK);
  private readonly groups: Group[];
  private readonly rewind: Rewind;

  constructor(
    private readonly journal: Journal,
    model: Model,
    goesOn: boolean,
  ) {
    journal.settle();
    this.groups = groupsOf(journal, goesOn);
    this.rewind = new Rewind(model.of(Execution).gpu.history(this.givenScreen()), this.budget);
  }

  private givenScreen() {
    return this.journal.runs[0]?.images.find(({ givenBy }) => givenBy === "playground")?.gpu;
  }

  private runAt(step: number): Run {
    const run = this.journal.runs.find(({ first, commands }) => first <= step && step < first + commands.length);
    if (!run) throw new RangeError(`There is no step ${step}`);
    return run;
  }

  outline(): Outline {
    return outlineOf(this.journal, this.groups);
  }

  flights(section: number): Flights {
    return flightsOf(this.journal, this.groups, section);
  }

  scene(section: number): Scene {
    const { start, end, presented } = this.groups[section];
    const given = this.givenScreen();
    const scene = this.rewind.scene(given ? 0 : start, end, presented?.gpu ?? given);
    // The page gives it to WebGL, which has no limit of its own.
    checkPaintingCost(scene, this.budget, "first");
    return scene;
  }

  private afterDispatch(entry: LoggedDispatch): Bindings | undefined {
    const { shader, bindings } = entry.stage;
    if (!shader.descriptors.some(({ writes, kind }) => writes && kind.endsWith("Buffer"))) return undefined;
    const stage = { shader, bindings: withScratchBuffers(shader, bindings) };
    const ran = this.budget.allows(() => dispatch({ ...entry, stage }, atOnce(this.rewind.imagesFor(entry)).store));
    return ran ? stage.bindings : undefined;
  }

  private memoryOf(work: Logged | undefined): Memory {
    if (work?.kind === "dispatch") return { before: [work.stage.bindings], after: this.afterDispatch(work) };
    if (work?.kind !== "draw") return { before: [] };
    return { before: [work.vertex, work.fragment].flatMap((stage) => stage?.bindings ?? []) };
  }

  step(step: number): StepFacts {
    const { journal } = this;
    const run = this.runAt(step);
    const command = run.commands[step - run.first];
    const { call, effects } = command;
    const pass = passAt(run.commands, step - run.first);
    const bound = effects.find((effect) => effect.kind === "bound");
    const work = this.rewind.workAt(step).filter(({ kind }) => kind === "draw" || kind === "dispatch");
    const [first] = work;
    const moment = { journal, step };
    const accesses = effects.flatMap((effect) =>
      effect.kind === "access" && (!bound || /INDIRECT|CONDITIONAL/.test(effect.usage.name))
        ? capitalized(`${effect.usage.writes ? "writes" : "reads"} ${spellPart(journal, effect.part)} ${effect.what}.`)
        : [],
    );
    return {
      step,
      callers: call.callers.map(({ line }) => line).filter((line) => line > 0),
      problems: call.errors.map(({ id, message, count }) => ({
        id,
        text: count > 1 ? `${message} (As it was the first of ${count} times.)` : message,
      })),
      ...imagesAt(journal, run, step, pass),
      accesses: [...new Set(accesses)],
      barriers: barriersOf(journal, command),
      pass: pass && describePass(journal, pass),
      shaders: bound?.shaders.map(({ stage, line }) => ({ stage, line })),
      descriptors: bound ? descriptorsOf(moment, bound, this.memoryOf(first)) : [],
      pushes: bound ? pushesOf(bound) : [],
      inputs:
        bound && call.name.startsWith("vkCmdDraw")
          ? inputsOf(moment, bound, call.name.includes("Indexed"), work.find(isDraw))
          : [],
      draws: work.filter(isDraw).slice(0, MAX_DRAWS).map(describeDraw),
      dispatch:
        first?.kind === "dispatch" ? { groups: first.groups, size: first.stage.shader.workgroupSize } : undefined,
    };
  }

  private describeWriter(plane: Plane, step: number): string {
    const entry = this.rewind.history.entries.findLast((each) => each.step <= step && mayWrite(each, plane));
    if (!entry) return plane.image.initial ? "as they are given" : "undefined, since nothing has written them";
    const run = entry.step === FORGOTTEN ? undefined : this.runAt(entry.step);
    const by = run
      ? spellCall(run.commands[entry.step - run.first].call)
      : `line ${entry.span.line}, in an earlier frame`;
    return entry.kind === "discard"
      ? `undefined, since ${by} discarded them`
      : `last ${entry.kind === "draw" ? "drawn into" : "written"} by ${by}`;
  }

  plane(step: number, { image: handle, aspect, level, layer }: PlaneChoice): PlaneContents {
    const image = this.runAt(step).images.find((each) => each.handle === handle);
    if (!image) throw new RangeError(`There is no image ${handle} at step ${step}`);
    const plane = planeOf(image.gpu, aspect, level, layer);
    const { bytes } = atOnce(this.rewind.texels(plane, step));
    const { width, height, layout } = plane;
    return {
      width,
      height,
      samples: plane.image.samples,
      aspect,
      layout,
      bytes,
      text: this.describeWriter(plane, step),
    };
  }

  vertices(step: number, index: number, instance: number, from: number, amount: number): VertexPage {
    const draw = this.rewind.workAt(step).filter(isDraw)[index];
    if (!draw) throw new RangeError(`There is no draw ${index} at step ${step}`);
    const usesImages = draw.vertex.shader.descriptors.some(({ used, image }) => used && image);
    const images = atOnce(this.rewind.imagesFor(usesImages ? draw : { ...draw, reads: [], inputs: [], writes: [] }));
    return verticesOf(draw, images, instance, from, amount);
  }
}

export class Inspection {
  private readonly journal: Journal;
  private standstill?: Standstill;
  private isPlayed = false;

  /** Make it before the program runs. */
  constructor(private readonly model: Model) {
    this.journal = new Journal(model);
    model.of(Execution).gpu.keepsAll = true;
  }

  /** Call it before a paused program goes on. A frame that nobody will ask about needs no copies of its dispatches' buffers. */
  resume(willBeAsked: boolean): void {
    this.model.of(Execution).gpu.keepsAll = willBeAsked;
    this.standstill = undefined;
    this.isPlayed = true;
  }

  answer<Name extends keyof Questions>({ name, args }: Query<Name>): Answer<Name> {
    this.standstill ??= new Standstill(this.journal, this.model, this.isPlayed);
    this.standstill.budget.spent = 0;
    try {
      return { value: Reflect.apply(this.standstill[name], this.standstill, args) };
    } catch (error) {
      if (error instanceof OverBudget) return { refusal: "That is more work than the inspector does on the CPU." };
      if (error instanceof GpuError || error instanceof ShaderError) return { refusal: error.message };
      throw error;
    }
  }
}
