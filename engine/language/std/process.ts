// What the standard library remembers for the length of one run.
import type { Surroundings } from "../library";
import { charge, machine, print } from "../runtime/machine";

/** Gives the same object throughout a run, and a new one in the next. */
export function perRun<T>(make: () => T): () => T {
  const states = new WeakMap<object, T>();
  return () => {
    const state = states.get(machine.source) ?? make();
    states.set(machine.source, state);
    return state;
  };
}

export const processState = perRun(() => ({
  stdout: "",
  stderr: "",
  exitCode: 0,
  surroundings: undefined as Surroundings | undefined,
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
