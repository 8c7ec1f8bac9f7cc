import type { Finding } from "../../remedy";
import type { Call } from "./call";
import type { Findings } from "./findings";

/**
 * The errors of calls on a command buffer that is not recording, or on a handle that is none. Each stands on its
 * own until the program also ends or submits that buffer: then one missing begin, or one early end, caused them all.
 */
export class Strays {
  private readonly byHandle = new Map<number, Set<Finding>>();
  private readonly earlyByHandle = new Map<number, Set<string>>();

  /** Some command was never recorded, so what it would have done to an image is missing from then on. */
  hasLostCommands = false;

  constructor(private readonly findings: Findings) {}

  note(call: Call, { handle }: { handle: number }): void {
    this.hasLostCommands = true;
    const errors = this.byHandle.get(handle) ?? new Set();
    this.byHandle.set(handle, errors);
    for (const error of call.errors) errors.add(error);
  }

  noteEarly(call: Call, { handle }: { handle: number }): void {
    this.earlyByHandle.set(handle, (this.earlyByHandle.get(handle) ?? new Set()).add(call.name));
  }

  /** The commands that were called on the buffer before its recording began. */
  early({ handle }: { handle: number }): ReadonlySet<string> {
    return this.earlyByHandle.get(handle) ?? new Set();
  }

  /** Whether an error on an earlier line explains this call's trouble. If so, only that first error is kept. */
  explains(call: Call, { handle }: { handle: number }): boolean {
    const [first, ...later] = this.byHandle.get(handle) ?? [];
    if (!first || first.span.line === call.line) return false;
    for (const error of later) if (error !== first) this.findings.retract(error);
    this.byHandle.set(handle, new Set([first]));
    call.invalid = true;
    return true;
  }

  has({ handle }: { handle: number }): boolean {
    return this.byHandle.has(handle);
  }

  forget({ handle }: { handle: number }): void {
    this.byHandle.delete(handle);
    this.earlyByHandle.delete(handle);
  }
}
