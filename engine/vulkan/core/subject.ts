// What a subject gives the core. engine/vulkan/subjects.ts lists them.
import type { HostResult, LibraryFunction, View } from "../../language/library";
import type { CommandFacts } from "../../registry/facts";
import type { Arguments } from "../../registry/generated/views";
import type { StateChange } from "../../timeline";
import type { Call } from "./call";
import type { Model } from "./model";
import type { Place } from "./parameters";
import type { Effect, Recording } from "./recording";

export type Command = keyof Arguments;

type Handler<Parameters extends unknown[], Result> =
  ((...parameters: Parameters) => Result | undefined) | ((...parameters: Parameters) => void);

/**
 * The explicit rules and the effect of each command. The implicit rules have been checked, but a handler runs
 * even where they failed, so it must cope with bad handles and short arrays. `vkCmd…` handlers run only
 * while their command buffer records, and may return an effect. The others may return what the program gets;
 * without that, a VkResult is VK_SUCCESS.
 */
export type Handlers = {
  [K in Command]?: K extends `vkCmd${string}`
    ? Handler<[call: Call, values: Arguments[K], recording: Recording], Effect>
    : Handler<[call: Call, values: Arguments[K]], number | LibraryFunction | null>;
};

export type StructRule = (call: Call, view: never, place: Place) => void;

export interface Subject {
  /** Where several subjects handle a command, all of them run, in the order of the subjects. */
  commands: Handlers;
  /** By struct: the explicit rules that it must keep wherever it is used. */
  structs?: Record<string, StructRule>;
  /** Runs for every command, ahead of the implicit rules. */
  before?(call: Call, values: View, command: CommandFacts): void;
  /** The state panel's rows that have changed since the recording's last command, or all of them. */
  stateChanges?(recording: Recording, all: boolean): StateChange[];
  /** Runs between the frames of Play, which may go on for ever: drops what only the frames so far needed. */
  forgetFrames?(model: Model): void;
  /** Runs once, after the program. `isClean`: it ran to its end, and without an error. */
  finish?(model: Model, isClean: boolean): void;
}

type AnyHandler = (call: Call, values: View, recording?: Recording) => Effect | HostResult;

function collect<T>(tables: (Record<string, T> | undefined)[]): ReadonlyMap<string, T[]> {
  const byName = new Map<string, T[]>();
  for (const [name, entry] of tables.flatMap((table) => Object.entries(table ?? {})))
    byName.set(name, [...(byName.get(name) ?? []), entry]);
  return byName;
}

/** The subjects, indexed once for all runs. */
export class Subjects {
  readonly handlers: ReadonlyMap<string, AnyHandler[]>;
  readonly structRules: ReadonlyMap<string, StructRule[]>;
  readonly befores: readonly Required<Subject>["before"][];

  constructor(readonly all: readonly Subject[]) {
    this.handlers = collect(all.map(({ commands }) => commands as Record<string, AnyHandler>));
    this.structRules = collect(all.map(({ structs }) => structs));
    this.befores = all.flatMap(({ before }) => before ?? []);
  }
}
