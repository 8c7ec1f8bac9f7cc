// What still exists when its device or instance is destroyed.
import type { CallSite } from "../../language/library";
import { facts } from "../../registry/registry";
import type { Call } from "../core/call";
import { nameOf, nounOf } from "../core/names";
import type { Identity } from "../core/objects";
import type { ExplicitRule } from "../core/rule";
import { capitalized, code } from "../core/words";

/** These go with their pool or their device. */
const NEVER_DESTROYED = /^Vk(Queue|CommandBuffer|DescriptorSet|PhysicalDevice)$/;

function isChild(object: Identity, parent: Identity): boolean {
  if (object.owner || !object.createdBy || object.createdBy.viaHelper || NEVER_DESTROYED.test(object.kind))
    return false;
  if (parent.kind === "VkDevice") return facts.handles[object.kind] === "VkDevice";
  return object.parent === parent;
}

/** Each leak stands on the line that created the object. */
export function reportLeaks(call: Call, parent: Identity, rule: ExplicitRule): void {
  const bySite = new Map<CallSite | undefined, Identity[]>();
  for (const object of call.model.objects.alive().filter((each) => isChild(each, parent))) {
    object.owner = parent;
    bySite.set(object.creation, [...(bySite.get(object.creation) ?? []), object]);
  }
  for (const [first, ...others] of bySite.values()) {
    const release = first.kind.endsWith("Memory") ? "vkFreeMemory" : `vkDestroy${first.kind.slice(2)}`;
    const name = first.debugName || first.home ? nameOf(first) : "";
    const subject = name.startsWith("`")
      ? `The ${nounOf(first.kind)} ${name}`
      : `The ${nounOf(first.kind)} that this creates`;
    const more = others.length ? ` So ${others.length > 1 ? "do" : "does"} ${others.length} more from this line.` : "";
    first.createdBy?.tolerate(
      rule,
      `${capitalized(subject)} still exists when line ${call.line} destroys the ${call.name === "vkDestroyDevice" ? "device" : "instance"}.${more}`,
      `Call ${code(release)} on ${others.length ? "each of them" : "it"} before line ${call.line}.`,
    );
  }
}
