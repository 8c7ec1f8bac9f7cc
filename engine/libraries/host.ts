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

const ANSWERS = { vulkan: callVulkan, glfw: callGlfw, helper: callHelper };

const routes = new Map<string, { library: keyof typeof ANSWERS | "other"; name: string }>();

function routeOf(written: string) {
  let route = routes.get(written);
  if (!route) {
    const name = canonicalName(written);
    const prefix = /^(pg|glfw)[A-Z]/.exec(name)?.[1];
    const library = prefix === "pg" ? "helper" : prefix ? "glfw" : name in facts.commands ? "vulkan" : "other";
    route = { library, name };
    routes.set(written, route);
  }
  return route;
}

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
    const { library, name } = routeOf(site.name);
    if (library === "other") return this.others.call(site, values, moment, program);
    const { model } = this;
    const call = new Call(model, name, site, moment, program);
    if (library === "vulkan" && model.device.isGiven) model.of(Given).firstUse ??= site;
    const result = ANSWERS[library](call, values);
    model.of(Listeners).deliver(this.spell);
    return result;
  }

  private readonly spell = (text: string) => spellLines(text, this.paths);
}
