// pNext chains.

import type { Pointer, View } from "../../language/library";
import type { VkBaseInStructure } from "../../registry/generated/views";
import { canonicalName, enumName, facts, own, spellProviders, spellValue } from "../../registry/registry";
import type { Call } from "./call";
import { isAboveDevice, isModelledInChain } from "./demands";
import { checkMembers, Place } from "./parameters";
import { code } from "./words";

type Link = Pointer<VkBaseInStructure>;

/** Each link once, also where the chain runs in a circle. */
function* links(view: View): Generator<Link> {
  const seen = new Set<number>();
  for (let next = view.pNext as Pointer | null; next && !seen.has(next.address); ) {
    seen.add(next.address);
    const link = next.as<VkBaseInStructure>("VkBaseInStructure");
    yield link;
    next = link.at(0).pNext as Pointer | null;
  }
}

/** The struct of this type in the view's chain. */
export function findChained<T>(view: View, type: string): T | undefined {
  for (const link of links(view))
    if (enumName("VkStructureType", link.at(0).sType) === facts.structs[type].sType) return link.as<T>(type).at(0);
  return undefined;
}

/** The type and address of each struct in the chain that the facts know. */
export function chainOf(owner: string, view: View): [type: string, pointer: Pointer<View>][] {
  const allowed = facts.structs[owner].extendedBy ?? {};
  return [...links(view)].flatMap((link) => {
    const type = own(allowed, enumName("VkStructureType", link.at(0).sType) ?? "");
    return type && type in facts.structs ? [[type, link.as<View>(type)] as [string, Pointer<View>]] : [];
  });
}

/** The chain of an `output` is filled in by the call, so only its links are read. */
export function checkChain(call: Call, owner: string, view: View, place: Place, output = false): void {
  if (!view.pNext) return;
  const allowed = facts.structs[owner].extendedBy ?? {};
  const types = new Set<string>();
  let last: Link | undefined;
  for (const link of links(view)) {
    last = link;
    const type = own(allowed, enumName("VkStructureType", link.at(0).sType) ?? "");
    if (!type) {
      reportStranger(call, owner, link, place);
      continue;
    }
    if (!output && !isModelledInChain(type)) call.notModelled(`${code(type)} in a \`pNext\` chain`);
    if (types.has(type)) reportRepeat(call, owner, place, `holds two ${code(type)} structs`);
    types.add(type);
    if (output) continue;
    const typed = link.as<View>(type);
    checkMembers(call, type, typed.at(0), new Place(type, typed));
    const { providers } = facts.structs[type];
    // The specification forbids this in its prose, without a VUID, and the validation layer lets it pass.
    if (!isAboveDevice(call.name) && !call.device.provides(providers))
      call.remark(
        "warning",
        "PG-not-available",
        `The chain at ${place.member("pNext")} holds a ${code(type)}, which comes with ${spellProviders(providers)}; this device has not enabled that.`,
        `${call.device.providing(providers)}, or take the struct out of the chain.`,
      );
  }
  if (last?.at(0).pNext && types.size) reportRepeat(call, owner, place, "runs in a circle");
}

function reportRepeat(call: Call, owner: string, place: Place, fault: string): void {
  call.error(
    `VUID-${owner}-sType-unique`,
    `The chain at ${place.member("pNext")} ${fault}.`,
    "Chain each kind of struct once, and end the chain with `nullptr`.",
  );
}

function reportStranger(call: Call, owner: string, link: Link, place: Place): void {
  const rule = `VUID-${owner}-pNext-pNext`;
  const { sType } = link.at(0);
  const { origin } = new Place("", link);
  const declared = origin && own(facts.structs, canonicalName(origin.type.replace("const ", "")))?.sType;
  if (origin && declared && own(facts.structs[owner].extendedBy ?? {}, declared)) {
    call.error(
      rule,
      `${code(origin.path)} is chained to ${place.member("pNext")}, but its \`sType\` is ${sType ? code(spellValue("VkStructureType", sType)) : 0}, so Vulkan cannot tell what it is.`,
      {
        fix: `Set its \`sType\` to ${code(declared)}.`,
        remedies: [{ kind: "set-sType", struct: origin, value: declared, site: call.site }],
      },
    );
    return;
  }
  const name = enumName("VkStructureType", sType) ?? String(sType);
  const home = Object.keys(facts.structs).find((type) => own(facts.structs[type].extendedBy ?? {}, name));
  call.error(
    rule,
    `The chain at ${place.member("pNext")} holds a struct of type ${code(name)}, which does not extend ${code(owner)}.`,
    home ? `Chain it to the ${code(home)} instead.` : "Take it out of the chain.",
  );
}
