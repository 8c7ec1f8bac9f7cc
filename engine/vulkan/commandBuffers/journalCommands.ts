// What the journal takes from commands that other subjects have handled.
import type { Shader } from "../../shaders/reflection";
import type { Call } from "../core/call";
import type { Effect, Recording } from "../core/recording";
import type { Handlers } from "../core/subject";
import { type BoundSet, bindPointOf, type PointName, type PushedWord } from "../descriptors/bindPoints";
import type { DescriptorSet } from "../descriptors/sets";
import { DISPATCH_COMMANDS } from "../draws/dispatch";
import { DRAW_HANDLERS } from "../draws/draw";
import { type BufferBinding, stateOf } from "../state/graphicsState";
import { type Journal, journalOf } from "./journal";

/** A set as it was when a command was recorded with it. */
export type HeldSet = BoundSet & Pick<DescriptorSet, "contents">;

/** What a draw or dispatch found bound, also where it broke a rule. */
export interface Bound {
  shaders: readonly Shader[];
  sets: readonly (HeldSet | undefined)[];
  pushBytes: Uint8Array;
  pushedWords: readonly (PushedWord | undefined)[];
  vertexBuffers: ReadonlyMap<number, BufferBinding>;
  indexBuffer?: BufferBinding & { indexSize: number };
}

declare module "../core/recording" {
  interface Effects {
    bound: Bound;
  }
}

/** Most commands find what the one before them did. */
class Copies {
  private readonly latest = new Map<string, { of: unknown; copy: unknown }>();

  get<T>(name: string, of: unknown, make: () => T): T {
    if (this.latest.get(name)?.of !== of) this.latest.set(name, { of, copy: make() });
    return this.latest.get(name)?.copy as T;
  }
}

function hold(journal: Journal, bound: BoundSet): HeldSet {
  const contents = new Map([...bound.set.contents].map(([binding, written]) => [binding, [...written]]));
  journal.names.note(bound.set);
  for (const written of [...contents.values()].flat())
    for (const object of [written?.buffer, written?.view?.image, written?.sampler])
      if (object) journal.names.note(object);
  return { ...bound, contents };
}

function shadersOf(recording: Recording, name: PointName): readonly Shader[] {
  const { pipeline, computePipeline, shaders } = stateOf(recording);
  const bound = name === "compute" ? computePipeline : pipeline;
  if (bound || name === "compute") return bound?.pipeline?.shaderSet?.shaders ?? [];
  return [...shaders].sort(([a], [b]) => a - b).flatMap(([, object]) => object?.shader ?? []);
}

const noteBound =
  (name: PointName) =>
  ({ model }: Call, _: unknown, recording: Recording): Effect | undefined => {
    const journal = journalOf(model);
    if (!journal) return undefined;
    const { sets, pushBytes, pushedWords } = bindPointOf(recording, name);
    const { vertexBuffers, indexBuffer, bufferBinds, resetOn } = stateOf(recording);
    const copies = recording.of(Copies);
    return {
      kind: "bound",
      shaders: shadersOf(recording, name),
      sets: copies.get("sets", sets, () => Array.from(sets, (bound) => bound && hold(journal, bound))),
      pushBytes,
      pushedWords: copies.get("pushes", pushBytes, () => [...pushedWords]),
      vertexBuffers: copies.get("buffers", `${bufferBinds} ${resetOn}`, () => {
        for (const bound of [...vertexBuffers.values(), indexBuffer])
          if (bound?.buffer) journal.names.note(bound.buffer);
        return new Map(vertexBuffers);
      }),
      indexBuffer,
    };
  };

const forEach = (commands: string[], handler: unknown): Handlers =>
  Object.fromEntries(commands.map((name) => [name, handler]));

export const JOURNAL_COMMANDS: Handlers = {
  ...forEach(Object.keys(DRAW_HANDLERS), noteBound("graphics")),
  ...forEach(Object.keys(DISPATCH_COMMANDS), noteBound("compute")),
  ...forEach(["vkWaitForFences", "vkWaitSemaphores", "vkQueueWaitIdle", "vkDeviceWaitIdle"], ({ model }: Call) =>
    journalOf(model)?.returned(),
  ),
};
