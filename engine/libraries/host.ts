// Hands each of the program's calls to the library that it belongs to.
import type { CallSite, Host, HostResult, HostValue, Moment, Program, Surroundings } from "../language/library";
import { spellLines } from "../lines";
import { canonicalName, facts } from "../registry/registry";
import { Call } from "../vulkan/core/call";
import type { Model } from "../vulkan/core/model";
import { Listeners } from "../vulkan/device/messengers";
import { callVulkan } from "../vulkan/vulkan";
import { applicationHost } from "./applicationLibraries";
import { callGlfw } from "./glfw/glfw";
import { Given } from "./playground/given";
import { callHelper } from "./playground/helpers";

export class LibraryHost implements Host {
  private readonly others: Host;

  constructor(
    private readonly model: Model,
    readonly surroundings: Surroundings,
    private readonly paths: readonly string[],
  ) {
    this.others = applicationHost(surroundings);
    if (model.device.isGiven) Object.assign(model.of(Given), { files: surroundings, paths });
  }

  call(site: CallSite, values: readonly HostValue[], moment: Moment, program: Program): HostResult {
    if (!/^(vk|pg|glfw)[A-Z]/.test(site.name)) return this.others.call(site, values, moment, program);
    const { model } = this;
    const result = this.answer(new Call(model, canonicalName(site.name), site, moment, program), values);
    model.of(Listeners).deliver((text) => spellLines(text, this.paths));
    return result;
  }

  private answer(call: Call, values: readonly HostValue[]): HostResult {
    if (call.name.startsWith("glfw")) return callGlfw(call, values);
    const given = this.model.device.isGiven ? this.model.of(Given) : undefined;
    if (!(call.name in facts.commands)) return callHelper(call, values);
    if (given) given.firstUse ??= call.site;
    return callVulkan(call, values);
  }
}
