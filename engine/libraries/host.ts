// Hands each of the program's calls to the library that it belongs to.
import type { CallSite, Host, HostResult, HostValue, Moment, Program } from "../language/library";
import { canonicalName, facts } from "../registry/registry";
import { Call } from "../vulkan/core/call";
import { callVulkan, createModel, type Outcome, outcomeOf } from "../vulkan/vulkan";
import { Given } from "./playground/given";
import { callHelper } from "./playground/helpers";

export class LibraryHost implements Host {
  readonly model = createModel();
  private readonly given = this.model.of(Given);

  call(site: CallSite, values: readonly HostValue[], moment: Moment, program: Program): HostResult {
    const call = new Call(this.model, canonicalName(site.name), site, moment, program);
    if (!(call.name in facts.commands)) return callHelper(call, values);
    this.given.firstUse ??= site;
    return callVulkan(call, values);
  }

  finish(ranToTheEnd: boolean): Outcome {
    return outcomeOf(this.model, ranToTheEnd);
  }
}
