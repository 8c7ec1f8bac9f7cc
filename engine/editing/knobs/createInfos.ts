// Finds the constants that the text gives to a pipeline's or a sampler's create-info. It goes by the members' names,
// so it also finds those that reach one through a struct of the program's own.
import { CLOSERS } from "../../language/syntax/parser";
import type { Token } from "../../language/text/lexer";
import { inLibrary, plainSpan, type Source } from "../../language/text/source";
import { HELPER_DECLARATIONS } from "../../libraries/playground/declarations";
import { facts } from "../../registry/registry";
import type { Knob } from "../../result";
import { choicesFor, constantIn } from "./choices";

interface Info {
  name: string;
  group: Knob["group"];
  members: readonly { name: string; type: string }[];
}

const STATES = ["InputAssemblyState", "RasterizationState", "MultisampleState", "DepthStencilState", "ColorBlendState"];
const GROUPS = {
  pipeline: [
    "PgPipelineInfo",
    ...STATES.map((state) => `VkPipeline${state}CreateInfo`),
    "VkPipelineRasterizationProvokingVertexStateCreateInfoEXT",
    "VkPipelineColorBlendAttachmentState",
    "VkStencilOpState",
  ],
  sampler: ["VkSamplerCreateInfo", "pgCreateSampler"],
};

function membersOf(name: string): Info["members"] {
  const helper = HELPER_DECLARATIONS[name];
  if (helper?.kind === "function") return helper.parameters;
  return helper?.kind === "struct" ? helper.members : facts.structs[name].members;
}

const INFOS = new Map(
  (["pipeline", "sampler"] as const).flatMap((group) =>
    GROUPS[group].map((name): [string, Info] => [name, { name, group, members: membersOf(name) }]),
  ),
);

const ownersIn = (info: Info): [member: string, owner: Info][] =>
  info.members.flatMap(({ name, type }): [string, Info][] => {
    const inner = INFOS.get(type);
    return inner ? [[name, info], ...ownersIn(inner)] : choicesFor(type).length ? [[name, info]] : [];
  });

const OWNERS = new Map([...INFOS.values()].map((info) => [info, ownersIn(info)]));
const FIRST_OWNERS = [...OWNERS].flatMap(([{ name }, owners]) => (name.startsWith("Vk") ? owners : []));

const ENDS = new Set([",", ";", ")", "]", "}"]);
/** What may stand between a type's name and its braces, as in `std::array<T, 2> name = {` and C's `(T){`. */
const IN_DECLARATOR = /^([\w>,[\])=]+)$/;
const LONGEST_DECLARATOR = 8;
const MAX_NESTING = 4;

class Scan {
  readonly knobs: Knob[] = [];
  /** Two structs have a `compareOp`, and the one that was named last is meant. */
  private readonly owners = new Map(FIRST_OWNERS);
  private readonly variables = new Map<string, Info>();

  constructor(
    private readonly tokens: readonly Token[],
    private readonly source: Source,
  ) {
    for (let at = 0; at < tokens.length - 1; at++) {
      const info = INFOS.get(tokens[at].text);
      if (info) this.mention(info, at);
      else if (tokens[at].text === "=" && at > 0) this.assignment(at);
    }
  }

  private mention(info: Info, start: number): void {
    const { tokens } = this;
    if (info.name.startsWith("pg")) {
      if (tokens[start + 1].text === "(") this.list(info, start + 1);
      return;
    }
    for (const [member, owner] of OWNERS.get(info) ?? []) this.owners.set(member, owner);
    if (tokens[start + 2]?.text === "(") this.returns(info, start + 2);
    else if (tokens[start + 1].kind === "word") this.variables.set(tokens[start + 1].text, info);
    for (let at = start + 1; at < Math.min(tokens.length, start + LONGEST_DECLARATOR); at++) {
      const isBody = tokens[at - 1].text === ")" && at > start + 2;
      if (tokens[at].text === "{" && !isBody) this.list(info, at);
      if (!IN_DECLARATOR.test(tokens[at].text)) return;
    }
  }

  /** Of a function, from its parameters to the end of its body. */
  private returns(info: Info, parameters: number): void {
    const { tokens } = this;
    for (let [at, depth] = [parameters, 0]; at < tokens.length; at++) {
      const { text } = tokens[at];
      if (text === "return" && tokens[at + 1].text === "{") this.list(info, at + 1);
      if (text === "{") depth++;
      else if (text === "}" ? --depth <= 0 : text === ";" && depth === 0) return;
    }
  }

  private assignment(at: number): void {
    const name = this.tokens[at - 1].text;
    const isMember = /^(\.|->)$/.test(this.tokens[at - 2]?.text);
    const owner = isMember ? this.owners.get(name) : undefined;
    const member = owner?.members.find((each) => each.name === name);
    if (owner && member) this.value(owner, member, at + 1);
    const info = owner ? undefined : this.variables.get(name);
    if (info && this.tokens[at + 1].text === "{") this.list(info, at + 1);
  }

  /** The values by position. Designated ones are found as assignments are. */
  private list(info: Info, open: number, depth = 0): void {
    const { tokens } = this;
    const isArray = tokens[open + 1].text === "{" && tokens[open + 2].text !== "}";
    for (let [at, index] = [open + 1, 0]; tokens[at] && tokens[at].text !== "." && depth < MAX_NESTING; index++) {
      if (isArray && tokens[at].text === "{") this.list(info, at, depth + 1);
      else if (info.members[index]) this.value(info, info.members[index], at);
      at = this.endOfValue(at);
      if (tokens[at++]?.text !== ",") return;
    }
  }

  private value({ name: command, group }: Info, { name, type }: Info["members"][number], start: number): void {
    const { tokens } = this;
    const inner = INFOS.get(type);
    if (inner && tokens[start].text === "{") this.list(inner, start);
    // A constant is one token, also once a macro such as VK_TRUE has been expanded.
    if (!ENDS.has(tokens[start + 1]?.text) || inLibrary(tokens[start])) return;
    const span = plainSpan(tokens[start]);
    const constant = constantIn(this.source.slice(span), type);
    if (constant) this.knobs.push({ group, command, parameter: name, span, ...constant });
  }

  private endOfValue(start: number): number {
    let [at, depth] = [start, 0];
    for (; at < this.tokens.length; at++) {
      const { text } = this.tokens[at];
      if (CLOSERS.has(text)) depth++;
      else if (depth === 0 && ENDS.has(text)) break;
      else if (text === ")" || text === "]" || text === "}") depth--;
    }
    return at;
  }
}

const scanned = new WeakMap<readonly Token[], Knob[]>();

/** `tokens` are those of one source after preprocessing. */
export function createInfoKnobs(tokens: readonly Token[], source: Source): Knob[] {
  const knobs = scanned.get(tokens) ?? new Scan(tokens, source).knobs;
  scanned.set(tokens, knobs);
  return knobs;
}
