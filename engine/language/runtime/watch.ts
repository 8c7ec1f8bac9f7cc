// Tells the host what the program does with the host's memory.
import type { Span } from "../../problem";
import type { Touch } from "../library";
import { plainSpan } from "../text/source";
import type { Type } from "../types";
import type { Block } from "./blocks";
import { callStack, machine } from "./machine";
import { memory } from "./memory";
import { shapeOf } from "./shapes";

/** After this many runs between two calls of the host, the rest count as one, so that a scattered loop stays quick. */
const MAX_RUNS = 256;

let open: Watch[] = [];

/** A store follows its access, so a run of accesses is told only when the next begins, or the host is called. */
export class Watch {
  private start = 0;
  private end = 0;
  private type?: Type;
  private runs = 0;
  private place?: Pick<Touch, "span" | "callers">;

  constructor(
    private readonly block: Block,
    private readonly listener: (touch: Touch) => void,
  ) {}

  /** An access through a pointer, which may be a read or a write. */
  touch(address: number, size: number, at?: Span, type?: Type): void {
    if (!size) return;
    if (this.place && (this.runs > MAX_RUNS || (address <= this.end && address + size >= this.start))) {
      if (address < this.start) this.start = address;
      if (address + size > this.end) this.end = address + size;
      return;
    }
    this.begin(address, size, at, type);
  }

  /** Call it after the copy, and `settleTouches` before. */
  copied(how: "read" | "write", address: number, size: number, type?: Type): void {
    this.begin(address, size, undefined, type);
    this.tell(how);
  }

  settle(): void {
    this.tell(this.runs > MAX_RUNS ? "scattered" : "either");
    this.runs = 0;
  }

  private begin(address: number, size: number, at: Span | undefined, type: Type | undefined): void {
    this.tell("either");
    if (this.runs++ === 0) open.push(this);
    const callers = callStack().filter(({ line }) => line >= 0);
    const own = at ?? machine.site;
    const isInLibrary = own.line < 0 || callers.at(-1) === own;
    const span = (isInLibrary && callers.pop()) || own;
    this.place = { span: plainSpan(span), callers: callers.map(plainSpan).reverse() };
    this.start = address;
    this.end = address + size;
    this.type = type;
  }

  private tell(how: Touch["how"]): void {
    const { place, start, end, type, block } = this;
    this.place = undefined;
    if (!place || !block.alive) return;
    const shape = type && how !== "scattered" ? shapeOf(type) : undefined;
    this.listener({ ...place, how, offset: start - block.start, shape, marks: memory.set.subarray(start, end) });
  }
}

export function settleTouches(): void {
  if (open.length === 0) return;
  for (const watch of open) watch.settle();
  open = [];
}

export function forgetTouches(): void {
  open = [];
}
