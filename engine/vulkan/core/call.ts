// One call of the program, or one that a helper makes for it, and the ways to complain about it.

import { type CallSite, Halt, type Moment, type Program } from "../../language/library";
import { NOT_MODELLED, type Severity, type Span } from "../../problem";
import type { Finding } from "../../remedy";
import { isAboveDevice } from "./demands";
import type { Advice, Enabled } from "./enabled";
import type { Model } from "./model";
import type { Identity, Kind, Live } from "./objects";
import type { ExplicitRule } from "./rule";

export class Call {
  /** The errors that it has run into, in order. */
  readonly errors: Finding[] = [];
  /** The objects that it has created. */
  readonly made: Identity[] = [];
  /** Also true where the error was kept back as the consequence of an earlier one. */
  invalid = false;
  /** The calls of the program's own functions that led here, innermost first. */
  readonly callers: readonly Span[];
  private readonly isAboveDevice: boolean;

  constructor(
    readonly model: Model,
    /** A command's canonical name, or a helper's. */
    readonly name: string,
    readonly site: CallSite,
    readonly moment: Moment,
    readonly program: Program,
    /** The helper's call, where that makes this one for the program. */
    readonly outer?: Call,
  ) {
    this.callers = outer?.callers ?? program.callers();
    this.isAboveDevice = isAboveDevice(name);
  }

  get viaHelper(): boolean {
    return this.outer !== undefined;
  }

  get line(): number {
    return this.site.span.line;
  }

  /** What may be used here. Ahead of a device, that is all that the physical device has. */
  get device(): Enabled {
    return this.isAboveDevice ? this.model.physical : this.model.device;
  }

  find<K extends Kind>(kind: K, handle: number): Live<K> | undefined {
    return this.model.objects.find(kind, handle);
  }

  /** A command that this call makes for the program. Its problems stand on this call's line. */
  inner(name: string): Call {
    return new Call(this.model, name, this.site, this.moment, this.program, this);
  }

  /** How the program wrote this argument. */
  argumentText(index: number): string | undefined {
    return this.viaHelper ? undefined : this.site.arguments[index]?.text.replace(/\s+/g, " ");
  }

  report(rule: ExplicitRule, message: string, advice: string | Advice): void {
    this.error(`VUID-${rule}`, message, advice);
  }

  /** For the rules that many commands share: `suffix` is the VUID after the command's name. */
  reportOwn(suffix: string, message: string, advice: string | Advice): void {
    this.error(`VUID-${this.name}-${suffix}`, message, advice);
  }

  error(id: string, message: string, advice: string | Advice): void {
    this.invalid = true;
    this.tolerated(id, message, advice);
  }

  /** Reports a rule whose breach leaves the call's effect as it would be, so that the program still draws. */
  tolerate(rule: ExplicitRule, message: string, advice: string | Advice): void {
    this.tolerated(`VUID-${rule}`, message, advice);
  }

  tolerated(id: string, message: string, advice: string | Advice): void {
    // Several elements of an array may break one rule; that is still one occurrence.
    if (this.errors.some((error) => error.id === id)) return;
    this.errors.push(this.add("error", id, message, advice));
    this.model.unheard.push({ id, command: this.name, message });
  }

  /** For a rule that the validation layer does not check and that drivers forgive. */
  warn(rule: ExplicitRule, message: string, advice: string | Advice): void {
    this.remark("warning", `VUID-${rule}`, message, advice);
  }

  remark(severity: "warning" | "hint", id: string, message: string, advice: string | Advice): void {
    this.add(severity, id, message, advice);
  }

  /** Reports `rule` unless the feature is enabled. `use` says what needs it, as the start of a sentence. */
  requireFeature(feature: string, rule: ExplicitRule, use: string, otherwise: string): void {
    if (this.device.features.has(feature)) {
      if (!this.device.models(feature)) this.notModelled(`What the \`${feature}\` feature allows`, `${otherwise}.`);
      return;
    }
    const isSupported = this.device.supports(feature);
    const state = isSupported ? "is not enabled" : "this device does not have";
    this.report(
      rule,
      `${use}, which needs the \`${feature}\` feature, ${isSupported ? "and that" : "one that"} ${state}.`,
      this.enabling(feature, otherwise),
    );
  }

  enabling(feature: string, otherwise?: string): Advice {
    return this.device.enabling(feature, otherwise);
  }

  /** Ends the run, since whatever came after would be a guess. */
  notModelled(what: string, fix?: string): never {
    throw new Halt({ id: NOT_MODELLED, message: `${what} is real Vulkan, but the playground does not model it.`, fix });
  }

  private add(severity: Severity, id: string, message: string, advice: string | Advice): Finding {
    const origin = this.viaHelper && id.startsWith("VUID") ? ` (\`${this.site.name}\` calls \`${this.name}\`.)` : "";
    const { fix, remedies } = typeof advice === "string" ? ({ fix: advice } as Advice) : advice;
    const { site, callers } = this;
    return this.model.findings.add({
      id,
      severity,
      span: site.span,
      message: message + origin,
      fix,
      remedies,
      callers,
    });
  }
}

/** A piece of advice that only a snippet can follow. */
export const ifGiven = (call: Call, text: string): string => (call.device.isGiven ? text : "");
