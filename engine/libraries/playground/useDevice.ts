import { closest } from "fastest-levenshtein";
import { Halt, type Pointer, type Sequence } from "../../language/library";
import type { Call } from "../../vulkan/core/call";
import { elements } from "../../vulkan/core/pointers";
import { code } from "../../vulkan/core/words";
import { FEATURES, GivenDevice } from "../../vulkan/device/device";
import { OPTIONAL_EXTENSIONS } from "../../vulkan/device/optionalExtensions";
import { Given } from "./given";

export interface DeviceInfo {
  apiVersion: number;
  extensions: Sequence<Pointer | null>;
  features: Sequence<Pointer | null>;
}

const NEWEST_MINOR_VERSION = 4;
const MAX_NAME_LENGTH = 80;
const KNOWN = [...Object.keys(FEATURES), ...OPTIONAL_EXTENSIONS];

export function misuse(message: string, fix: string): never {
  throw new Halt({ id: "PG-helper", message, fix });
}

export function pgUseDevice(call: Call, info: DeviceInfo): void {
  const { firstUse } = call.model.of(Given);
  if (firstUse)
    misuse(
      `\`pgUseDevice\` replaces the device, and ${code(firstUse.name)} on line ${firstUse.span.line} has already used the old one.`,
      "Call it once, before any other helper or Vulkan command.",
    );
  const [major, minor] = [info.apiVersion >>> 22, (info.apiVersion >>> 12) & 0x3ff];
  if (major !== 1 || minor < 1 || minor > NEWEST_MINOR_VERSION)
    misuse(
      `\`apiVersion\` asks for Vulkan ${major}.${minor}.`,
      `Use one of \`VK_API_VERSION_1_1\` to \`VK_API_VERSION_1_${NEWEST_MINOR_VERSION}\`.`,
    );
  const names = [info.extensions, info.features]
    .flatMap((list) => elements(list, list.length))
    .map((name) => name?.text().slice(0, MAX_NAME_LENGTH) ?? "");
  const unknown = names.find((name) => !KNOWN.includes(name));
  if (unknown !== undefined)
    misuse(
      `The device has no feature or extension ${JSON.stringify(unknown)} to enable.`,
      `The nearest that it has is \`"${closest(unknown, KNOWN)}"\`. The page of \`pgUseDevice\` lists them all.`,
    );
  const isExtension = (name: string) => OPTIONAL_EXTENSIONS.includes(name);
  call.model.device = new GivenDevice(
    minor,
    names.filter(isExtension),
    names.filter((name) => !isExtension(name)),
    call.site,
  );
}
