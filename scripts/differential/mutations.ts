// One blind edit of a program. Unlike the generator's slips, it knows nothing of what the program means.
import { facts, findEnumerant } from "../../engine/registry/registry";
import { run } from "../../engine/run";
import { DEFAULT_DEVICE } from "../../engine/vulkan/device/device";
import type { Random } from "./generator/random";

type Mutation = (text: string, random: Random) => string;

const CALL = /^ *(vk|pg)\w+\([^;]*\);\n/gm;
const MEMBER = /^ *(\.\w+ = .*,|\w+\.\w+ = .*;)\n/gm;
const NUMBER = /(?<=[(,{=] ?)\d+(?=[,)};])/g;
const POINTER = /(?<=[(,=] ?)&\w+(?=[,)};])/g;
const HANDLE = /(?<=[(,=] ?)(pipeline|pipelineLayout|renderPass|framebuffer|colorView|depthView)(?=[,)};])/g;

const replacing =
  (pattern: RegExp, replace: (found: string, random: Random) => string): Mutation =>
  (text, random) => {
    const found = random.pick([...text.matchAll(pattern)]);
    return found
      ? text.slice(0, found.index) + replace(found[0], random) + text.slice(found.index + found[0].length)
      : text;
  };

function sibling(name: string, random: Random): string {
  if (name === "VK_TRUE" || name === "VK_FALSE") return name === "VK_TRUE" ? "VK_FALSE" : "VK_TRUE";
  const type = findEnumerant(name)?.type;
  if (!type || type === "VkStructureType") return name;
  const { values, providers } = facts.enums[type];
  return random.pick(Object.keys(values).filter((each) => DEFAULT_DEVICE.provides(providers?.[each])));
}

const elsewhere =
  (original: (call: string) => string): Mutation =>
  (text, random) => {
    let moved = "";
    const rest = replacing(CALL, (call) => {
      moved = call;
      return original(call);
    })(text, random);
    return replacing(CALL, (call) => (random.chance(0.5) ? moved + call : call + moved))(rest, random);
  };

const otherConstant = replacing(/\bVK_\w+/g, sibling);

const MUTATIONS: Mutation[] = [
  replacing(CALL, () => ""),
  replacing(MEMBER, () => ""),
  elsewhere(() => ""),
  elsewhere((call) => call),
  otherConstant,
  otherConstant,
  replacing(NUMBER, (_, random) => random.word("0 0 1 2 3 4 7 64 513")),
  replacing(POINTER, () => "nullptr"),
  replacing(HANDLE, () => "VK_NULL_HANDLE"),
];

const MEMBER_NUMBER = /(?<=(\.\w+ =|\bvk[A-Z]\w+\(.*,) )\d+(?=[,)};])/g;
const ADJACENT_CALLS = /^ *vk\w+\([^;]*\);\n\s*vk\w+\([^;]*\);\n/gm;
const ONE_OF_FLAGS = /\bVK_\w+ \| /g;

/** A whole program's calls lie in many scopes, so none is moved far. */
const SOURCE_MUTATIONS: Mutation[] = [
  replacing(CALL, () => ""),
  replacing(CALL, (call) => call + call),
  replacing(ADJACENT_CALLS, (calls) => calls.replace(/^([^;]*;\n)(.*)$/s, "$2$1")),
  replacing(MEMBER, () => ""),
  replacing(MEMBER, () => ""),
  replacing(ONE_OF_FLAGS, () => ""),
  ...Array<Mutation>(4).fill(replacing(/\bVK_(?!STRUCTURE|SUCCESS|NULL)\w+/g, sibling)),
  ...Array<Mutation>(2).fill(replacing(MEMBER_NUMBER, (_, random) => random.word("0 0 1 2 3 4 7 64 513"))),
];

/** One edit of a whole program's source. The engine has no say in it, and the result may not compile. */
export const mutateSource = (text: string, random: Random) => random.pick(SOURCE_MUTATIONS)(text, random);

/** Undefined where the edit changes nothing, breaks the C++, or leaves what the playground models. */
export function mutate(original: string, random: Random): string | undefined {
  const bare = original.replace(/^ *\/\/.*\n/gm, "");
  const text = random.pick(MUTATIONS)(bare, random);
  if (text === bare) return undefined;
  const { status, problems } = run(text);
  const isComparable = problems.every(({ id, severity }) => severity !== "error" || id.startsWith("VUID-"));
  return status === "finished" && isComparable ? text : undefined;
}
