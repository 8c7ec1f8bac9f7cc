// What the standard library remembers for the length of one run.

import type { Host } from "../library";
import { charge, machine, print } from "../runtime/machine";
import { statics } from "../runtime/statics";

function per<T>(owner: () => object, make: () => T): () => T {
  const states = new WeakMap<object, T>();
  return () => {
    const known = states.get(owner());
    if (known !== undefined) return known;
    const state = make();
    states.set(owner(), state);
    return state;
  };
}

/** Gives the same object throughout a run, and a new one in the next. */
export const perRun = <T>(make: () => T) => per(() => machine.source, make);

/** As `perRun`, for what compiled code refers to: it lasts for all runs of that code. */
export const perProgram = <T>(make: () => T) => per(statics, make);

/** For compiling without running. */
const NO_HOST: Host = { call: () => undefined };

export const processState = perRun(() => ({
  stdout: "",
  stderr: "",
  exitCode: 0,
  host: NO_HOST,
  /** Whether the program has a `catch` anywhere. */
  catches: false,
}));

/** A character's bytes may be written one by one. */
const decoders = perRun(() => ({ stdout: new TextDecoder(), stderr: new TextDecoder() }));

/** `bytes` has one character for each byte. */
export function writeConsole(stream: "stdout" | "stderr", bytes: string): number {
  charge(60 + 2 * bytes.length);
  const text = /[\x80-\xff]/.test(bytes)
    ? decoders()[stream].decode(
        Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)),
        { stream: true },
      )
    : bytes;
  const before = machine.output.length;
  try {
    print(text);
  } finally {
    processState()[stream] += text.slice(0, machine.output.length - before);
  }
  return bytes.length;
}
