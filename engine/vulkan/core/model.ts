// One run's Vulkan: receives the program's calls, and at the end says what came of them.

import type { Operation } from "../../gpu/operations";
import type { CallSite, Host, HostResult, HostValue, Moment, View } from "../../language/library";
import { canonicalName, facts } from "../../registry/registry";
import type { Finding } from "../../remedy";
import type { Knob } from "../../result";
import type { Timeline } from "../../timeline";
import { Budget } from "./budget";
import { Call } from "./call";
import { DEFAULT_DEVICE, type Device, QUEUE_FAMILIES } from "../device/device";
import { dispatch } from "./dispatch";
import { Findings } from "./findings";
import { GIVEN_HANDLES } from "../../libraries/playground/declarations";
import { callHelper } from "../../libraries/playground/helpers";
import { knobsOf } from "../state/knobs";
import { type Kind, type Live, Objects } from "./objects";
import { GIVEN_LAYOUT } from "../pipelines/layout";
import { Queues } from "../commandBuffers/queues";
import type { Recording } from "./recording";
import { Overwrites, remarkOnUnsubmitted } from "./foreignConstants";
import { PANEL_ROWS } from "../state/panel";
import { Steps } from "./steps";
import { Strays } from "./strayCommands";
import { Threads } from "./threads";

export interface Outcome {
  findings: Finding[];
  operations: Operation[];
  timeline: Timeline;
  knobs: Knob[];
  invalidDraws: number;
}

const MAX_SUMMARY_LENGTH = 120;

export class Model implements Host {
  device: Device = DEFAULT_DEVICE;
  readonly objects = new Objects();
  readonly findings = new Findings();
  readonly budget = new Budget();
  readonly queues = new Queues();
  readonly steps = new Steps();
  readonly threads = new Threads();
  readonly overwrites = new Overwrites();
  readonly strays = new Strays(this.findings);
  readonly recordings: Recording[] = [];
  /** The first call that was given each handle that is no command buffer. */
  readonly badHandles = new Map<number, Call>();
  readonly givenPool: Live<"VkCommandPool">;
  readonly givenQueues: Live<"VkQueue">[];
  /** The first call that used the device. */
  firstUse?: CallSite;
  invalidDraws = 0;
  private readonly summaries = new Map<CallSite, string>();
  private readonly leftOut = new Set<Recording>();

  constructor() {
    const { objects } = this;
    const given = (name: keyof typeof GIVEN_HANDLES) => ({ handle: GIVEN_HANDLES[name] });
    objects.add("VkDevice", {}, given("device"));
    objects.add("VkPipelineLayout", { ...GIVEN_LAYOUT }, given("pipelineLayout"));
    objects.add("VkImageView", { isColor: true }, given("colorView"));
    objects.add("VkImageView", { isColor: false }, given("depthView"));
    objects.add("VkRenderPass", {}, given("renderPass"));
    objects.add("VkFramebuffer", {}, given("framebuffer"));
    const pool = objects.add(
      "VkCommandPool",
      { family: 0, allowsReset: true, buffers: new Set() },
      given("commandPool"),
    );
    pool.buffers.add(objects.add("VkCommandBuffer", { pool, secondary: false }, given("commandBuffer")));
    this.givenPool = pool;
    this.givenQueues = QUEUE_FAMILIES.map((_, family) => objects.add("VkQueue", { family }, {}));
  }

  call(site: CallSite, values: readonly HostValue[], moment: Moment): HostResult {
    const name = canonicalName(site.name);
    const call = new Call(this, name, site, moment);
    const command = facts.commands[name];
    if (!command) return callHelper(call, values);
    this.firstUse ??= site;
    const named: Record<string, HostValue> = {};
    for (const [index, parameter] of command.parameters.entries()) named[parameter.name] = values[index];
    dispatch(call, named as View);
    // Nothing here runs out of memory or loses the device, so every result is VK_SUCCESS.
    return command.returns === "void" ? undefined : 0;
  }

  create<K extends Kind>(call: Call, kind: K, body: Parameters<typeof this.objects.add<K>>[1]): Live<K> {
    this.budget.allowObjects(this.objects.size);
    return this.objects.add(kind, body, { creation: call.site, broken: call.invalid });
  }

  /** Counts the draws of a recording that a faulty call keeps from running. */
  leaveOut(recording: Recording): void {
    if (this.leftOut.has(recording)) return;
    this.leftOut.add(recording);
    for (const { effect } of recording.commands) {
      if (effect?.kind === "draw" && effect.draw) this.invalidDraws++;
      if (effect?.kind === "execute") for (const secondary of effect.secondaries) this.leaveOut(secondary);
    }
  }

  summaryOf(site: CallSite): string {
    let summary = this.summaries.get(site);
    if (summary === undefined) {
      summary = site.arguments
        .slice(1)
        .map(({ text }) => text)
        .join(", ")
        .replace(/\s+/g, " ")
        .slice(0, MAX_SUMMARY_LENGTH);
      this.summaries.set(site, summary);
    }
    return summary;
  }

  finish(ranToTheEnd: boolean): Outcome {
    const { findings, queues, recordings } = this;
    // Beside an error, these remarks would only describe its consequences.
    if (ranToTheEnd && !findings.all().some(({ severity }) => severity === "error")) {
      this.overwrites.remark(findings);
      remarkOnUnsubmitted(recordings, findings);
    }
    for (const recording of recordings) if (!recording.executed) queues.listUnsubmitted(recording);
    const setters = [...this.summaries.keys()].filter(({ name }) => name.startsWith("vkCmdSet"));
    return {
      findings: findings.all(),
      operations: queues.operations,
      timeline: { states: PANEL_ROWS, steps: queues.steps },
      knobs: setters
        .flatMap((site) => knobsOf(site, facts.commands[canonicalName(site.name)]))
        .sort((a, b) => a.span.line - b.span.line),
      invalidDraws: this.invalidDraws,
    };
  }
}
