import type { CommandFacts } from "../../registry/facts";
import { spellProviders } from "../../registry/registry";
import type { Remedy } from "../../remedy";
import type { Call } from "../core/call";
import { code, list } from "../core/words";
import { OPTIONAL_EXTENSIONS } from "../modelled";
import { type Device, FEATURES } from "./device";

/** A function that neither the version nor an enabled extension provides is a null pointer in a real program. */
export function checkAvailable(call: Call, command: CommandFacts): void {
  const { site } = call;
  const device = call.device as Device;
  const { providers } = command.names.find(({ name }) => name === site.name) ?? command.names[0];
  if (device.provides(providers)) return;
  const message = `${code(site.name)} comes with ${spellProviders(providers)}. This Vulkan ${device.version} device has none of that, so a real program would call a null pointer here.`;
  const provided = command.names.find((other) => device.provides(other.providers));
  if (provided) {
    call.error("PG-not-available", message, {
      fix: `Call it by its other name, ${code(provided.name)}.`,
      remedies: [{ kind: "rename-call", site, name: provided.name }],
    });
    return;
  }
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
