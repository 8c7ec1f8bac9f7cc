// One execution of a render pass instance: its loads, resolves and stores, its transitions and its dependencies.
import type { Aspect } from "../../gpu/images/format";
import { enumValue, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { code } from "../core/words";
import type { AttachmentWrites, DeclaredAccess } from "./accesses";
import type { Surrounding } from "./hazardReport";
import type { ImagePart } from "./hazards";
import type { Dependency, SubpassRun } from "./history";
import { isSameLayout } from "./layouts";
import { EXTERNAL, type PassPlan, type PlannedAttachment, type Reference, referencesOf } from "./passes";
import type { Barrier, Replay } from "./replay";
import { ALL_COMMANDS, accessBit, joined, scopesOf, USAGE } from "./stages";

const LOAD = enumValue("VK_ATTACHMENT_LOAD_OP_LOAD");
const NO_LOAD = enumValue("VK_ATTACHMENT_LOAD_OP_NONE");
const NO_STORE = enumValue("VK_ATTACHMENT_STORE_OP_NONE");

const WRITES = accessBit("COLOR_ATTACHMENT_WRITE") + accessBit("DEPTH_STENCIL_ATTACHMENT_WRITE");
const READS =
  accessBit("INPUT_ATTACHMENT_READ") + accessBit("COLOR_ATTACHMENT_READ") + accessBit("DEPTH_STENCIL_ATTACHMENT_READ");

/** What stands in for a missing dependency from and to the outside. Neither orders anything out there. */
const IMPLICIT_IN = scopesOf({
  srcStageMask: 0,
  srcAccessMask: 0,
  dstStageMask: ALL_COMMANDS,
  dstAccessMask: READS + WRITES,
});
const IMPLICIT_OUT = scopesOf({ srcStageMask: ALL_COMMANDS, srcAccessMask: WRITES, dstStageMask: 0, dstAccessMask: 0 });

const COLOR_READ = USAGE["COLOR_ATTACHMENT_OUTPUT:COLOR_ATTACHMENT_READ"];
const COLOR_WRITE = USAGE["COLOR_ATTACHMENT_OUTPUT:COLOR_ATTACHMENT_WRITE"];
const DEPTH_LOAD = USAGE["EARLY_FRAGMENT_TESTS:DEPTH_STENCIL_ATTACHMENT_READ"];
const DEPTH_CLEAR = USAGE["EARLY_FRAGMENT_TESTS:DEPTH_STENCIL_ATTACHMENT_WRITE"];
const DEPTH_WRITE = USAGE["LATE_FRAGMENT_TESTS:DEPTH_STENCIL_ATTACHMENT_WRITE"];

/** One aspect of one attachment. */
interface Slot {
  index: number;
  aspect: Aspect;
  attachment: PlannedAttachment;
  part: ImagePart;
  layout: number;
  /** The subpasses that use it, in order. */
  users: number[];
}

const merged = (dependencies: readonly Dependency[]): Dependency => ({
  src: joined(dependencies.map(({ src }) => src)),
  dst: joined(dependencies.map(({ dst }) => dst)),
});

export class PassRun implements Surrounding {
  readonly time: number;
  readonly renderPassLine?: number;
  /** Absent between the last subpass and the end. */
  subpass?: SubpassRun;
  private readonly slots: Slot[];
  private readonly runs: SubpassRun[] = [];
  /** For each subpass that is over, the time of its last access. */
  private readonly ends: number[] = [];

  constructor(
    private readonly replay: Replay,
    private readonly plan: PassPlan,
    readonly begin: Call,
  ) {
    this.time = replay.hazards.time;
    this.renderPassLine = plan.dynamic ? undefined : (plan.line ?? begin.line);
    this.slots = plan.attachments.flatMap((attachment, index) => {
      if (!attachment) return [];
      const { image, baseLevel, baseLayer, layerCount } = attachment.view;
      const users = plan.subpasses.flatMap((subpass, number) =>
        referencesOf(subpass).some((reference) => reference.attachment === index) ? [number] : [],
      );
      return (attachment.aspects ?? image.aspects).map((aspect): Slot => {
        const part = { image, aspects: [aspect], baseLevel, levelCount: 1, baseLayer, layerCount };
        const layout = (aspect === "stencil" ? attachment.stencilInitialLayout : undefined) ?? attachment.initialLayout;
        return { index, aspect, attachment, part, layout, users };
      });
    });
  }

  private access({ part }: Slot, facts: Omit<DeclaredAccess, "part">): DeclaredAccess {
    return { ...facts, part: { ...part, area: this.plan.area } };
  }

  private slotsOf(reference: Reference | undefined, aspect: Aspect): Slot[] {
    return this.slots.filter((slot) => slot.index === reference?.attachment && slot.aspect === aspect);
  }

  private dependencies(from: (subpass: number) => boolean, to: number): Dependency[] {
    return this.plan.dependencies
      .filter(({ srcSubpass, dstSubpass }) => dstSubpass === to && srcSubpass !== to && from(srcSubpass))
      .map((each) => ({
        ...scopesOf(each),
        until: each.srcSubpass === EXTERNAL ? this.time : this.ends[each.srcSubpass],
      }));
  }

  private transition(slot: Slot, layout: number, dependencies: Dependency[]): Barrier[] {
    const from = slot.layout;
    slot.layout = layout;
    if (isSameLayout(from, layout, slot.aspect)) return [];
    return [{ ...merged(dependencies), part: slot.part, transition: { from, to: layout } }];
  }

  private unordered(index: number): Set<SubpassRun> {
    const unordered = new Set(this.runs);
    for (const { srcSubpass, dstSubpass } of this.plan.dependencies) {
      const source = dstSubpass === index ? this.runs[srcSubpass] : undefined;
      for (const run of source ? this.runs.slice(0, srcSubpass + 1) : [])
        if (!source?.unordered.has(run)) unordered.delete(run);
    }
    return unordered;
  }

  enterSubpass(call: Call): void {
    const index = this.runs.length;
    const planned = this.plan.subpasses[index];
    if (!planned) return;
    this.subpass = { index, unordered: this.unordered(index) };
    this.runs.push(this.subpass);
    const outer = this.dependencies((source) => source === EXTERNAL, index);
    const inner = this.dependencies((source) => source < index, index);
    const transitions = referencesOf(planned).flatMap(({ attachment, layout, stencilLayout }) =>
      this.slots
        .filter((slot) => slot.index === attachment && !this.plan.dynamic)
        .flatMap((slot) => {
          const into = slot.users[0] < index ? inner : [...inner, ...(outer.length ? outer : [IMPLICIT_IN])];
          return this.transition(slot, (slot.aspect === "stencil" ? stencilLayout : undefined) ?? layout, into);
        }),
    );
    this.replay.barriers(call, [...outer, ...inner, ...transitions]);
    if (!this.plan.dynamic?.resumes)
      this.replay.accesses(
        call,
        this.slots.flatMap((slot) => this.load(slot, index)),
      );
  }

  private load(slot: Slot, subpass: number): DeclaredAccess[] {
    const op = slot.aspect === "stencil" ? slot.attachment.stencilLoadOp : slot.attachment.loadOp;
    if (slot.users[0] !== subpass || op === NO_LOAD) return [];
    const [read, write] = slot.aspect === "color" ? [COLOR_READ, COLOR_WRITE] : [DEPTH_LOAD, DEPTH_CLEAR];
    const what = `for ${code(spellValue("VkAttachmentLoadOp", op))}`;
    return [this.access(slot, { usage: op === LOAD ? read : write, attachment: "load", what })];
  }

  private store(slot: Slot, subpass: number): DeclaredAccess[] {
    const op = slot.aspect === "stencil" ? slot.attachment.stencilStoreOp : slot.attachment.storeOp;
    if (slot.users.at(-1) !== subpass || op === NO_STORE) return [];
    const what = `for ${code(spellValue("VkAttachmentStoreOp", op))}`;
    return [
      this.access(slot, { usage: slot.aspect === "color" ? COLOR_WRITE : DEPTH_WRITE, attachment: "store", what }),
    ];
  }

  private resolve(from: Reference | undefined, to: Reference | undefined, aspect: Aspect): DeclaredAccess[] {
    const targets = this.slotsOf(to, aspect);
    const as = (usage: typeof COLOR_READ, what: string) => (slot: Slot) =>
      this.access(slot, { usage, attachment: "resolve", what });
    const sources = targets.length ? this.slotsOf(from, aspect) : [];
    return [
      ...sources.map(as(COLOR_READ, "to resolve it")),
      ...targets.map(as(COLOR_WRITE, "as the resolve attachment")),
    ];
  }

  drawAccesses({ colors, depth, stencil }: AttachmentWrites): DeclaredAccess[] {
    const planned = this.subpass && this.plan.subpasses[this.subpass.index];
    if (!planned) return [];
    const slots = [
      ...colors.flatMap((location) => this.slotsOf(planned.colors[location], "color")),
      ...(depth ? this.slotsOf(planned.depth, "depth") : []),
      ...(stencil ? this.slotsOf(planned.stencil, "stencil") : []),
    ];
    return slots.map((slot) => {
      const usage = slot.aspect === "color" ? COLOR_WRITE : DEPTH_WRITE;
      return this.access(slot, { usage, attachment: "draw", what: `as the ${slot.aspect} attachment` });
    });
  }

  leaveSubpass(call: Call): void {
    if (!this.subpass) return;
    const { index } = this.subpass;
    const {
      colors,
      resolves,
      depth,
      stencil,
      depthResolve,
      stencilResolve = depthResolve,
    } = this.plan.subpasses[index];
    if (!this.plan.dynamic?.suspends) {
      this.replay.accesses(call, [
        ...resolves.flatMap((to, location) => this.resolve(colors[location], to, "color")),
        ...this.resolve(depth, depthResolve, "depth"),
        ...this.resolve(stencil, stencilResolve, "stencil"),
      ]);
      this.replay.accesses(
        call,
        this.slots.flatMap((slot) => this.store(slot, index)),
      );
    }
    this.ends.push(this.replay.hazards.time);
    this.subpass = undefined;
  }

  end(call: Call): void {
    this.leaveSubpass(call);
    if (this.plan.dynamic) return;
    const transitions = this.slots.flatMap((slot) => {
      const { finalLayout, stencilFinalLayout } = slot.attachment;
      const out = this.dependencies((source) => source === slot.users.at(-1), EXTERNAL);
      const layout = (slot.aspect === "stencil" ? stencilFinalLayout : undefined) ?? finalLayout;
      const barriers = this.transition(slot, layout, out.length ? out : [IMPLICIT_OUT]);
      this.replay.setLayout(call, slot.part, layout);
      return barriers;
    });
    this.replay.barriers(call, [...this.dependencies(() => true, EXTERNAL), ...transitions]);
  }
}
