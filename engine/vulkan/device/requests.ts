// The layers and extensions that a program asks for, of an instance or of a device.
import { closest } from "fastest-levenshtein";
import type { Pointer } from "../../language/library";
import { facts, own, spellProviders } from "../../registry/registry";
import type { Call } from "../core/call";
import type { Enabled } from "../core/enabled";
import { elements } from "../core/pointers";
import type { ExplicitRule } from "../core/rule";
import { code } from "../core/words";

const MAX_NAME_LENGTH = 80;

export const readNames = (pointer: Pointer<unknown> | null, count: number): string[] =>
  elements(pointer as Pointer<Pointer | null> | null, count).map((name) =>
    (name?.text() ?? "").slice(0, MAX_NAME_LENGTH).replaceAll("`", "'"),
  );

/** A refusal breaks no rule, and a program may be ready for it; but one that is not should hear why it stops. */
export function refuse(call: Call, error: string, message: string, fix: string): number {
  call.remark("warning", "PG-call-fails", `${message} The call returns \`VK_ERROR_${error}\`.`, fix);
  return facts.enums.VkResult.values[`VK_ERROR_${error}`];
}

/** The VkResult of a refusal, if one of the names is no extension of this level. */
export function refuseUnknown(
  call: Call,
  level: "instance" | "device",
  names: string[],
  listed: string[],
): number | undefined {
  for (const name of names.filter((each) => !listed.includes(each))) {
    const actual = own(facts.extensions, name)?.level ?? platformLevel(name);
    if (actual === level) {
      // Such as another system's surface. Going on lets a program from there run as it is.
      call.remark(
        "hint",
        "PG-extension-not-listed",
        `The playground's ${level} does not list ${code(name)}. It goes on without; a real one that lacks it returns \`VK_ERROR_EXTENSION_NOT_PRESENT\`.`,
        `Ask for it only where \`vkEnumerate${level === "device" ? "Device" : "Instance"}ExtensionProperties\` lists it.`,
      );
      continue;
    }
    return refuse(
      call,
      "EXTENSION_NOT_PRESENT",
      actual
        ? `${code(name)} is an extension of the ${actual}, not of the ${level}.`
        : `There is no extension ${code(name)}.`,
      actual
        ? `Ask for it in \`vkCreate${actual === "device" ? "Device" : "Instance"}\`.`
        : `The nearest is ${code(closest(name, listed))}. Its \`…_EXTENSION_NAME\` macro stands without quotes.`,
    );
  }
  return undefined;
}

/** For the extensions that vulkan_core.h leaves to other headers. */
function platformLevel(name: string): "instance" | "device" | undefined {
  if (/^VK_(KHR_(win32|xcb|xlib|wayland|android)|EXT_metal|MVK_macos)_surface$/.test(name)) return "instance";
  return name === "VK_KHR_portability_subset" ? "device" : undefined;
}

export function checkDependencies(call: Call, names: string[], enabled: Enabled, rule: ExplicitRule): void {
  for (const name of names) {
    const depends =
      own(facts.extensions, name)?.depends ?? (platformLevel(name) === "instance" ? [["VK_KHR_surface"]] : undefined);
    if (depends && !enabled.provides(depends))
      call.tolerate(
        rule,
        `${code(name)} builds on ${spellProviders(depends)}, and that is not enabled.`,
        `${enabled.providing(depends)}.`,
      );
  }
}

export const describeExtensions = (names: readonly string[]) =>
  names.map((extensionName) => ({ extensionName, specVersion: own(facts.extensions, extensionName)?.revision ?? 1 }));
