import { Halt, LibraryFunction, type View } from "../../language/library";
import type { CommandFacts } from "../../registry/facts";
import { canonicalName, facts, own, spellProviders } from "../../registry/registry";
import type { Remedy } from "../../remedy";
import type { Call } from "../core/call";
import { isAboveDevice } from "../core/demands";
import type { Advice, Enabled } from "../core/enabled";
import type { Handlers } from "../core/subject";
import { code, list } from "../core/words";
import { FEATURES, GivenDevice } from "./device";
import { OPTIONAL_EXTENSIONS } from "./optionalExtensions";

/** What decides whether the command exists. Undefined for one that is called on no object, or on a bad one. */
function enabledFor(call: Call, values: View): Enabled | undefined {
  if (!isAboveDevice(call.name)) return call.device;
  const instance =
    "instance" in values
      ? call.find("VkInstance", values.instance as number)
      : call.find("VkPhysicalDevice", values.physicalDevice as number)?.instance;
  return instance?.enabled;
}

const providersOf = (command: CommandFacts, name: string) =>
  (command.names.find((each) => each.name === name) ?? command.names[0]).providers;

/** A function that neither the version nor an enabled extension provides is a null pointer in a real program. */
export function checkAvailable(call: Call, values: View, command: CommandFacts): void {
  const { site } = call;
  const enabled = enabledFor(call, values);
  const providers = providersOf(command, site.name);
  if (!enabled || enabled.provides(providers)) return;
  const level = isAboveDevice(call.name) ? "instance" : "device";
  const lacks = `${code(site.name)} comes with ${spellProviders(providers)}. This Vulkan ${enabled.version} ${level} has none of that`;
  const provided = command.names.find((other) => enabled.provides(other.providers));
  const advice: Advice = provided
    ? {
        fix: `Call it by its other name, ${code(provided.name)}.`,
        remedies: [{ kind: "rename-call", site, name: provided.name }],
      }
    : { fix: `${enabled.providing(providers)}.` };
  // The loader has all of an instance's functions, whatever is enabled.
  if (level === "instance") {
    const name = providers[0][0].startsWith("VK_VERSION")
      ? "API-Version-Violation"
      : "GeneralParameterError-ExtensionNotEnabled";
    call.tolerated(`UNASSIGNED-${name}`, `${lacks}.`, advice);
    return;
  }
  const message = `${lacks}, so a real program would call a null pointer here.`;
  if (!(enabled instanceof GivenDevice)) throw new Halt({ id: "PG-not-available", message, fix: advice.fix });
  if (provided) call.error("PG-not-available", message, advice);
  else adviseSnippet(call, enabled, command, message);
}

function adviseSnippet(call: Call, device: GivenDevice, command: CommandFacts, message: string): void {
  const { site } = call;
  const providers = providersOf(command, site.name);
  const inPgUseDevice = `in \`pgUseDevice\` on line ${device.site?.span.line}`;
  const missing = providers[0].filter((name) => !device.enables(name));
  if (!missing.every((name) => OPTIONAL_EXTENSIONS.includes(name))) {
    const alias = command.names.find(({ name }) => name !== site.name);
    const extension = alias?.providers[0][0];
    const otherWay = alias ? ` Or enable ${code(extension ?? "")} and its feature, and call ${code(alias.name)}.` : "";
    call.error("PG-not-available", message, `Ask for \`VK_API_VERSION_1_3\` ${inPgUseDevice}.${otherWay}`);
    return;
  }
  const remedies = missing.flatMap((name): Remedy[] => {
    // Where an extension has one feature, the commands are of no use without it.
    const features = Object.keys(FEATURES).filter((feature) => FEATURES[feature] === name);
    if (!device.site) return [];
    return [
      features.length === 1
        ? { kind: "enable", list: "features", name: features[0], site: device.site }
        : { kind: "enable", list: "extensions", name, site: device.site },
    ];
  });
  call.error("PG-not-available", message, {
    fix: `Enable ${list(missing.map(code), "and")} ${inPgUseDevice}.`,
    remedies,
  });
}

function functionOf(name: string, enabled: (command: CommandFacts) => Enabled | undefined): LibraryFunction | null {
  const command = own(facts.commands, canonicalName(name));
  return command && enabled(command)?.provides(providersOf(command, name)) ? new LibraryFunction(name) : null;
}

export const PROC_ADDRESS_COMMANDS: Handlers = {
  vkGetInstanceProcAddr(call, { instance, pName }) {
    const name = pName?.text() ?? "";
    const enabled = call.find("VkInstance", instance)?.enabled;
    return functionOf(name, ({ parameters: [first] }) => {
      const isGlobal = !(first.base in facts.handles) || name === "vkGetInstanceProcAddr";
      if (isGlobal) return call.model.physical;
      // No device has chosen its extensions yet, so the instance hands out all that one could have.
      return isAboveDevice(canonicalName(name)) || name.includes("DebugUtils")
        ? enabled
        : enabled && call.model.physical;
    });
  },
  vkGetDeviceProcAddr(call, { pName }) {
    const name = pName?.text() ?? "";
    return functionOf(name, () => (isAboveDevice(canonicalName(name)) ? undefined : call.device));
  },
};
