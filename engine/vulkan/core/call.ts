// One call of the program, or one that a helper makes for it, and the ways to complain about it.

import { type CallSite, Halt, type Moment, type Program } from "../../language/library";
import { NOT_MODELLED, type Severity } from "../../problem";
import type { Finding } from "../../remedy";
import type { Advice, Enabled } from "./enabled";
import type { Model } from "./model";
import type { Kind, Live } from "./objects";
import type { ExplicitRule } from "./rule";

export class Call {
  /** The errors that it has run into, in order. */
  readonly errors: Finding[] = [];
  /** Also true where the error was kept back as the consequence of an earlier one. */
  invalid = false;

  constructor(
    readonly model: Model,
    /** A command's canonical name, or a helper's. */
    readonly name: string,
    readonly site: CallSite,
    readonly moment: Moment,
    readonly program: Program,
    readonly viaHelper = false,
  ) {}

  get line(): number {
    return this.site.span.line;
  }

  get device(): Enabled {
    return this.model.device;
  }

  find<K extends Kind>(kind: K, handle: number): Live<K> | undefined {
    return this.model.objects.find(kind, handle);
  }

  /** A command that this call makes for the program. Its problems stand on this call's line. */
  inner(name: string): Call {
    return new Call(this.model, name, this.site, this.moment, this.program, true);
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
    // Several elements of an array may break one rule; that is still one occurrence.
    if (!this.errors.some((error) => error.id === id)) this.errors.push(this.add("error", id, message, advice));
  }

  remark(severity: "warning" | "hint", id: string, message: string, advice: string | Advice): void {
    this.add(severity, id, message, advice);
  }

  /** Reports `rule` unless the feature is enabled. `use` says what needs it, as the start of a sentence. */
  requireFeature(feature: string, rule: ExplicitRule, use: string, otherwise: string): void {
    if (this.device.features.has(feature)) return;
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
    return this.model.findings.add({ id, severity, span: this.site.span, message: message + origin, fix, remedies });
  }
}
