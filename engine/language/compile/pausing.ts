// The forms of code that a run can pause in. Only statements with a call need them, and only in a run that pauses.

import type { Build, Eval } from "../runtime/machine";
import { notRewinding, resumable } from "../runtime/pause";
import type { Expression } from "../syntax/ast";
import { after, built, described, into, plus } from "../wasm/forms";
import type { Context } from "./context";
import type { Value } from "./value";

/** For a call that was just compiled: it may ask for a pause, or hold the loop that pauses. */
export function noteCall(c: Context) {
  c.mayPause ||= c.pausable;
}

/** As `resumable`, and plain where no pause can come. */
export function inStages<Kept, Output, Input = void>(
  c: Context,
  first: (input: Input) => Kept,
  second: (kept: Kept, input: Input) => Output,
): (input: Input) => Output {
  return c.mayPause ? resumable(first, second) : (input) => second(first(input), input);
}

/** Builds the parts of an object, or the arguments in a frame, one after the other. */
export function buildParts(c: Context, builds: readonly Build[], offsets: readonly number[]): Build {
  const form = () =>
    built((address) => after(builds.map((build, index) => into(plus(address, offsets[index]), build))));
  return described(partsBuilder(c, builds, offsets), form);
}

function partsBuilder(c: Context, builds: readonly Build[], offsets: readonly number[]): Build {
  if (c.mayPause && builds.length > 1) {
    const half = builds.length >> 1;
    const first = partsBuilder(c, builds.slice(0, half), offsets.slice(0, half));
    const second = partsBuilder(c, builds.slice(half), offsets.slice(half));
    return resumable(first, (_, address) => second(address));
  }
  return (address) => {
    for (let index = 0; index < builds.length; index++) builds[index](address + offsets[index]);
  };
}

const hasEffect = ({ kind }: Expression) => /^(call|assign|increment|new|delete|construct)$/.test(kind);

/** Resuming does not evaluate its earlier operands again. */
const keepsOperands = (node: Expression) =>
  /^(conditional|assign|braces)$/.test(node.kind) || (node.kind === "binary" && /^(&&|\|\||,)$/.test(node.operator));

function once<Input = void>(run: (input: Input) => number) {
  const guarded = (input: Input) => {
    notRewinding();
    return run(input);
  };
  return described(guarded, () => run);
}

/**
 * Resuming evaluates an operator again, down to the call that paused. That is harmless unless another operand has
 * effects, as in `count++ + run()`: such an expression refuses to be entered again.
 */
export function guardEffects(c: Context, node: Expression, compile: () => Value): Value {
  const outer = c.operandsWithEffects;
  c.operandsWithEffects = 0;
  const value = compile();
  const count = c.operandsWithEffects;
  c.operandsWithEffects = outer + Number(count > 0 || hasEffect(node));
  if (count < 2 || !c.mayPause || keepsOperands(node)) return value;
  const { read, build, place } = value;
  return {
    ...value,
    read: read && once(read),
    build: build && once(build as (address: number) => number),
    place: place && { ...place, address: once(place.address), pointer: (): Eval => once(place.pointer()) },
  };
}
