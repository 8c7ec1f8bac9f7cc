// One run's tie between the program and its host: calls in both directions, and the memory that the host owns.

import type { Span } from "../../problem";
import type { Callback, CallSite, HostMemory, HostResult, HostValue, Program, Touch } from "../library";
import { makePointer, uncheckedPointer } from "../runtime/blocks";
import {
  closeHostBlock,
  HostStorage,
  openHostBlock,
  ProgramPointer,
  scalarOf,
  storeHostResult,
} from "../runtime/hostResults";
import { HostPointer, hostScalar, hostValueAt, type Via } from "../runtime/hostValues";
import { callStack, charge, halt, machine } from "../runtime/machine";
import { memory } from "../runtime/memory";
import { cellOf, POINTER_CELL } from "../runtime/scalars";
import { RETURN } from "../runtime/signals";
import { currentMoment } from "../runtime/threads";
import { settleTouches, Watch } from "../runtime/watch";
import { perRun, processState } from "../std/process";
import type { Expression } from "../syntax/ast";
import { plainSpan } from "../text/source";
import { functionOf, isScalar, quoteType, type Type, type TypeOf, UCHAR, unqualified } from "../types";
import type { Context } from "./context";
import { Frame, RESULT_SLOT } from "./frame";
import type { Code } from "./functions";
import { enter } from "./invoke";
import { parameterSlots } from "./parameters";

const HOST_CALL_STEPS = 400;

export interface HostFunction {
  name: string;
  returns: Type;
  parameters: { name: string; type: Type; initializer?: Expression }[];
}

/** An argument before it is rounded. */
export type ExactValue = HostValue | bigint;

export const signatureOf = ({ returns, parameters }: HostFunction) =>
  functionOf(
    returns,
    parameters.map(({ type }) => unqualified(type)),
  );

export const exactScalar = (value: number | bigint, type: Type, via: Via): ExactValue =>
  typeof value === "bigint" ? value : hostScalar(value, type, via);

interface PointerCall {
  site: CallSite;
  signature: TypeOf<"function">;
}

class HostLink implements Program {
  private readonly storageOfRun = perRun(() => new HostStorage(undefined, (name) => this.functionPointer(name)));
  /** Each call through a pointer, by its span, since any of them may reach the host. */
  readonly pointerCalls = new WeakMap<Span, () => PointerCall>();
  private readonly targetsByName = new Map<string, number>();
  private readonly vias = new Map<string, Via>();
  private values: readonly ExactValue[] = [];
  private throughPointer = false;

  constructor(private readonly c: Context) {}

  get storage(): HostStorage {
    return this.storageOfRun();
  }

  via(label: string): Via {
    const via = this.vias.get(label) ?? {
      label,
      resolve: this.c.library.resolve,
      pointerTo: (data, element) => this.storage.pointerTo(data, element),
      callback: (target, signature) => this.callback(target, signature, label),
    };
    this.vias.set(label, via);
    return via;
  }

  call(site: CallSite, values: ExactValue[], throughPointer = false): HostResult {
    charge(HOST_CALL_STEPS);
    settleTouches();
    this.values = values;
    this.throughPointer = throughPointer;
    const rounded = values.map((value) => (typeof value === "bigint" ? Number(value) : value));
    return processState().host.call(site.span.line < 0 ? this.onUsersLine(site) : site, rounded, currentMoment(), this);
  }

  /** A call inside a library's header counts as the user's call that led there. */
  private onUsersLine({ name }: CallSite): CallSite {
    const span = plainSpan(callStack().findLast(({ line }) => line >= 0) ?? machine.site);
    return { name, span, statement: span, arguments: [] };
  }

  callers(): Span[] {
    const calls = this.throughPointer ? callStack().slice(0, -1) : callStack();
    return calls
      .filter(({ line }) => line >= 0)
      .map(plainSpan)
      .reverse();
  }

  exact(index: number): bigint {
    return BigInt(this.values[index] as number | bigint);
  }

  allocate(bytes: number, description: string, listener?: (touch: Touch) => void): HostMemory {
    const block = openHostBlock(UCHAR, bytes, description);
    if (listener) block.watch = new Watch(block, listener);
    return {
      pointer: new HostPointer(makePointer(block.id, block.start), UCHAR, { ...this.via(""), label: description }),
      bytes: () => memory.u8.subarray(block.start, block.end),
      end: (how, fix) => closeHostBlock(block, how, fix),
    };
  }

  pause() {
    machine.pausesAsked++;
  }

  private callback(target: number, { parameters, returns }: TypeOf<"function">, label: string): Callback {
    const call = (values: readonly HostResult[]) => {
      const code = this.c.targets[target - 1];
      if (!code) halt("PG-invalid-pointer", undefined, `The callback that was given as ${label} is not a function.`);
      const { site } = machine;
      const { values: outer, throughPointer } = this;
      const storage = new HostStorage("the data given to a callback");
      const slots = parameterSlots(parameters);
      const fill = (frame: number) => {
        for (const [index, type] of parameters.entries())
          storeHostResult(frame + slots[index], type, values[index], storage);
      };
      const result = enter(code, fill, site);
      storage.end("ended when the callback returned", "Copy what you need inside the callback.");
      Object.assign(this, { values: outer, throughPointer });
      machine.site = site;
      return isScalar(returns) ? Number(result) : 0;
    };
    return Object.assign(new ProgramPointer(target), { call });
  }

  /** The value of a pointer to the library's function of this name; null if there is none. */
  functionPointer(name: string): number {
    const host = this.c.library.hostFunction(name);
    if (!host) return 0;
    const target = this.targetsByName.get(name) ?? this.c.targets.push(this.forwarder(name, host));
    this.targetsByName.set(name, target);
    return target;
  }

  private siteOf(name: string, signature: Type, span: Span): CallSite {
    const written = this.pointerCalls.get(span)?.();
    if (!written) return { name, span: plainSpan(span), statement: plainSpan(span), arguments: [] };
    if (written.signature.id === signature.id) return { ...written.site, name };
    halt(
      "PG-undefined-behavior",
      span,
      `This calls \`${name}\` as ${quoteType(written.signature)}, but it is ${quoteType(signature)}.`,
      "Cast the pointer to the type of the function that it points to.",
    );
  }

  /** A function of the program that passes its arguments on to the host. */
  private forwarder(name: string, host: HostFunction): Code {
    const signature = signatureOf(host);
    const { parameters, returns } = signature;
    const frame = new Frame("function");
    const slots = parameterSlots(parameters, frame);
    const vias = host.parameters.map((parameter) => this.via(`\`${parameter.name}\``));
    const sites = new WeakMap<Span, CallSite>();
    const argument = (type: Type, index: number): ExactValue => {
      const address = machine.frame + slots[index];
      if (isScalar(type)) return exactScalar(cellOf(type).load(address), type, vias[index]);
      if (type.kind === "reference") return hostValueAt(POINTER_CELL.load(address), type.to, vias[index]);
      return hostValueAt(uncheckedPointer(address), type, vias[index]);
    };
    const run = () => {
      const span = callStack().at(-1) ?? machine.site;
      machine.site = span;
      const site = sites.get(span) ?? this.siteOf(name, signature, span);
      sites.set(span, site);
      const result = this.call(site, parameters.map(argument), true);
      if (isScalar(returns)) machine.result = scalarOf(result, returns, this.storage);
      else if (returns.kind !== "void")
        storeHostResult(memory.i32[(machine.frame + RESULT_SLOT) >> 2], returns, result, this.storage);
      return RETURN;
    };
    return { frameSize: frame.size, weight: parameters.length, run };
  }
}

/** By the table of functions, which a run has only one of. */
const links = new WeakMap<Code[], HostLink>();

export function hostLink(c: Context): HostLink {
  const link = links.get(c.targets) ?? new HostLink(c);
  links.set(c.targets, link);
  return link;
}
