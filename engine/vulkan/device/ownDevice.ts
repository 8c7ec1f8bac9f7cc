// The device that a whole program creates, and how to get more out of it.
import type { CallSite, Origin } from "../../language/library";
import type { Providers } from "../../registry/facts";
import { facts } from "../../registry/registry";
import type { Advice, QueueFamily } from "../core/enabled";
import { code, list } from "../core/words";
import { Device, orElse, QUEUE_FAMILIES } from "./device";
import { DEVICE_EXTENSIONS, INSTANCE_EXTENSIONS, NEWEST_MINOR_VERSION } from "./extensions";
import { hasFeature, structsWith } from "./features";

export const OWN_FAMILIES: QueueFamily[] = QUEUE_FAMILIES.slice(0, 1);

export interface DeviceCreation {
  site: CallSite;
  instanceLine: number;
  /** The VkDeviceCreateInfo. */
  info?: Origin;
  /** The feature structs that it was given, by type. VkPhysicalDeviceFeatures may lie in a VkPhysicalDeviceFeatures2. */
  featureStructs: ReadonlyMap<string, Origin | undefined>;
}

const versionIn = (name: string) => /^VK_VERSION_(1_\d)$/.exec(name)?.[1];

export class OwnDevice extends Device {
  readonly isGiven = false;
  readonly families = OWN_FAMILIES;

  constructor(
    minorVersion: number,
    extensions: Iterable<string>,
    features: Iterable<string>,
    /** Absent for what only stands for the physical device. */
    readonly creation?: DeviceCreation,
  ) {
    super({ minorVersion, extensions, features });
  }

  supports(feature: string): boolean {
    return hasFeature(feature);
  }

  enabling(feature: string, otherwise?: string): Advice {
    const { creation } = this;
    if (!creation || !hasFeature(feature)) return { fix: `${otherwise ?? "Do without it"}.` };
    const homes = structsWith(feature);
    const given = homes.find((type) => creation.featureStructs.has(type));
    const device = `the device on line ${creation.site.span.line}`;
    const set = `${code(feature)} to \`VK_TRUE\``;
    if (given) {
      const holder = creation.featureStructs.get(given);
      const path = holder?.path;
      return {
        fix: `Set ${set} in ${path ? code(path) : `the ${code(given)}`}, which creates ${device}.${orElse(otherwise)}`,
        remedies: holder && [{ kind: "set-feature", feature, type: given, site: creation.site, holder }],
      };
    }
    // A struct of one feature can stand beside any other, but for the version's own, which is not there.
    const usable = homes.filter((type) => this.provides(facts.structs[type].providers));
    const type = usable.find((each) => !each.includes("Vulkan1")) ?? usable[0] ?? homes[homes.length - 1];
    const give =
      type === "VkPhysicalDeviceFeatures" ? "point `pEnabledFeatures` at it for" : "chain that to the create info of";
    const first = usable.length ? "" : ` ${this.providing(facts.structs[type].providers)} too.`;
    return {
      fix: `Set ${set} in a ${code(type)}, and ${give} ${device}.${first}${orElse(otherwise)}`,
      remedies: usable.length
        ? [{ kind: "set-feature", feature, type, site: creation.site, createInfo: creation.info }]
        : undefined,
    };
  }

  providing(providers: Providers): string {
    const missing = providers.map((all) => all.filter((name) => !this.enables(name)));
    const { site, instanceLine } = this.creation ?? {};
    const ways = missing[0].map((name) => {
      const version = versionIn(name);
      if (version) return `\`VK_API_VERSION_${version}\` as the \`apiVersion\` of the instance on line ${instanceLine}`;
      const owner =
        facts.extensions[name]?.level === "instance"
          ? `instance on line ${instanceLine}`
          : `device on line ${site?.span.line}`;
      return `${code(name)} among the extensions of the ${owner}`;
    });
    return `Ask for ${list(ways, "and")}`;
  }
}

export const PHYSICAL_DEVICE = new OwnDevice(NEWEST_MINOR_VERSION, [...INSTANCE_EXTENSIONS, ...DEVICE_EXTENSIONS], []);
