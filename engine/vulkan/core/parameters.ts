// The implicit rules about parameters and members, for all commands and structs alike.
import type { HostValue, Origin, Pointer, View } from "../../language/library";
import { enumValue, facts, spellValue } from "../../registry/registry";
import type { Call } from "./call";
import { checkChain } from "./chain";
import { type Demand, demandsOf, hasChainRules } from "./demands";
import { adviseValues, enumFault, flagsFault } from "./values";
import { code, count } from "./words";

/** Where a struct lies. Worked out only when there is something to report. */
export class Place {
  constructor(
    private readonly fallback: string,
    private readonly pointer?: Pointer<unknown>,
    private readonly index = 0,
    /** The struct that it is a member of. */
    private readonly outer?: Place,
  ) {}

  get origin(): Origin | undefined {
    return this.pointer?.origin(this.index);
  }

  get path(): string {
    return this.origin?.path ?? (this.outer?.path ? `${this.outer.path}.${this.fallback}` : this.fallback);
  }

  /** A member's name for a message, in backticks. */
  member(name: string): string {
    const { path } = this;
    return code(path ? `${path}.${name}` : name);
  }
}

const PARAMETERS = new Place("");

export function checkArguments(call: Call, values: View): void {
  checkFields(call, call.name, values, PARAMETERS);
}

/** Checks a struct by its implicit rules, then by the explicit ones that hold wherever it is used. */
function checkStruct(call: Call, type: string, view: View, place: Place): void {
  const { sType } = facts.structs[type];
  if (sType) {
    checkStructureType(call, type, sType, view.sType as number, place);
    if (hasChainRules(type)) checkChain(call, type, view, place);
  }
  checkMembers(call, type, view, place);
}

export function checkMembers(call: Call, type: string, view: View, place: Place): void {
  checkFields(call, type, view, place);
  for (const rule of call.model.subjects.structRules.get(type) ?? []) rule(call, view as never, place);
}

export function checkStructs(
  call: Call,
  type: string,
  pointer: Pointer<View> | null,
  amount: number,
  name: string,
): void {
  if (!pointer) return;
  const readable = Math.min(amount, pointer.available);
  call.model.budget.spendElements(readable);
  for (let index = 0; index < readable; index++)
    checkStruct(call, type, pointer.at(index), new Place(amount > 1 ? `${name}[${index}]` : name, pointer, index));
}

/** Why a pointer does not lead to `amount` elements, as the end of a sentence. */
export function arrayFault(pointer: Pointer<unknown> | null, amount: number, unit = "element"): string | undefined {
  if (!pointer) return "is null";
  if (pointer.available >= amount) return undefined;
  // A dangling pointer halts here, with the language's better explanation.
  if (!pointer.available) pointer.as("uint8_t").at(0);
  return `points to ${count(pointer.available, unit)}, and the call needs ${amount}`;
}

function checkStructureType(call: Call, type: string, expected: string, actual: number, place: Place): void {
  if (actual === enumValue(expected)) return;
  const { origin } = place;
  const value = actual === 0 ? "0: it was never filled in" : code(spellValue("VkStructureType", actual));
  call.error(`VUID-${type}-sType-sType`, `${place.member("sType")} is ${value}.`, {
    fix: `Set it to ${code(expected)}.`,
    remedies: origin && [{ kind: "set-sType", struct: origin, value: expected, site: call.site }],
  });
}

function checkFields(call: Call, owner: string, view: View, place: Place): void {
  for (const demand of demandsOf(owner)) {
    const { name } = demand.field;
    if (demand.shape === "inline") continue;
    if (demand.shape !== "value") checkPointer(call, owner, demand, view, place);
    else if (demand.kind === "struct")
      checkStruct(call, demand.type, view[name] as View, new Place(name, undefined, 0, place));
    else checkValue(call, owner, demand, view[name], place);
    if (demand.countsRequiredArray && view[name] === 0)
      call.error(
        `VUID-${owner}-${name}-arraylength`,
        `${place.member(name)} is 0.`,
        "Pass at least one, or leave the call out.",
      );
  }
}

function lengthOf({ counter }: Demand, view: View): number {
  if (!counter) return 1;
  const [holder, member] = counter;
  if (holder === "codeSize / 4") return Math.floor((view.codeSize as number) / 4);
  // The only other formula is a sample mask's: one word for up to 32 samples.
  if (!(holder in view)) return 1;
  const value = view[holder];
  if (typeof value === "number") return value;
  const first = (value as Pointer | null)?.at(0) ?? 0;
  return (member && first ? (first as View)[member] : first) as number;
}

/** Of a struct that the command fills in, only `sType` and the chain are read. */
function checkOutputs(call: Call, type: string, pointer: Pointer<View>, amount: number, name: string): void {
  const { sType } = facts.structs[type];
  if (!sType) return;
  for (let index = 0; index < Math.min(amount, pointer.available); index++) {
    const place = new Place(name, pointer, index);
    checkStructureType(call, type, sType, pointer.at(index).sType as number, place);
    checkChain(call, type, pointer.at(index), place, true);
  }
}

function checkPointer(call: Call, owner: string, demand: Demand, view: View, place: Place): void {
  const { field, type, kind, shape, isBytes } = demand;
  // A count that is only asked for may be uninitialized.
  if (demand.output && field.optional && !view[field.name]) return;
  const amount = shape === "array" || shape === "strings" ? lengthOf(demand, view) : 1;
  if (amount === 0) return;
  const pointer = view[field.name] as Pointer | null;
  if (!pointer && field.optional) return;
  if (pointer && type === "VkAllocationCallbacks")
    call.notModelled("An allocator of your own", "Pass `nullptr` for it.");
  // An opaque pointer, such as a callback's user data.
  if (isBytes && shape === "pointer" && pointer) return;
  const fault = arrayFault(isBytes ? (pointer?.as("uint8_t") ?? null) : pointer, amount, isBytes ? "byte" : "element");
  if (fault) {
    const counter = pointer && field.length && typeof view[field.length] === "number" ? field.length : undefined;
    const wanted = count(
      amount,
      shape.startsWith("string") ? "string" : isBytes ? "byte" : `${code(type)} value`,
    ).replace(/^1 string/, "a string");
    call.error(
      `VUID-${owner}-${field.name}-parameter`,
      `${place.member(field.name)} ${fault}.`,
      counter
        ? `Set ${place.member(counter)} to the number that it has, or point it at ${wanted}.`
        : `Point it at ${wanted}.`,
    );
  }
  if (pointer && demand.output && kind === "struct")
    checkOutputs(call, type, pointer as Pointer<View>, amount, field.name);
  if (!pointer || demand.output || kind === "plain") return;
  if (kind === "struct") {
    checkStructs(call, type, pointer as Pointer<View>, amount, field.name);
    return;
  }
  const readable = Math.min(amount, pointer.available);
  call.model.budget.spendElements(readable);
  for (let index = 0; index < readable; index++) checkValue(call, owner, demand, pointer.at(index), place, index);
}

/** `index` is that of an array's element. */
function checkValue(call: Call, owner: string, demand: Demand, held: HostValue, place: Place, index?: number): void {
  const { field, kind } = demand;
  if (kind === "plain") return;
  const value = (held ?? 0) as number;
  if (value === 0 && (demand.shape === "value" ? field.optional : field.optionalElements)) return;
  const fault = faultOf(call, demand, value);
  if (!fault) return;
  const message = `${place.member(index === undefined ? field.name : `${field.name}[${index}]`)} ${fault}.`;
  const rule = `VUID-${owner}-${field.name}`;
  if (kind === "bool") call.error("PG-not-a-bool", message, "Use `VK_TRUE` or `VK_FALSE`.");
  else if (kind === "reserved") call.error(`${rule}-zerobitmask`, message, "Use 0.");
  else if (kind === "handle")
    call.error(`${rule}-parameter`, message, `Pass a ${code(demand.type)} that was created and still exists.`);
  else call.error(`${rule}-parameter`, message, adviseValues(call.device, demand.type));
}

function faultOf(call: Call, { kind, type }: Demand, value: number): string | undefined {
  if (kind === "handle") return call.model.objects.fault(type, value);
  if (kind === "enum") return enumFault(call.device, type, value);
  if (kind === "flags") return value ? flagsFault(call.device, type, value) : "is 0, and needs at least one bit";
  if (kind === "bool") return value > 1 ? `is ${value}, and a \`VkBool32\` may only be 0 or 1` : undefined;
  return value ? `is ${value}, and no flags are defined for it` : undefined;
}
